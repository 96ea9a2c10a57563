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
#endif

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
#if HAS_GUESS_PROOF

#include "recall/guess_proof.c"
#endif
