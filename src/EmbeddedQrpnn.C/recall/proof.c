/*
 * The early finish. Every state inside a memory's radius converges to that memory, and the next state is within
 * B = sum of gain * |r - C| of it, where r holds the excitations relative to the memory's own.
 */

static bool is_inside_radius(int memory, float overlap, float error, const model_workspace *work)
{
    return work->known == MODEL_NEURONS && 2 * NEURON_LENGTH * (1 - overlap + error) < radii[memory] * radii[memory];
}
#if HAS_GAINS

/* The rounding of an excitation and of C, as a share of their size: three roundings of an exponent of up to 104. */
#define EXCITATION_ERROR 1e-4f

/* High-order excitation vanishes at an overlap of -1, so no proof is tried near there. */
#define LOWEST_PROVABLE (-0.9f)

/* The rows that are left early may together take about this share of a radius. A gain is about 2. */
#define LEFT_SHARE 0.25f
#define TYPICAL_GAIN 2.0f

#if HAS_GRAM
#define GRAM(row, column) gram[row][column]
#else
/* C is the identity but for rounding. */
#define GRAM(row, column) 0.0f
#endif

/* The most that |r - C| can be, when the overlap and the peak are each known to within an error. */
static float deviation(float overlap, float peak, float error, float at_memory)
{
    float most = excitation_ratio(clamped(overlap + error), peak - error) - at_memory;
    if (most < at_memory) {
        most = larger(most, at_memory - excitation_ratio(clamped(overlap - error), clamped(peak + error)));
    }

    return most;
}

/* Whether the next state is inside the nearest memory's radius. A hopeless overlap is below `least`. */
static bool is_bound_inside(const float *overlaps, int nearest, float error, float least)
{
    const float peak = overlaps[nearest], radius = radii[nearest];
    if (peak < LOWEST_PROVABLE) {
        return false;
    }

    const float at_least = excitation_ratio(clamped(least), peak - error);
    float bound = 0;
    for (int memory = 0; memory < MODEL_MEMORIES && bound < radius; memory++) {
        if (memory != nearest) {
            float at_memory = GRAM(nearest, memory);
            float most = overlaps[memory] == HOPELESS ? at_least + at_memory
                                                      : deviation(overlaps[memory], peak, error, at_memory);
            bound += gains[memory] * (most + EXCITATION_ERROR * (most + 2 * at_memory));
        }
    }

    return is_finite(bound) && bound < radius;
}

/* The overlap below which a memory hardly counts in B. Any value is sound, and this one is quick. */
static float negligible_overlap(int nearest, float peak)
{
    const float share = radii[nearest] * (LEFT_SHARE / (TYPICAL_GAIN * MODEL_MEMORIES));
    return share > 0 ? overlap_at(share, peak) : HOPELESS;
}
#endif

/* The first proof, which starts from a guess and reads no more than it needs. Returns the proven memory, or -1. */
static int prove_by_guess(model_workspace *work)
{
    float *overlaps = work->similarities;
    int guess = guess_memory(work), nearest = guess;
    float least = HOPELESS;
    for (int step = 0; step < MODEL_MEMORIES; step++) {
        int memory = in_turn(step, guess);
        overlaps[memory] = overlap_above(memory, work, least);
        if (step > 0 && overlaps[memory] <= overlaps[nearest]) {
            continue;
        }

        nearest = memory;
        if (is_inside_radius(nearest, overlaps[nearest], COARSE_ERROR, work)) {
            return nearest;
        }
#if HAS_GAINS

        /* It never falls, so it stays above every row that has been left. */
        least = larger(least, negligible_overlap(nearest, overlaps[nearest]));
#endif
    }

#if HAS_GAINS
    return is_bound_inside(overlaps, nearest, COARSE_ERROR, least) ? nearest : -1;
#else
    return -1;
#endif
}

/* Whether exact overlaps show the state, or the next one, to be inside the nearest memory's radius. */
static bool prove_by_overlaps(const float *overlaps, int nearest, const model_workspace *work)
{
#if HAS_GAINS
    return is_inside_radius(nearest, overlaps[nearest], OVERLAP_ERROR, work)
           || is_bound_inside(overlaps, nearest, OVERLAP_ERROR, HOPELESS);
#else
    return is_inside_radius(nearest, overlaps[nearest], OVERLAP_ERROR, work);
#endif
}
