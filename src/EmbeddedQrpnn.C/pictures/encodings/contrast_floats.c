/* The contrast encoding's arithmetic in floats. */

/* The sums hold z times their count, which is zero for an erased pixel. */
static inline void write_float_z(box_sums sums, float *z)
{
    const float share = sums.count > 0 ? 1 / (float)sums.count : 0;
    z[0] = (float)sums.red * share;
    z[1] = (float)sums.green * share;
    z[2] = (float)sums.blue * share;
    z[3] = sums.count > 0 ? 1.0f : 0;
}

/* Row by row, which keeps the chains of additions short. */
static float mean_square_of(const float *pattern)
{
    float squares = 0, known = 0;
    for (int y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        float in_row = 0;
        for (int x = 0; x < MODEL_IMAGE_WIDTH; x++, pattern += 4) {
            in_row += pattern[0] * pattern[0] + pattern[1] * pattern[1] + pattern[2] * pattern[2];
            known += pattern[3];
        }

        squares += in_row;
    }

    return known > 0 ? squares / known : 0;
}

/* Scaling the lift up comes to the same as dividing z. */
static void lift_floats(float *pattern)
{
    const float lift = LIFT * sqrtf(mean_square_of(pattern) + FLAT_SQUARE);
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += 4) {
        neuron n = load(pattern + at);
        n.w *= lift;
        store(pattern + at, unit(n));
    }
}
