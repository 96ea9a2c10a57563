/*
 * The motion encoding. The path is cut into equal steps, and each has a neuron for its place and one for its direction.
 * In the last neuron, x / w is the length of the path.
 */

#define SAMPLES (QRPNN_STEPS + 1)

/* A reading within this of the last one kept, on the unit sphere, is jitter. That is about half a degree. */
#define JITTER 0.005f

/* A place is its offset from the mean times this, or times more if that leaves it under the least spread. */
#define PLACE_GAIN 4.0f
#define LEAST_SPREAD 0.25f

static const neuron identity = {0, 0, 0, 1};

/* The sine of the arc between two unit orientations. It comes from the chord, as in float32 the cosine is too coarse.
 */
static float distance_between(neuron from, neuron to)
{
    float chord_square = squared_distance(from, beside(to, from));
    return sqrtf(chord_square * (1 - chord_square / 4));
}

/* The point that lies this share of the way along the chord between two orientations of like sign. */
static neuron between(neuron from, neuron to, float share)
{
    return blend(from, 1, blend(to, 1, from, -1), share);
}

/* Follows the path, and returns its length. Unless `samples` is NULL, it writes them a spacing apart. */
static float walk(const neuron *readings, const neuron *end, float spacing, float *samples)
{
    int sample = samples != NULL ? 0 : SAMPLES;
    float travelled = 0;
    neuron from = identity, to;
    next_reading(&readings, end, &from);
    while (next_reading(&readings, end, &to)) {
        float length = distance_between(from, to);
        if (length <= JITTER) {
            continue;
        }

        to = beside(to, from);
        for (; sample < SAMPLES && (float)sample * spacing < travelled + length; sample++) {
            float share = ((float)sample * spacing - travelled) / length;
            store(samples + 4 * sample, unit(between(from, to, share)));
        }

        travelled += length;
        from = to;
    }

    for (; sample < SAMPLES; sample++) {
        store(samples + 4 * sample, from);
    }

    return travelled;
}

/* A small gesture is magnified, or its places would all look alike. */
static float place_gain(const float *samples)
{
    float square = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        const float *offset = samples + 4 * sample;
        square += offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2];
    }

    float spread = sqrtf(square / SAMPLES);
    return spread > 0 ? larger(PLACE_GAIN, LEAST_SPREAD / spread) : PLACE_GAIN;
}

/* Replaces the samples with the steps between them: from the last, since a step takes twice the room. */
static void make_steps(float *pattern)
{
    /* Scaling w down comes to the same as scaling the mean of two samples up. */
    const float lift = 2 / place_gain(pattern);
    for (int step = QRPNN_STEPS - 1; step >= 0; step--) {
        const float *from = pattern + 4 * step, *to = from + 4;
        const neuron place = {to[0] + from[0], to[1] + from[1], to[2] + from[2], lift};
        neuron direction = {to[0] - from[0], to[1] - from[1], to[2] - from[2], 0};

        /* A step that turns back on itself has no direction. */
        direction.w = direction.x == 0 && direction.y == 0 && direction.z == 0 ? 1.0f : 0;
        store(pattern + STEP_LENGTH * step, place);
        store(pattern + STEP_LENGTH * step + 4, direction);
    }
}

/* Turns the samples of a path, which are not read if it has no travel, into neurons of any length. */
static void encode_samples(float travel, float *pattern)
{
    if (travel > 0) {
        relate(pattern, SAMPLES, mean_of(pattern, SAMPLES));
        make_steps(pattern);
    } else {
        for (int at = 0; at < TRAVEL_AT; at += 4) {
            store(pattern + at, identity);
        }
    }

    const neuron length = {travel, 0, 0, 1};
    store(pattern + TRAVEL_AT, length);
}

bool model_encode(const qrpnn_quaternion *readings, size_t count, float *pattern)
{
    const neuron *end = count > 0 ? readings + count : readings, *rest = readings;
    neuron first;
    if (!next_reading(&rest, end, &first)) {
        memset(pattern, 0, MODEL_PATTERN_LENGTH * sizeof(float));
        return false;
    }

    const float travel = walk(readings, end, 0, NULL);
    walk(readings, end, travel / QRPNN_STEPS, pattern);
    encode_samples(travel, pattern);
    normalise_motion(pattern);
    return true;
}
