#if !ENCODES_IN_INTEGERS
/* An erased pixel becomes a zero neuron. */
static void encode_floats(window part, float *pattern, model_workspace *work)
{
    const neuron unknown = {0, 0, 0, 0};
    (void)work;
    for (int y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        for (int x = 0; x < MODEL_IMAGE_WIDTH; x++, pattern += 4) {
            const int32_t color = color_at(part, x, y);
            store(pattern, color == ERASED ? unknown : encode_color(color >> 16, color >> 8 & FULL, color & FULL));
        }
    }
}
#endif

/* A neuron that is zero or not finite becomes black. */
static pixel decode_neuron(neuron n)
{
    return resize(&n, 1) == USABLE ? decode_color(n) : opaque(0, 0, 0);
}

void model_decode(const float *pattern, uint8_t *rgb)
{
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += 4, rgb += 3) {
        const pixel color = decode_neuron(load(pattern + at));
        rgb[0] = color.red;
        rgb[1] = color.green;
        rgb[2] = color.blue;
    }
}
