/* Lifts a colour z, with each channel from -1 to 1, to the neuron (z, 1) normalised. */

#define MIDDLE 127.5f

static neuron encode_color(int32_t red, int32_t green, int32_t blue)
{
    neuron n = {(float)red - MIDDLE, (float)green - MIDDLE, (float)blue - MIDDLE, MIDDLE};
    return unit(n);
}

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
