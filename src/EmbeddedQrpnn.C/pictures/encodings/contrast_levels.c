/*
 * The contrast encoding in integers, straight into a cue's levels. Without an FPU, the search compares offsets by
 * these; the cue that it returns is still encoded in floats.
 */

/* z is in 64ths of a level, and so fits in 16 bits. */
#define FINE_STEPS 64
#define SHARE_ONE INT32_C(65536)

/* Inverse roots have this many bits after the point. */
#define ROOT_BITS 14
#define NEWTON_STEPS 3

/* A line that is within 9% of the inverse root from a quarter to 1. */
#define GUESS_AT_ZERO 34900
#define GUESS_SLOPE 20000

/* Leaves (z, 1) in the levels for a known pixel, and zeros for an erased one. */
static inline void subtract_mean_in_levels(int32_t color, const int32_t *sums, level *z)
{
    const int32_t count = sums[3], whole = FINE_STEPS * SHARE_ONE;
    const int32_t share = color == ERASED ? 0 : count == PIXELS_IN_MEAN ? whole / PIXELS_IN_MEAN : whole / count;
    z[0] = (level)(((color >> 16 & FULL) * count - sums[0]) * share / SHARE_ONE);
    z[1] = (level)(((color >> 8 & FULL) * count - sums[1]) * share / SHARE_ONE);
    z[2] = (level)(((color & FULL) * count - sums[2]) * share / SHARE_ONE);
    z[3] = color != ERASED;
}

static inline uint32_t square_of_z(const level *z)
{
    return (uint32_t)((int32_t)z[0] * z[0] + (int32_t)z[1] * z[1] + (int32_t)z[2] * z[2]);
}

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

/* Turns the z at this place into the levels of (z, lift). */
static inline void lift_levels(model_workspace *work, size_t at, int32_t lift)
{
    const level *z = work->levels + at;
    const int32_t one = INT32_C(2) << ROOT_BITS;
    uint32_t square = square_of_z(z) + (uint32_t)(lift * lift);
    int32_t magnified = 1;
    for (; square < UINT32_C(1) << 30; square *= 4) {
        magnified *= 2;
    }

    const int32_t factor = magnified * ((int32_t)inverse_root(square >> 16) * (int32_t)LEVELS / one);
    const level levels[4] = {(level)(z[0] * factor / one), (level)(z[1] * factor / one), (level)(z[2] * factor / one),
                             (level)(lift * factor / one)};
    place_levels(work, at, levels);
}

/* Finishes the levels once every z is there. False if no pixel is known. */
static bool lift_all_levels(model_workspace *work)
{
    uint64_t squares = 0;
    int32_t known = 0;
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += 4) {
        squares += square_of_z(work->levels + at);
        known += work->levels[at + 3];
    }

    work->known = known;
    work->share = known > 0 ? 1 / (float)known : 0;

    /* In two parts, because some runtimes convert 64 bits by way of a wider type. */
    const float total = (float)(uint32_t)(squares >> 16) * 65536 + (float)(uint16_t)squares;
    const float lift = LIFT * sqrtf(total * work->share + FLAT_SQUARE * FINE_STEPS * FINE_STEPS);
    const int32_t whole_lift = (int32_t)(lift + 0.5f);
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += 4) {
        if (work->levels[at + 3] != 0) {
            lift_levels(work, at, whole_lift);
        }
    }

    return known > 0;
}
