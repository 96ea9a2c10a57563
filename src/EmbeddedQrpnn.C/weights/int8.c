/*
 * Int8 weights against int16 levels. A stored neuron is at most 129 long and a cue's 32,765, so the sum over a chunk of
 * 256 neurons stays under 2^31. So does that over 512 grey ones, whose levels are shorter.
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
#elif defined(__thumb__) && !defined(__thumb2__) && CAN_OVERLAY && !defined(__ARM_BIG_ENDIAN)
#define SLOT(component) (component)

/* A Cortex-M0 has no signed load from a fixed offset, so taking words apart is quicker. */
static inline int32_t add_four(int32_t sum, int32_t weights, int32_t first_two, int32_t last_two)
{
    sum += (int8_t)weights * (int16_t)first_two;
    sum += (int8_t)(weights >> 8) * (first_two >> 16);
    sum += (int8_t)(weights >> 16) * (int16_t)last_two;
    sum += (weights >> 24) * (last_two >> 16);

    /* Or the compiler gathers a block's products first, and has no registers for them. */
    __asm__ volatile("" : "+l"(sum) : : "memory");
    return sum;
}

/* Both pointers are word-aligned. */
__attribute__((noinline)) static int32_t dot_blocks(const int8_t *weights, const level *levels, size_t blocks)
{
    const overlaid32 *fours = (const void *)weights, *twos = (const void *)levels;
    int32_t sum = 0;
    for (const overlaid32 *end = fours + BLOCK / 4 * blocks; fours < end; fours += 4, twos += 8) {
        sum = add_four(sum, fours[0], twos[0], twos[1]);
        sum = add_four(sum, fours[1], twos[2], twos[3]);
        sum = add_four(sum, fours[2], twos[4], twos[5]);
        sum = add_four(sum, fours[3], twos[6], twos[7]);
    }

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
#define TERM_ONE 4096

/* The term of 1 / sqrt(1 + e) that has this factor, with twelve more bits after the point for each power of e. */
#define PER_POWER ((float)TERM_ONE / FULL_SQUARE)
#define TERM(factor) ((int32_t)(FIXED_ONE / 127 * (factor)))

/* FIXED_ONE over a stored neuron's length. Its square is within 2% of the full one, so four terms are exact to float32.
 */
static inline int32_t unit_factor(int32_t square)
{
    const int32_t excess = square - FULL_SQUARE;
    int32_t factor = TERM(5 / 16.0f * PER_POWER * PER_POWER * PER_POWER);
    factor = TERM(3 / 8.0f * PER_POWER * PER_POWER) - excess * factor / TERM_ONE;
    factor = TERM(1 / 2.0f * PER_POWER) - excess * factor / TERM_ONE;
    return TERM(1) - excess * factor / TERM_ONE;
}

/* One of a memory's neurons, at the length FIXED_ONE. */
static inline whole_neuron fixed_neuron(int memory, size_t at)
{
    const whole_neuron n = stored_integers(memory, at);
    const int32_t factor = unit_factor((int32_t)square_of(n));
    const whole_neuron fixed = {n.x * factor, n.y * factor, n.z * factor, n.w * factor};
    return fixed;
}
#endif
#endif
