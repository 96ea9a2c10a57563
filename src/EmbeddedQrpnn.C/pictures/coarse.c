/*
 * A coarse pattern: four int16 for each neuron, at the length LEVELS, which lie in a pattern's floats. Without an FPU,
 * every cue is encoded as one. With or without, a search estimates its offsets from one.
 */

#define COARSE_LENGTH 4

/* Inverse roots have this many bits after the point. */
#define ROOT_BITS 14
#define NEWTON_STEPS 3

/* A line that is within 9% of the inverse root from a quarter to 1. */
#define GUESS_AT_ZERO 34900
#define GUESS_SLOPE 20000

/* 1 / sqrt(u) to about 1e-4, for u from a quarter to 1 with 16 bits after the point. */
static inline uint32_t inverse_root(uint32_t u)
{
    uint32_t root = GUESS_AT_ZERO - (u * GUESS_SLOPE >> 16);
    for (int step = 0; step < NEWTON_STEPS; step++) {
        const uint32_t near_one = u * (root * root >> ROOT_BITS) >> 16;
        root = root * ((UINT32_C(3) << ROOT_BITS) - near_one) >> (ROOT_BITS + 1);
    }

    return root;
}

/* Brings a square that is not zero up to 2^30 or more. Returns how often that doubles its root. */
static inline int magnify(uint32_t *square)
{
    int doublings = 0;
    for (; *square < UINT32_C(1) << 30; *square *= 4) {
        doublings++;
    }

    return doublings;
}

/* Writes the coarse neuron that points along one whose length is from 1 to 2^16. */
static inline void store_coarse(overlaid16 *coarse, whole_neuron n)
{
    const int bits = ROOT_BITS + 1;
    const int32_t half = INT32_C(1) << (bits - 1);
    uint32_t square = square_of(n);
    const int doublings = magnify(&square);
    const int32_t factor = (int32_t)(inverse_root(square >> 16) * (uint32_t)LEVELS >> bits << doublings);
    coarse[0] = (level)((n.x * factor + half) >> bits);
    coarse[1] = (level)((n.y * factor + half) >> bits);
    coarse[2] = (level)((n.z * factor + half) >> bits);
    coarse[3] = (level)((n.w * factor + half) >> bits);
}

/* Takes in a cue from rows of coarse neurons that start a stride apart. False if none is known. */
static bool take_coarse(const overlaid16 *coarse, size_t row_neurons, size_t stride, model_workspace *work)
{
    int32_t known = 0;
    memset(work->levels + PADDED_LENGTH - 4, 0, 4 * sizeof(level));
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; coarse += COARSE_LENGTH * (stride - row_neurons)) {
        for (const size_t end = at + 4 * row_neurons; at < end; at += 4, coarse += COARSE_LENGTH) {
            const level levels[4] = {coarse[0], coarse[1], coarse[2], coarse[3]};
            known += levels[3] != 0;
            place_levels(work, at, levels);
        }
    }

    return set_known(work, known);
}
#if ENCODES_IN_INTEGERS

/* Turns a coarse pattern into floats where it lies: from the end, since floats take twice the room. */
static void widen(float *pattern)
{
    /* Lowering the exponent divides by FIXED_ONE, in far less time than multiplying takes. */
    const uint32_t fixed_exponent = UINT32_C(30) << MANTISSA_BITS;
    const int32_t to_fixed = (int32_t)(FIXED_ONE / LEVELS + 0.5f);
    int32_t previous = 0;
    uint32_t bits = 0;
    for (size_t at = MODEL_PATTERN_LENGTH; at-- > 0;) {
        /* A grey neuron repeats its values. */
        const int32_t value = ((const overlaid16 *)pattern)[at];
        if (value != previous) {
            bits = value != 0 ? bits_of((float)(value * to_fixed)) - fixed_exponent : 0;
            previous = value;
        }

        ((overlaid32 *)pattern)[at] = (int32_t)bits;
    }
}
#endif
