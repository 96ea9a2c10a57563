#include "damage.h"

#include <stdbool.h>

/* Each colour value moves by up to this much each way, and one pixel in this many is replaced. */
#define NOISE 24
#define PIXELS_PER_SPECK 20

static int random_below(int limit)
{
    static uint32_t seed = 1;
    seed = seed * 1664525 + 1013904223;
    return (int)(seed >> 16) % limit;
}

void damage(uint8_t *rgb, size_t pixels)
{
    for (const uint8_t *end = rgb + 3 * pixels; rgb < end; rgb += 3) {
        bool speck = random_below(PIXELS_PER_SPECK) == 0;
        for (int i = 0; i < 3; i++) {
            int value = speck ? random_below(256) : rgb[i] + random_below(2 * NOISE + 1) - NOISE;
            rgb[i] = (uint8_t)(value < 0 ? 0 : value > 255 ? 255 : value);
        }
    }
}
