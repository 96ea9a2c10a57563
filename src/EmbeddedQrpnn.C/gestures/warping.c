/*
 * Compares a motion with a take under dynamic time warping. The similarity is 1 less the cheapest path's cost, scaled
 * so that without warping it is a weighted overlap.
 */

#define STEP_LENGTH 8
#define TRAVEL_AT (QRPNN_STEPS * STEP_LENGTH)

/* A row of costs holds the band, with a cell on each side that no path may use. */
#define COLUMNS (2 * QRPNN_BAND + 3)
#define DIAGONAL (QRPNN_BAND + 1)

#define PLACE_WEIGHT 2.0f
#if HAS_ACCELERATION
#define DIRECTION_WEIGHT (MODEL_AXES / 3.0f)
#else
#define DIRECTION_WEIGHT 0.5f
#endif

/* Keeps rounding from abandoning a take that would tie. */
#define SLACK 1e-4f

#include "gestures/sizes.c"

#if HAS_ROUNDED_LEVELS
#if QRPNN_SOFT_FLOAT && CAN_OVERLAY
#include "gestures/integer_steps.c"
#else
#include "gestures/float_steps.c"
#endif
#else
#include "gestures/float_steps.c"
#endif

static inline cost cheaper(cost first, cost second)
{
    return first < second ? first : second;
}

static inline cost *costs_in_row(qrpnn_warping *warping, int row)
{
    return (cost *)warping->costs[row];
}

static void normalise_motion(float *pattern)
{
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += 4) {
        store(pattern + at, unit(load(pattern + at)));
    }
}

/* Takes in a finite cue. False if none of its steps is known. */
static bool set_motion(const float *cue, qrpnn_warping *warping)
{
    cost total = 0;
    for (int step = 0; step < QRPNN_STEPS; step++, cue += STEP_LENGTH) {
        cost weight = set_neuron(warping, 2 * step, load(cue), PLACE_WEIGHT) ? to_cost(PLACE_WEIGHT) : 0;
        weight += set_neuron(warping, 2 * step + 1, load(cue + 4), DIRECTION_WEIGHT) ? to_cost(DIRECTION_WEIGHT) : 0;
        ((cost *)warping->weights)[step] = weight;
        total += weight;
    }

    warping->cue[2 * QRPNN_STEPS] = load(cue);
    warping->total_weight = from_cost(total);
    return total > 0;
}

/* The take whose places best fit the cue's at a few steps, without warping. */
static int guess_take(const qrpnn_warping *warping)
{
    const size_t apart = 6;
    int guess = 0;
    cost best = 0;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        cost fit = 0;
        for (size_t step = apart / 2; step < QRPNN_STEPS; step += apart) {
            fit += likeness(warping, memory, step);
        }

        if (fit > best) {
            guess = memory;
            best = fit;
        }
    }

    return guess;
}

/* Matches one of the cue's steps with the take's steps in its band, and returns the row's lowest cost. */
static cost fill_row(int memory, int step, cost limit, qrpnn_warping *warping)
{
    const cue_step own = step_of_cue(warping, step);
    const cost *above = costs_in_row(warping, step);
    cost *row = costs_in_row(warping, step + 1), lowest = UNREACHABLE;
    row[0] = row[COLUMNS - 1] = UNREACHABLE;
    for (int column = 1; column < COLUMNS - 1; column++) {
        /* Costs only grow along a path, so a cell that can be reached only above the limit is not computed. */
        const int matched = step + column - DIAGONAL;
        const cost before = cheaper(row[column - 1], cheaper(above[column], above[column + 1]));
        if (before > limit || matched < 0 || matched >= QRPNN_STEPS) {
            row[column] = UNREACHABLE;
            continue;
        }

        const cost added = mismatch(&own, warping, memory, matched);
        row[column] = added > 0 ? before + added : before;
        lowest = cheaper(lowest, row[column]);
    }

    return lowest;
}

/* The cue's similarity to a take, or HOPELESS as soon as it is sure to be below `least`. */
static float warped_similarity(int memory, qrpnn_warping *warping, float least)
{
#if HAS_ACCELERATION
    const float log_size = SIZE_UNIT * tail_gaps(warping->cue[2 * QRPNN_STEPS], memory).y;
    const float most = larger(0, 1 - SIZE_COST * log_size * log_size);
#else
    const float most = 1;
#endif
    const cost limit = to_cost((most + SLACK - larger(least, HOPELESS)) * warping->total_weight);
    for (int column = 0; column < COLUMNS; column++) {
        costs_in_row(warping, 0)[column] = column == DIAGONAL ? 0 : UNREACHABLE;
    }

    /* Most takes are abandoned early, so a step is loaded only once the band reaches it. */
    for (int step = -QRPNN_BAND; step < QRPNN_STEPS; step++) {
        if (step + QRPNN_BAND < QRPNN_STEPS) {
            load_step(warping, memory, (size_t)(step + QRPNN_BAND));
        }

        if (step >= 0 && fill_row(memory, step, limit, warping) > limit) {
            return HOPELESS;
        }
    }

    const cost whole = costs_in_row(warping, QRPNN_STEPS)[DIAGONAL];
    return whole > limit ? HOPELESS : clamped(most - from_cost(whole) / warping->total_weight);
}
