/* The orientation encoding: a neuron for each of a fixed number of samples along the recording. */

/* A recording that travels less than this, in radians on the unit sphere, is resampled by time. */
#define MOTIONLESS 1e-5f

/* A shorter arc than this is the rounding of its two ends. */
#define LOST_ARC 2e-7f

/* From the chord, since in float32 a short arc's cosine is 1. */
static float arc_between(neuron from, neuron to)
{
    float arc = 2 * asinf(sqrtf(squared_distance(from, to)) / 2);
    return arc < LOST_ARC ? 0 : arc;
}

/* Follows the path in steps or in radians, and returns its length. Unless `samples` is NULL, it writes them. */
static float walk(neuron from, const neuron *readings, const neuron *end, bool by_time, float spacing, float *samples)
{
    size_t sample = samples != NULL ? 0 : MODEL_NEURONS;
    float position = 0;
    for (neuron to; next_reading(&readings, end, &to); from = to) {
        to = beside(to, from);
        float arc = arc_between(from, to), length = by_time ? 1 : arc;
        for (; sample < MODEL_NEURONS && length > 0 && (float)sample * spacing < position + length; sample++) {
            /* Spherical interpolation; its common divisor drops out when the sample is normalised. */
            float share = ((float)sample * spacing - position) / length;
            float before = arc > 0 ? sinf((1 - share) * arc) : 1;
            store(samples + 4 * sample, unit(blend(from, before, to, sinf(share * arc))));
        }

        position += length;
    }

    for (; sample < MODEL_NEURONS; sample++) {
        store(samples + 4 * sample, from);
    }

    return position;
}

bool model_encode(const qrpnn_quaternion *readings, size_t count, float *pattern)
{
    const neuron *end = count > 0 ? readings + count : readings;
    neuron first;
    if (!next_reading(&readings, end, &first)) {
        memset(pattern, 0, MODEL_PATTERN_LENGTH * sizeof(float));
        return false;
    }

#if IS_RESAMPLED_BY_TIME
    const bool by_time = true;
#else
    const bool by_time = walk(first, readings, end, false, 0, NULL) < MOTIONLESS;
#endif
    const float length = walk(first, readings, end, by_time, 0, NULL);
    walk(first, readings, end, by_time, length / larger(1, MODEL_NEURONS - 1), pattern);

    neuron mean = mean_of(pattern, MODEL_NEURONS);
#if HAS_REST
    relate(pattern, MODEL_NEURONS, mean);
#else
    /* Keep the sign that makes the mean's first non-zero part positive. */
    float leading = mean.w != 0 ? mean.w : mean.x != 0 ? mean.x : mean.y != 0 ? mean.y : mean.z;
    const neuron sign = {0, 0, 0, leading < 0 ? -1.0f : 1.0f};
    relate(pattern, MODEL_NEURONS, sign);
#endif
    return true;
}
