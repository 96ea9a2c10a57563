/* A cue's levels: its neurons at the length LEVELS, in the type that the rows are multiplied with. */

#if HAS_ROUNDED_LEVELS
#if HAS_GRAY_ROWS
#define LEVELS 18900.0f /* x + y + z is up to the root of 3 times this. */
#else
#define LEVELS 32760.0f
#endif
#include "recall/rounding.c"
#else
#if !HAS_FLOAT32_WEIGHTS
#define LEVELS 1.0f
#endif
/* These levels are as exact as float32 is. */
#define LEVEL_ERROR 0.0f

static inline neuron_kind to_levels(neuron n, level *levels)
{
    neuron_kind kind = resize(&n, LEVELS);
#if HAS_FLOAT32_WEIGHTS
    store(levels, n);
#else
    levels[0] = (level)(kind == USABLE ? n.x : 0);
#endif
    return kind;
}
#endif

static inline void place_levels(model_workspace *work, size_t at, const level *levels)
{
    level *four = work->levels + at / FOLD / 4 * 4;
#if HAS_GRAY_ROWS
    four[SLOT(at / FOLD % 4)] = (level)(levels[0] + levels[1] + levels[2]);
    four[SLOT(at / FOLD % 4 + 1)] = levels[3];
#elif IS_QUATERNION
    four[SLOT(0)] = levels[0];
    four[SLOT(1)] = levels[1];
    four[SLOT(2)] = levels[2];
    four[SLOT(3)] = levels[3];
#else
    for (size_t i = 0; i < COMPONENTS; i++) {
        four[SLOT(at % 4 + i)] = levels[i];
    }
#endif
}
#if HAS_REST

#if HAS_FLOAT32_WEIGHTS
typedef float level_sum;
#else
typedef int32_t level_sum;
#endif

/* The level of the w of the neuron that starts at a place in a pattern. */
static inline level level_of_w(const model_workspace *work, size_t at)
{
    const size_t place = (at + 3) / FOLD;
    return work->levels[place / 4 * 4 + SLOT(place % 4)];
}
#endif

/* Returns whether any neuron is known. */
static inline bool set_known(model_workspace *work, int32_t known)
{
    work->known = known;
    work->share = known > 0 ? 1 / (float)known : 0;
    return known > 0;
}

/* Takes in a cue, and counts its known neurons. False if there are none, or it is not finite. */
INNER_LOOP static bool take_cue(const float *cue, model_workspace *work)
{
    int32_t known = MODEL_NEURONS;
    memset(work->levels + PADDED_LENGTH - 4, 0, 4 * sizeof(level));
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += COMPONENTS) {
        level levels[4];
        neuron_kind kind = to_levels(load(cue + at), levels);
        if (kind == NOT_FINITE) {
            return false;
        }

        if (kind == ZERO) {
            known--;
        }

        place_levels(work, at, levels);
    }

    return set_known(work, known);
}
