/* Adding 1.5 * 2^23 leaves a float no bits for a fraction, so its low bits are then the nearest whole number. */
static inline level rounded(float value)
{
    return (level)bits_of(value + 12582912.0f);
}

#if QRPNN_SOFT_FLOAT
/* How far a neuron's levels can be from the exact ones: 2 for its direction, 1.5 for its length and 1 for rounding. */
#define LEVEL_ERROR (4.6f / LEVELS)

#define MANTISSA_BITS 23
#define MAGNITUDE_BITS 15

/* The size of a normal float, in units that put one with the largest exponent from 2^14 to 2^15. */
static inline uint32_t magnitude(uint32_t bits, uint32_t largest_exponent)
{
    const uint32_t leading_one = UINT32_C(1) << MANTISSA_BITS;
    uint32_t lower = largest_exponent - ((bits & ~SIGN_BIT) >> MANTISSA_BITS);
    uint32_t mantissa = leading_one | (bits & (leading_one - 1));
    return lower > MAGNITUDE_BITS ? 0 : ((mantissa >> (MANTISSA_BITS - MAGNITUDE_BITS + lower)) + 1) / 2;
}

/* The nearest whole number to the root of a square from 2^28 to 2^32, a bit at a time. */
static inline uint32_t whole_root(uint32_t square)
{
    uint32_t root = 0;
    for (uint32_t bit = UINT32_C(1) << 30; bit != 0; bit /= 4) {
        uint32_t trial = root + bit;
        root /= 2;
        if (square >= trial) {
            square -= trial;
            root += bit;
        }
    }

    return square > root ? root + 1 : root;
}

/* LEVELS over the root of a square, with 16 bits after the point. Only four sizes of 2^15 wrap the square to zero. */
static inline uint32_t level_factor(uint32_t square)
{
    /* Most cues have unit neurons, and this near to one, the tangent is within a tenth of the last bit. */
    const uint32_t unit_square = UINT32_C(1) << 2 * MAGNITUDE_BITS, near = UINT32_C(1) << 21;
    if (square - (unit_square - near) < 2 * near) {
        const int32_t excess = (int32_t)square - (int32_t)unit_square;
        return (uint32_t)(2 * (int32_t)LEVELS - ((excess / 64 * (int32_t)LEVELS + (INT32_C(1) << 23)) >> 24));
    }

    const uint32_t length = whole_root(square > 0 ? square : UINT32_MAX);
    return (((uint32_t)LEVELS << 16) + length / 2) / length;
}

static inline neuron_kind to_levels(neuron n, level *levels)
{
    uint32_t bits[4] = {bits_of(n.x), bits_of(n.y), bits_of(n.z), bits_of(n.w)}, sizes[4];
    uint32_t largest = 0, square = 0;
    for (int i = 0; i < COMPONENTS; i++) {
        largest = (bits[i] & ~SIGN_BIT) > largest ? bits[i] & ~SIGN_BIT : largest;
        levels[i] = 0;
    }

    if (largest == 0 || largest >= INFINITY_BITS) {
        return largest == 0 ? ZERO : NOT_FINITE;
    }

    /* So small a neuron may have components without a leading one. */
    if (largest < LEAST_SQUARE_BITS) {
        n = tamed(n.x, n.y, n.z, n.w);
        memcpy(bits, &n, sizeof bits);
        largest = bits_of(1.0f);
    }

    for (int i = 0; i < COMPONENTS; i++) {
        sizes[i] = magnitude(bits[i], largest >> MANTISSA_BITS);
        square += sizes[i] * sizes[i];
    }

    const uint32_t factor = level_factor(square);
    for (int i = 0; i < COMPONENTS; i++) {
        int32_t size = (int32_t)((sizes[i] * factor + (UINT32_C(1) << 15)) >> 16);
        levels[i] = (level)((bits[i] & SIGN_BIT) != 0 ? -size : size);
    }

    return USABLE;
}
#else
/* How far a neuron's levels can be from the exact ones: just over a half in each of four components. */
#define LEVEL_ERROR (1.1f / LEVELS)

static inline neuron_kind to_levels(neuron n, level *levels)
{
    neuron_kind kind = resize(&n, LEVELS);
    if (kind != NOT_FINITE) {
        levels[0] = rounded(n.x);
        levels[1] = rounded(n.y);
        levels[2] = rounded(n.z);
        levels[3] = rounded(n.w);
    }

    return kind;
}
#endif
