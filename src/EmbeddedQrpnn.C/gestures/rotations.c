/* Quaternions as orientations. q and -q are the same one. */

/* Samples whose sum is this short, squared, have no mean. Two whole turns about one axis do that. */
#define NO_MEAN 1e-6f

static neuron product(neuron a, neuron b)
{
    neuron ab = {
        a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
        a.w * b.y + a.y * b.w + a.z * b.x - a.x * b.z,
        a.w * b.z + a.z * b.w + a.x * b.y - a.y * b.x,
        a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
    };
    return ab;
}

/* An orientation with the sign that lies nearer to another. */
static neuron beside(neuron q, neuron other)
{
    return dot(q, other) < 0 ? scaled(q, -1) : q;
}

/* Moves on to the next usable reading, at unit length. False at the end. */
static bool next_reading(const neuron **readings, const neuron *end, neuron *reading)
{
    while (*readings < end) {
        *reading = *(*readings)++;
        if (resize(reading, 1) == USABLE) {
            return true;
        }
    }

    return false;
}

/* The samples' mean, at any scale. Where they have none, the first stands in. */
static neuron mean_of(const float *samples, size_t count)
{
    neuron sum = load(samples);
    for (size_t sample = 1; sample < count; sample++) {
        sum = blend(sum, 1, load(samples + 4 * sample), 1);
    }

    return dot(sum, sum) < NO_MEAN ? load(samples) : sum;
}

/* Expresses each sample relative to an orientation. */
static void relate(float *samples, size_t count, neuron origin)
{
    neuron conjugate = {-origin.x, -origin.y, -origin.z, origin.w};
    for (size_t at = 0; at < 4 * count; at += 4) {
        store(samples + at, unit(product(conjugate, load(samples + at))));
    }
}
