/* The self-test's cue is a memory with the last of every TEST_STRIDE neurons negated, or none if that is zero. */

#define TEST_ITERATIONS 100

/* How far the similarity may be from the one that training computed. */
#define TEST_ERROR (1e-4f + COARSE_ERROR)

static bool passes_test(model_workspace *work, bool plain)
{
    const qrpnn_options options = {0, 0, TEST_ITERATIONS, plain};
    const size_t stride = (size_t)TEST_STRIDE * COMPONENTS;
    float *state = work->job.test_state;
    model_copy_memory(TEST_MEMORY, state);
    for (size_t end = stride; stride > 0 && end <= MODEL_PATTERN_LENGTH; end += stride) {
        store(state + end - COMPONENTS, scaled(load(state + end - COMPONENTS), -1));
    }

    qrpnn_result result = model_recall(state, state, work, &options);
    return (result.status == QRPNN_RECALLED) == TEST_RECALLED && result.index == TEST_INDEX
           && fabsf(result.similarity - TEST_SIMILARITY) < TEST_ERROR;
}

int model_self_test(model_workspace *work)
{
    return passes_test(work, false) && passes_test(work, true);
}
