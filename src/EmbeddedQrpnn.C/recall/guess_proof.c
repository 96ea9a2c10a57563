/* The proof that recall tries first. A motion has too few neurons for it to be worth its room. */

#if HAS_GAINS
/* The rows that are left early may together take about this share of a radius. A gain is about 2. */
#define LEFT_SHARE 0.25f
#define TYPICAL_GAIN 2.0f

/* The overlap at which the excitation is a given share of the peak's. */
static float overlap_at(float share, float peak)
{
    float logarithm = logf(share) / SHARPNESS;
#if IS_EXPONENTIAL
    return peak + logarithm;
#elif IS_HIGH_ORDER
    return (1 + peak) * expf(logarithm) - 1;
#else
    return 1 - (1 - peak + EPSILON) * expf(-logarithm);
#endif
}

/* The overlap below which a memory hardly counts in B. Any value is sound, and this one is quick. */
static float negligible_overlap(int nearest, float peak)
{
    const float share = radii[nearest] * (LEFT_SHARE / (TYPICAL_GAIN * MODEL_MEMORIES));
    return share > 0 ? overlap_at(share, peak) : HOPELESS;
}
#endif

/* Starts from a guess and reads no more than it needs. Returns the proven memory, or -1. */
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
