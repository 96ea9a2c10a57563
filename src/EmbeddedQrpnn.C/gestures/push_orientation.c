/* The way into a spotter for orientations, and for a gyroscope alone. */

/* Speed is measured over at least this long, since between two fast readings it would be mostly noise. */
#define TICK_SECONDS 0.015f

/* A sensor is noisy once so many more of its steps turn back than not. Shorter steps than the second are no trouble. */
#define NOISY_TALLY 8.0f
#define QUIET_STEP 0.003f

/* Its orientations are then smoothed over this time, and what is left of the noise stays under this speed. */
#define SMOOTHING_SECONDS 0.04f
#define NOISE_SPEED 0.35f

static inline bool is_noisy(const qrpnn_spotter *spotter)
{
    return MEASURE(spotter, NOISE_TALLY) >= NOISY_TALLY;
}

/* Moves the orientation to a reading, or towards it. A motion hides the noise, so it does not end the smoothing. */
static void take_orientation(qrpnn_spotter *spotter, neuron reading)
{
    neuron *last = RECENT(spotter), *last_step = last + 1;
    float *tally = &MEASURE(spotter, NOISE_TALLY);
    reading = beside(reading, *last);
    const neuron step = blend(reading, 1, *last, -1);
    const bool is_quiet = dot(step, step) < QUIET_STEP * QUIET_STEP;
    if (!is_quiet && dot(step, *last_step) < 0) {
        *tally = *tally + 1 >= NOISY_TALLY ? 2 * NOISY_TALLY : *tally + 1;
    } else if (is_quiet || !is_noisy(spotter)) {
        *tally = *tally == NOISY_TALLY ? 0 : larger(0, *tally - 1);
    }

    *last = reading;
    *last_step = step;
    if (is_noisy(spotter) && spotter->trail.count > 0) {
        const float share = spotter->unread / (spotter->unread + SMOOTHING_SECONDS);
        reading = unit(blend(spotter->orientation, 1 - share, reading, share));
    }

    spotter->orientation = reading;
}

static void integrate(qrpnn_spotter *spotter, const float *rates)
{
    /* The turn is (tan(a) * axis, 1), for half the angle a. The series is within 0.1% up to a turn of 60 degrees. */
    neuron turn = {rates[0], rates[1], rates[2], 0};
    turn = scaled(turn, spotter->unread / 2);
    const float square = dot(turn, turn);
    turn = scaled(turn, 1 + square * (1 / 3.0f + square * (2 / 15.0f)));
    turn.w = 1;

    const bool is_first = dot(spotter->orientation, spotter->orientation) == 0;
    spotter->orientation = unit(product(is_first ? identity : spotter->orientation, turn));
}

/* Passes a new orientation on, at a steady pace. */
static void advance(qrpnn_spotter *spotter)
{
    spotter->tick_age += spotter->unread;
    spotter->unread = 0;
    if (spotter->trail.count == 0) {
        restart_trail(spotter);
    } else if (spotter->tick_age < TICK_SECONDS) {
        return;
    } else {
        /* An angle is twice its distance on the unit sphere. */
        const float speed = 2 * distance_between(spotter->tick, spotter->orientation) / spotter->tick_age;
        const bool moves = speed > MOVING_SPEED && (speed > NOISE_SPEED || !is_noisy(spotter));
        follow(spotter, moves ? speed : 0, spotter->tick_age);
    }

    spotter->tick = spotter->orientation;
    spotter->tick_age = 0;
}

bool model_push(qrpnn_spotter *spotter, qrpnn_quaternion orientation, float seconds, qrpnn_gesture *gesture)
{
    count_reading(spotter, seconds);
    if (resize(&orientation, 1) == USABLE) {
        take_orientation(spotter, orientation);
        advance(spotter);
    }

    return report(spotter, gesture);
}

bool model_push_rates(qrpnn_spotter *spotter, float x, float y, float z, float seconds, qrpnn_gesture *gesture)
{
    float rates[3] = {x, y, z};
    count_reading(spotter, seconds);
    if (take_rates(spotter, rates)) {
        integrate(spotter, rates);
        advance(spotter);
    }

    return report(spotter, gesture);
}
