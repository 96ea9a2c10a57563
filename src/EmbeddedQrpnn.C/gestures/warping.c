/*
 * Compares a motion with a take under dynamic time warping. The similarity is 1 less the cheapest path's cost, scaled
 * so that without warping it is a weighted overlap.
 */

#define STEP_LENGTH 8
#define TRAVEL_AT (QRPNN_STEPS * STEP_LENGTH)

/* A row of costs holds the band, with a cell on each side that no path may use. */
#define COLUMNS (2 * QRPNN_BAND + 3)
#define DIAGONAL (QRPNN_BAND + 1)
#define UNREACHABLE 1e9f

#define PLACE_WEIGHT 2.0f
#if HAS_ACCELERATION
#define DIRECTION_WEIGHT (MODEL_AXES / 3.0f)
#else
#define DIRECTION_WEIGHT 0.5f
#endif

/* Keeps rounding from abandoning a take that would tie. */
#define SLACK 1e-4f

#if HAS_ACCELERATION
/* The last neuron is (seconds, log size, log (1 + radians), 1), with the first three divided by these. */
#define TRAVEL_UNIT 4.0f
#define SIZE_UNIT 8.0f
#define TURN_UNIT 2.0f

/* A motion may take this many times as long as its take, and be e to this times as large; or as many times less. */
#define TRAVEL_RATIO 3.0f
#define LOG_SIZE_RATIO 0.9162907f

/* What the squared logarithm of the size costs. */
#define SIZE_COST (0.3f / MODEL_AXES)
#else
#define TRAVEL_UNIT 1.0f

/* A motion may travel this many times further than its take, or as many times less. */
#define TRAVEL_RATIO 1.75f
#endif

/* The travel of a take whose last neuron has lost its w to rounding. */
#define LONGEST_TRAVEL 1000.0f

/* Takes in a finite cue. False if none of its steps is known. */
static bool set_motion(const float *cue, qrpnn_warping *warping)
{
    memset(warping->weights, 0, sizeof warping->weights);
    warping->total_weight = 0;
    for (int i = 0; i < 2 * QRPNN_STEPS; i++) {
        float weight = i % 2 == 0 ? PLACE_WEIGHT : DIRECTION_WEIGHT;
        warping->cue[i] = load(cue + 4 * i);
        if (resize(&warping->cue[i], weight) == USABLE) {
            warping->weights[i / 2] += weight;
            warping->total_weight += weight;
        }
    }

    warping->cue[2 * QRPNN_STEPS] = load(cue + TRAVEL_AT);
    return warping->total_weight > 0;
}

/* The take whose places best fit the cue's at a few steps, without warping. */
static int guess_take(const qrpnn_warping *warping)
{
    const size_t apart = 6;
    int guess = 0;
    float best = 0;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        float fit = 0;
        for (size_t step = apart / 2; step < QRPNN_STEPS; step += apart) {
            fit += dot(warping->cue[2 * step], stored_neuron(memory, STEP_LENGTH * step));
        }

        guess = fit > best ? memory : guess;
        best = larger(best, fit);
    }

    return guess;
}

/* Matches one of the cue's steps with the take's steps in its band, and returns the row's lowest cost. */
static float fill_row(const float *take, int step, float limit, qrpnn_warping *warping)
{
    const neuron place = warping->cue[2 * step], direction = warping->cue[2 * step + 1];
    const float *above = warping->costs[step];
    float *row = warping->costs[step + 1], lowest = UNREACHABLE;
    row[0] = row[COLUMNS - 1] = UNREACHABLE;
    for (int column = 1; column < COLUMNS - 1; column++) {
        /* Costs only grow along a path, so a cell that can be reached only above the limit is not computed. */
        const int matched = step + column - DIAGONAL;
        const float before = smaller(row[column - 1], smaller(above[column], above[column + 1]));
        if (before > limit || matched < 0 || matched >= QRPNN_STEPS) {
            row[column] = UNREACHABLE;
            continue;
        }

        const float *other = take + STEP_LENGTH * matched;
        row[column] =
            before + larger(0, warping->weights[step] - dot(place, load(other)) - dot(direction, load(other + 4)));
        lowest = smaller(lowest, row[column]);
    }

    return lowest;
}

#if HAS_ACCELERATION
/* How the numbers in a cue's last neuron differ from a take's; zero if it is unknown. */
static neuron tail_gaps(neuron last, int memory)
{
    const neuron other = stored_neuron(memory, TRAVEL_AT), none = {0, 0, 0, 0};
    return last.w > 0 && other.w > 0 ? blend(last, 1 / last.w, other, -1 / other.w) : none;
}

#endif
#if HAS_FLOAT32_WEIGHTS
#define READS_TAKES_IN_PLACE (!SEPARATE_FLASH)
#else
#define READS_TAKES_IN_PLACE 0
#endif

/* The cue's similarity to a take, or HOPELESS as soon as it is sure to be below `least`. */
static float warped_similarity(int memory, qrpnn_warping *warping, float least)
{
#if READS_TAKES_IN_PLACE
    const float *take = rows[memory];
#else
    const float *take = warping->take;
    model_copy_memory(memory, warping->take);
#endif
#if HAS_ACCELERATION
    const float log_size = SIZE_UNIT * tail_gaps(warping->cue[2 * QRPNN_STEPS], memory).y;
    const float most = larger(0, 1 - SIZE_COST * log_size * log_size);
#else
    const float most = 1;
#endif
    const float limit = (most + SLACK - least) * warping->total_weight;
    for (int column = 0; column < COLUMNS; column++) {
        warping->costs[0][column] = column == DIAGONAL ? 0 : UNREACHABLE;
    }

    for (int step = 0; step < QRPNN_STEPS; step++) {
        if (fill_row(take, step, limit, warping) > limit) {
            return HOPELESS;
        }
    }

    const float cost = warping->costs[QRPNN_STEPS][DIAGONAL];
    return cost > limit ? HOPELESS : clamped(most - cost / warping->total_weight);
}

static float travel_in(neuron last)
{
    return TRAVEL_UNIT * (last.w > 0 && last.w * LONGEST_TRAVEL > last.x ? last.x / last.w : LONGEST_TRAVEL);
}

static float travel_of(int memory)
{
    return travel_in(stored_neuron(memory, TRAVEL_AT));
}

/* No travel at all is like nothing, so a motionless sensor is never accepted. */
static bool are_within(float travel, float other, float ratio)
{
    return travel < ratio * other && other < ratio * travel;
}

/* Whether a cue with this last neuron is about as large as a take. One whose size is unknown passes. */
static bool size_fits(neuron last, int memory)
{
    if (resize(&last, 1) == ZERO) {
        return true;
    }

#if HAS_ACCELERATION
    const neuron gaps = tail_gaps(last, memory);
    if (larger(fabsf(SIZE_UNIT * gaps.y), fabsf(TURN_UNIT * gaps.z)) >= LOG_SIZE_RATIO) {
        return false;
    }

#endif
    return are_within(travel_in(last), travel_of(memory), TRAVEL_RATIO);
}
