/* The projection rule with other values in place of the memories: y = W exp(sharpness * (s - peak)). */

static void excite_for_table(float sharpness, float peak, model_workspace *work)
{
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        work->excitations[memory] = expf(sharpness * (work->similarities[memory] - peak));
    }
}

static float projected(const IN_FLASH float *weights, const model_workspace *work)
{
    float sum = 0;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        sum += weights[memory] * work->excitations[memory];
    }

    return sum;
}
#if HAS_VALUES

/* Far from every memory the blend of 1 can fall towards zero. This keeps the quotient bounded. */
#define SMALLEST_DIVISOR 0.25f

bool model_interpolate(const float *cue, float *values, model_workspace *work)
{
    if (!take_cue(cue, work)) {
        return false;
    }

    int nearest = measure_exactly(cue, work, work->similarities);
    excite_for_table(VALUE_SHARPNESS, work->similarities[nearest], work);

    /* The last row blends the constant 1. Dividing by it keeps noise, which lowers every overlap, out of the values. */
    float divisor = larger(projected(value_weights[MODEL_VALUE_LENGTH], work), SMALLEST_DIVISOR);
    for (int value = 0; value < MODEL_VALUE_LENGTH; value++) {
        values[value] = projected(value_weights[value], work) / divisor;
    }

    return true;
}
#endif
