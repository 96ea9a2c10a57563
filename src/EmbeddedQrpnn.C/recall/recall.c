/* Recall. These distances are per neuron: Euclidean, divided by the root of the number of neurons. */

#define DEFAULT_STEP 1e-6f
#define RECALLED_DISTANCE 1e-3f
#define DEFAULT_ITERATIONS 1000

/* So few neurons can match a memory by chance, unless they are a quarter of the pattern. */
#define FEW_KNOWN 8

typedef struct {
    float squared_tolerance;
    int max_iterations;
    int last_provable; /* A later proof would promise a convergence that the limit might cut short. */
} stopping;

static inline float squared_in_all(float distance)
{
    return distance * distance * (float)MODEL_NEURONS;
}

static inline bool has_minimum(const qrpnn_options *options)
{
    return options != NULL && is_finite(options->min_similarity) && options->min_similarity != 0;
}

static stopping stopping_of(const qrpnn_options *options)
{
    stopping stop = {squared_in_all(DEFAULT_STEP), DEFAULT_ITERATIONS, 0};
    if (options != NULL && options->tolerance > 0) {
        stop.squared_tolerance = options->tolerance * options->tolerance;
    }

    if (options != NULL && options->max_iterations > 0) {
        stop.max_iterations = options->max_iterations;
    }
#if HAS_RADII

    /* With a looser tolerance, iteration inside a radius could stop short of the distance that counts as recalled. */
    const float loosest_step = 1e-4f;
    if ((options == NULL || !options->plain_iteration) && stop.squared_tolerance <= squared_in_all(loosest_step)) {
        stop.last_provable = stop.max_iterations - HORIZON;
    }
#endif

    return stop;
}

static bool is_at_memory(int memory, const float *state)
{
    float square = 0;
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += COMPONENTS) {
        square += squared_distance(load(state + at), memory_neuron(memory, at));
    }

    return square <= squared_in_all(RECALLED_DISTANCE);
}

/* Updates the state until it settles or its end is proven. It leaves the cue's overlaps as the similarities. */
static qrpnn_result iterate(float *state, model_workspace *work, stopping stop)
{
    qrpnn_result result = {QRPNN_RECALLED, -1, 0, 0, false};
    float squared_step;
    do {
        float *overlaps = result.iterations++ == 0 ? work->similarities : work->overlaps;
        result.index = measure_exactly(state, work, overlaps);
#if HAS_RADII
        result.proven = result.iterations <= stop.last_provable && prove_by_overlaps(overlaps, result.index, work);
        if (result.proven) {
            return result;
        }

#endif
        squared_step = update(overlaps, result.index, state, work);
        take_cue(state, work);
    } while (squared_step >= stop.squared_tolerance && result.iterations < stop.max_iterations);

    result.index = measure_exactly(state, work, work->overlaps);
    if (!is_at_memory(result.index, state)) {
        result.status = squared_step < stop.squared_tolerance ? QRPNN_SPURIOUS : QRPNN_ITERATION_LIMIT;
    }

    return result;
}

qrpnn_result model_recall(const float *cue, float *state, model_workspace *work, const qrpnn_options *options)
{
    qrpnn_result result = {QRPNN_INVALID_CUE, -1, 0, 0, false};
    if (!take_cue(cue, work)) {
        return result;
    }

    const stopping stop = stopping_of(options);
    const bool too_few = work->known < FEW_KNOWN && 4 * work->known < MODEL_NEURONS;
#if HAS_GUESS_PROOF
    result.status = QRPNN_RECALLED;
    result.index = stop.last_provable > 0 ? prove_by_guess(work) : -1;
    result.iterations = 1;
    result.proven = result.index >= 0;
#endif
    if (!result.proven) {
        for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += COMPONENTS) {
            store(state + at, unit(load(cue + at)));
        }

        result = iterate(state, work, stop);
    }

    if (result.proven) {
        model_copy_memory(result.index, state);
    }

    result.similarity = work->similarities[result.index];
    if (has_minimum(options) && options->min_similarity > -1
        && (too_few || result.similarity < options->min_similarity)) {
        result.status = QRPNN_REJECTED;
    }

    return result;
}

#include "recall/self_test.c"
