/*
 * The encoding of an accelerometer. Each step has a neuron for its acceleration, and one for its change or its turning.
 * The last neuron holds the motion's time, size and turn.
 */

/* A slot holds a mean acceleration, a mean rate, and the seconds that it covers. */
#define RATE_AT 3
#define SECONDS_AT 6
#define SLOT_LENGTH 8

/* The readings become this many means over equal times, each with its rate. Their shares of the steps follow. */
#define MEANS 48
#define MEAN_LENGTH 6
#define CLOCK_AT (MEANS * MEAN_LENGTH)

/* A mean's change is taken between those this far before and after it. */
#define LAG 3

/* Steps are equal shares of a clock. Time and the root of the change each count for 1 in it, and turning for this. */
#define TURN_SHARE 2.0f

/* Beside a step's rate, its angle from the mean counts for this much. Slower rates than the second are not magnified.
 */
#define ANGLE_SHARE 0.5f
#define LEAST_RATE 0.25f
#define TINY 1e-9f

/* No accelerometer reads this in any unit. */
#define LARGEST_READING 1e12f

/* A jolt is the gap between the means over these two times. A motion starts the third before its first jolt. */
#define QUICK_SECONDS 0.03f
#define SLOW_SECONDS 0.1f
#define LEAD_SECONDS 0.1f

/* After this long without a usable reading, nothing is known of the motion in between. */
#define GAP_SECONDS 0.5f

/* Readings that are so many seconds apart; or slots, if that is zero. */
typedef struct {
    const float *values;
    size_t count;
    float seconds;
} series;

static inline neuron triple(const float *values)
{
    const neuron n = {values[0], values[1], values[2], 0};
    return n;
}

static inline float length_of(neuron n)
{
    return sqrtf(dot(n, n));
}

static void add_scaled(float *target, const float *source, float factor, int length)
{
    for (int at = 0; at < length; at++) {
        target[at] += factor * source[at];
    }
}

static bool is_usable(const float *values, int length)
{
    while (length > 0 && is_finite(values[length - 1]) && fabsf(values[length - 1]) < LARGEST_READING) {
        length--;
    }

    return length == 0;
}

static inline const float *reading_at(series readings, size_t index)
{
    return readings.values + index * (readings.seconds > 0 ? MODEL_AXES : SLOT_LENGTH);
}

/* The time that a reading covers, or 0 if it is not usable. */
static float seconds_at(series readings, size_t index)
{
    const float *reading = reading_at(readings, index);
    return readings.seconds <= 0 ? reading[SECONDS_AT] : is_usable(reading, MODEL_AXES) ? readings.seconds : 0;
}

/* Moves the quick and the slow mean towards a reading, and returns whether that is one of a motion. */
static bool is_moving(neuron *means, const float *reading, float seconds)
{
    const neuron acceleration = triple(reading);
    means[0] = blend(means[0], 1, blend(acceleration, 1, means[0], -1), seconds / (seconds + QUICK_SECONDS));
    means[1] = blend(means[1], 1, blend(acceleration, 1, means[1], -1), seconds / (seconds + SLOW_SECONDS));
#if IS_SIX_AXES
    const neuron rates = triple(reading + RATE_AT);
    if (dot(rates, rates) > MOVING_SPEED * MOVING_SPEED) {
        return true;
    }

#endif
    return squared_distance(means[0], means[1]) > MOVING_JOLT * MOVING_JOLT;
}

static float root_mean_square(const float *values, int stride, int count)
{
    float sum = 0;
    for (int at = 0; at < count * stride; at += stride) {
        sum += dot(triple(values + at), triple(values + at));
    }

    return sqrtf(sum / (float)count);
}

/* Takes the mean out of vectors of three, and returns the root mean square of what is left. */
static float center(float *values, int stride, int count)
{
    float mean[3] = {0, 0, 0};
    for (int at = 0; at < count * stride; at += stride) {
        add_scaled(mean, values + at, 1 / (float)count, 3);
    }

    for (int at = 0; at < count * stride; at += stride) {
        add_scaled(values + at, mean, -1, 3);
    }

    return root_mean_square(values, stride, count);
}

/* Scales a vector of three in each step. */
static void scale_steps(float *pattern, float factor)
{
    for (int at = 0; at < TRAVEL_AT; at += STEP_LENGTH) {
        store(pattern + at, scaled(triple(pattern + at), factor));
    }
}

/* Writes the means, and returns the seconds that they cover. */
static float average(series readings, float *means)
{
    float total = 0, covered = 0, place = 0;
    for (size_t index = 0; index < readings.count; index++) {
        total += seconds_at(readings, index);
    }

    memset(means, 0, CLOCK_AT * sizeof *means);
    for (size_t index = 0; index < readings.count && total > 0; index++) {
        covered += seconds_at(readings, index);
        const float next = MEANS * (covered / total);
        for (int mean = (int)place; (float)mean < next && mean < MEANS && next > place; mean++) {
            const float share = smaller(next, (float)mean + 1) - larger(place, (float)mean);
            add_scaled(means + mean * MEAN_LENGTH, reading_at(readings, index), share, MODEL_AXES);
        }

        place = next;
    }

    return total;
}

/* Gives each mean its share of the steps. */
static void set_clock(float *means, float per_rate)
{
    float *clock = means + CLOCK_AT, changes = 0, total = 0;
    for (int mean = 0; mean < MEANS; mean++) {
        const neuron before = triple(means + MEAN_LENGTH * (mean < LAG ? 0 : mean - LAG));
        const neuron after = triple(means + MEAN_LENGTH * (mean + LAG < MEANS ? mean + LAG : MEANS - 1));
        clock[mean] = sqrtf(sqrtf(squared_distance(before, after)));
        changes += clock[mean];
    }

    const float per_change = 1 / (changes + TINY);
    for (int mean = 0; mean < MEANS; mean++) {
        clock[mean] = 1.0f / MEANS + clock[mean] * per_change;
#if IS_SIX_AXES
        clock[mean] += per_rate * length_of(triple(means + mean * MEAN_LENGTH + RATE_AT));
#else
        (void)per_rate;
#endif
        total += clock[mean];
    }

    const float per_total = QRPNN_STEPS / total;
    for (int mean = 0; mean < MEANS; mean++) {
        clock[mean] *= per_total;
    }
}

/* Writes each step's mean acceleration and rate. The last float of each step is how many means it covers. */
static void cut_steps(const float *means, float *pattern)
{
    float place = 0;
    memset(pattern, 0, TRAVEL_AT * sizeof *pattern);
    for (int mean = 0; mean < MEANS; mean++) {
        const float next = place + means[CLOCK_AT + mean];
        for (int step = (int)place; (float)step < next && step < QRPNN_STEPS; step++) {
            const float share = (smaller(next, (float)step + 1) - larger(place, (float)step)) / (next - place);
            add_scaled(pattern + step * STEP_LENGTH, means + mean * MEAN_LENGTH, share, 3);
            add_scaled(pattern + step * STEP_LENGTH + 4, means + mean * MEAN_LENGTH + RATE_AT, share, MODEL_AXES - 3);
            pattern[step * STEP_LENGTH + 7] += share;
        }

        place = next;
    }

    for (float *step = pattern; step < pattern + TRAVEL_AT; step += STEP_LENGTH) {
        const float share = 1 / step[7];
        for (int part = 0; part < 7; part++) {
            step[part] *= share;
        }
    }
}

#if IS_SIX_AXES
/* Blends each step's rate with the angle that the rates have added up to by its middle. */
static void write_second_neurons(float *pattern, float *angles)
{
    neuron angle = {0, 0, 0, 0};
    for (int at = 0; at < TRAVEL_AT; at += STEP_LENGTH) {
        store(angles + at, blend(angle, 1, triple(pattern + at + 4), pattern[at + 7] / 2));
        angle = blend(angle, 1, triple(pattern + at + 4), pattern[at + 7]);
    }

    const float rate = root_mean_square(pattern + 4, STEP_LENGTH, QRPNN_STEPS);
    const float per_angle = ANGLE_SHARE * rate / (center(angles, STEP_LENGTH, QRPNN_STEPS) + TINY);
    for (int at = 0; at < TRAVEL_AT; at += STEP_LENGTH) {
        add_scaled(pattern + at + 4, angles + at, per_angle, 3);
    }

    scale_steps(pattern + 4, 1 / (larger(rate, LEAST_RATE) * sqrtf(1 + ANGLE_SHARE * ANGLE_SHARE)));
}
#else
/* Each step's change, from the one before it to the one after. */
static void write_second_neurons(float *pattern, float *scratch)
{
    (void)scratch;
    for (int at = 0; at < TRAVEL_AT; at += STEP_LENGTH) {
        const float *before = pattern + (at > 0 ? at - STEP_LENGTH : at),
                    *after = pattern + (at + STEP_LENGTH < TRAVEL_AT ? at + STEP_LENGTH : at);
        store(pattern + at + 4, blend(triple(after), 1, triple(before), -1));
    }

    scale_steps(pattern + 4, 1 / (root_mean_square(pattern + 4, STEP_LENGTH, QRPNN_STEPS) + TINY));
}
#endif

/* Writes neurons of any length. False, and a zero pattern, if no reading is usable. The costs serve as scratch. */
static bool encode_series(series readings, float *pattern, qrpnn_warping *warping)
{
    float *means = (float *)warping->costs, turn = 0;
    const float seconds = average(readings, means);
    if (seconds <= 0) {
        memset(pattern, 0, MODEL_PATTERN_LENGTH * sizeof *pattern);
        return false;
    }

    const float size = center(means, MEAN_LENGTH, MEANS) + TINY;
#if IS_SIX_AXES
    for (int at = RATE_AT; at < CLOCK_AT; at += MEAN_LENGTH) {
        turn += length_of(triple(means + at)) * (seconds / MEANS);
    }

#endif
    set_clock(means, TURN_SHARE * seconds / MEANS / larger(turn, 1));
    cut_steps(means, pattern);
    scale_steps(pattern, 1 / (center(pattern, STEP_LENGTH, QRPNN_STEPS) + TINY));
    write_second_neurons(pattern, means);

    const neuron last = {seconds / TRAVEL_UNIT, logf(size) / SIZE_UNIT, logf(1 + turn) / TURN_UNIT, 1};
    store(pattern + TRAVEL_AT, last);
    for (int at = 0; at < MODEL_PATTERN_LENGTH; at += 4) {
        pattern[at + 3] = 1;
    }

    return true;
}

/* Leaves out the rest at both ends, as a spotter would. */
static series without_rest(series readings)
{
    neuron means[2] = {{0, 0, 0, 0}, {0, 0, 0, 0}};
    size_t first = 0, end = 0;
    bool started = false;
    for (size_t index = 0; index < readings.count; index++) {
        if (seconds_at(readings, index) > 0) {
            means[0] = started ? means[0] : triple(reading_at(readings, index));
            means[1] = started ? means[1] : means[0];
            started = true;
            if (is_moving(means, reading_at(readings, index), readings.seconds)) {
                first = end == 0 ? index : first;
                end = index + 1;
            }
        }
    }

    for (float lead = 0; first > 0 && lead < LEAD_SECONDS; lead += seconds_at(readings, first)) {
        first--;
    }

    const series motion = {end > 0 ? reading_at(readings, first) : readings.values,
                           end > 0 ? end - first : readings.count, readings.seconds};
    return motion;
}

bool model_encode(const float *readings, size_t count, float seconds, float *pattern, model_workspace *work)
{
    const bool is_timed = is_finite(seconds) && seconds > 0 && seconds <= GAP_SECONDS;
    const series all = {readings, is_timed ? count : 0, seconds};
    const bool is_encoded = encode_series(without_rest(all), pattern, &work->job.warping);
    normalise_motion(pattern);
    return is_encoded;
}
