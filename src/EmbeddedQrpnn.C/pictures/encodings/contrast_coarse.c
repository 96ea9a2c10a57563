/* The contrast encoding's arithmetic in integers. */

/* z is in 64ths of a level, and so fits in 16 bits. */
#define FINE_STEPS 64
#define SHARE_BITS 16

/* The sums hold z times their count, which is zero for an erased pixel. A count seldom changes. */
static inline void write_coarse_z(box_sums sums, z_writer *writer)
{
    const int32_t half = INT32_C(1) << (SHARE_BITS - 1);
    overlaid16 *z = (overlaid16 *)writer->pattern + writer->at;
    if (sums.count != writer->count) {
        writer->count = sums.count;
        writer->share = sums.count > 0 ? ((int32_t)FINE_STEPS << SHARE_BITS) / sums.count : 0;
    }

    const int32_t share = writer->share;
    z[0] = (level)((sums.red * share + half) >> SHARE_BITS);
    z[1] = (level)((sums.green * share + half) >> SHARE_BITS);
    z[2] = (level)((sums.blue * share + half) >> SHARE_BITS);
    z[3] = sums.count > 0;
}

static void lift_coarse(overlaid16 *coarse, size_t neurons)
{
    const overlaid16 *end = coarse + COARSE_LENGTH * neurons;
    uint64_t squares = 0;
    int32_t known = 0;
    for (const overlaid16 *z = coarse; z < end; z += COARSE_LENGTH) {
        const whole_neuron n = {z[0], z[1], z[2], 0};
        squares += square_of(n);
        known += z[3];
    }

    const float mean_square = known > 0 ? (float)(uint32_t)(squares / (uint32_t)known) : 0;
    const int32_t lift = (int32_t)(LIFT * sqrtf(mean_square + FLAT_SQUARE * FINE_STEPS * FINE_STEPS) + 0.5f);
    for (; coarse < end; coarse += COARSE_LENGTH) {
        const whole_neuron n = {coarse[0], coarse[1], coarse[2], lift};
        if (coarse[3] != 0) {
            store_coarse(coarse, n);
        }
    }
}
