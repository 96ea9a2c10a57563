/* Int16 weights against int16 levels. One neuron's product nearly fills 31 bits, so the sum has 64. */

typedef int16_t level;

#define CHUNK (256 * COMPONENTS)
#define SLOT(component) (component)

#if QRPNN_DSP
static inline uint32_t word_at(const IN_FLASH int16_t *pair)
{
    uint32_t word;
    memcpy(&word, pair, sizeof word);
    return word;
}

static inline int64_t add_two(int64_t sum, const IN_FLASH int16_t *weights, const level *levels)
{
    __asm__("smlald %Q0, %R0, %1, %2" : "+r"(sum) : "r"(word_at(weights)), "r"(word_at(levels)));
    return sum;
}
#else
static inline int64_t add_two(int64_t sum, const IN_FLASH int16_t *weights, const level *levels)
{
    return sum + ((int32_t)weights[0] * levels[0] + (int32_t)weights[1] * levels[1]);
}
#endif

static float dot_chunk(int memory, const level *levels, size_t at, size_t end)
{
    const IN_FLASH int16_t *row = rows[memory];
    int64_t sum = 0;
    for (; at < end; at += 4) {
        sum = add_two(sum, row + at, levels + at);
        sum = add_two(sum, row + at + 2, levels + at + 2);
    }

    /* In two parts, because some runtimes convert 64 bits by way of a wider type. */
    const int32_t split = 65536;
    return (float)(int32_t)(sum / split) * (float)split + (float)(int32_t)(sum % split);
}

#include "weights/integers.c"
#if HAS_MOTION

/* One of a memory's neurons, at the length FIXED_ONE to within 3e-5. */
static inline whole_neuron fixed_neuron(int memory, size_t at)
{
    const whole_neuron n = stored_integers(memory, at);
    const int32_t factor = (int32_t)(FIXED_ONE / 32767);
    const whole_neuron fixed = {n.x * factor, n.y * factor, n.z * factor, n.w * factor};
    return fixed;
}
#endif
