/*
 * Int8 weights against int16 levels. A stored neuron is at most 129 long and a cue's 32,765, so the sum over a chunk of
 * 256 neurons stays under 2^31.
 */

typedef int16_t level;

#define CHUNK (256 * COMPONENTS)
#define BLOCK 32

#if QRPNN_DSP
/* SXTB16 widens a word's first and third bytes, or its second and fourth. The levels lie in that order. */
#define SLOT(component) ((component) == 1 ? 2 : (component) == 2 ? 1 : (component))

/* It leaves r7 and r11 to frame pointers, and r9 and r10 to position-independent code. */
#define ADD_EIGHT                                                                                                      \
    "ldmia %[weights]!, {r3, r4}\n"                                                                                    \
    "ldmia %[levels]!, {r5, r6, r8, r12}\n"                                                                            \
    "sxtb16 lr, r3\n"                                                                                                  \
    "smlad %[sum], lr, r5, %[sum]\n"                                                                                   \
    "sxtb16 lr, r3, ror #8\n"                                                                                          \
    "smlad %[sum], lr, r6, %[sum]\n"                                                                                   \
    "sxtb16 lr, r4\n"                                                                                                  \
    "smlad %[sum], lr, r8, %[sum]\n"                                                                                   \
    "sxtb16 lr, r4, ror #8\n"                                                                                          \
    "smlad %[sum], lr, r12, %[sum]\n"

/* Both pointers are word-aligned, and there is at least one block. */
static inline int32_t dot_blocks(const IN_FLASH int8_t *weights, const level *levels, size_t blocks)
{
    /* Without optimisation, a compiler would not find registers for these by itself. */
    register int32_t sum __asm__("r0") = 0;
    register const IN_FLASH int8_t *weight_at __asm__("r1") = weights;
    register const level *level_at __asm__("r2") = levels;
    do {
        __asm__(ADD_EIGHT ADD_EIGHT ADD_EIGHT ADD_EIGHT
                : [sum] "+r"(sum), [weights] "+r"(weight_at), [levels] "+r"(level_at)
                :
                : "r3", "r4", "r5", "r6", "r8", "r12", "lr", "memory");
    } while (--blocks > 0);

    return sum;
}
#else
#define SLOT(component) (component)

static inline int32_t dot_blocks(const IN_FLASH int8_t *weights, const level *levels, size_t blocks)
{
    int32_t sum = 0;
    for (const IN_FLASH int8_t *end = weights + BLOCK * blocks; weights < end; weights += 4, levels += 4) {
        sum += (int32_t)weights[0] * levels[0];
        sum += (int32_t)weights[1] * levels[1];
        sum += (int32_t)weights[2] * levels[2];
        sum += (int32_t)weights[3] * levels[3];
    }

    return sum;
}
#endif

static inline float dot_chunk(int memory, const level *levels, size_t at, size_t end)
{
    const size_t blocks = (end - at) / BLOCK;
    int32_t sum = blocks > 0 ? dot_blocks(&rows[memory][at], levels + at, blocks) : 0;
    for (at += BLOCK * blocks; at < end && PADDED_LENGTH % BLOCK != 0; at++) {
        sum += (int32_t)rows[memory][at] * levels[at / 4 * 4 + SLOT(at % 4)];
    }

    return (float)sum;
}

#include "weights/integers.c"
#if HAS_ROUNDED_LEVELS

#if QRPNN_SOFT_FLOAT
#define NORMALISES_IN_INTEGERS
#define FULL_SQUARE (127 * 127)
#define FIXED_ONE 1073741824.0f
#define TERM_ONE 4096

/* The term of 1 / sqrt(1 + e) that has this factor, with twelve more bits after the point for each power of e. */
#define PER_POWER ((float)TERM_ONE / FULL_SQUARE)
#define TERM(factor) ((int32_t)(FIXED_ONE / 127 * (factor)))

/* A stored neuron's square is within 2% of the full one, so four terms of the series are exact to float32. */
static inline neuron unit_in_integers(const IN_FLASH int8_t *values)
{
    int32_t excess = -FULL_SQUARE;
    for (int i = 0; i < COMPONENTS; i++) {
        excess += (int32_t)values[i] * values[i];
    }

    int32_t factor = TERM(5 / 16.0f * PER_POWER * PER_POWER * PER_POWER);
    factor = TERM(3 / 8.0f * PER_POWER * PER_POWER) - excess * factor / TERM_ONE;
    factor = TERM(1 / 2.0f * PER_POWER) - excess * factor / TERM_ONE;
    factor = TERM(1) - excess * factor / TERM_ONE;

    float components[4];
    for (int i = 0; i < COMPONENTS; i++) {
        components[i] = (float)(values[i] * factor) * (1 / FIXED_ONE);
    }

    return load(components);
}
#endif
#endif
