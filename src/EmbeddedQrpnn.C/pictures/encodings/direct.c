/* Lifts a colour z, with each channel from -1 to 1, to the neuron (z, 1) normalised. */

#define MIDDLE 127.5f

#if !ENCODES_IN_INTEGERS
static neuron encode_color(int32_t red, int32_t green, int32_t blue)
{
    neuron n = {(float)red - MIDDLE, (float)green - MIDDLE, (float)blue - MIDDLE, MIDDLE};
    return unit(n);
}
#endif
#if USES_COARSE

/* A channel less MIDDLE, in 128ths of a level. */
static inline int32_t centered(int32_t channel)
{
    return 64 * (2 * (channel & FULL) - FULL);
}

static void encode_coarse(window part, float *pattern, model_workspace *work)
{
    overlaid16 *coarse = (overlaid16 *)pattern;
    (void)work;
    for (int y = 0; y < part.height; y++) {
        for (int x = 0; x < part.width; x++, coarse += COARSE_LENGTH) {
            const int32_t color = color_at(part, x, y);
            const whole_neuron n = {centered(color >> 16), centered(color >> 8), centered(color), centered(FULL)};
            if (color == ERASED) {
                memset(coarse, 0, COARSE_LENGTH * sizeof *coarse);
            } else {
                store_coarse(coarse, n);
            }
        }
    }
}
#endif

static uint32_t to_byte(float channel)
{
    return (uint32_t)(MIDDLE * (clamped(channel) + 1) + 0.5f);
}

/* No colour has a w of zero or less, and that gives black. */
static pixel decode_color(neuron n)
{
    return n.w > 0 ? opaque(to_byte(n.x / n.w), to_byte(n.y / n.w), to_byte(n.z / n.w)) : opaque(0, 0, 0);
}

#include "pictures/encodings/colors.c"
