/* The spotter: counts readings, tells movement from pauses, and offers each motion as a gesture. */

/* Speed is measured over at least this long, since between two fast readings it would be mostly noise. */
#define TICK_SECONDS 0.015f

/* After this long without a usable reading, nothing is known of the path in between. */
#define GAP_SECONDS 0.5f

/* The sensor is still under this speed, in radians a second. */
#define MOVING_SPEED 0.5f

/* A gentle gesture lingers at its corners. So a pause is as long as the motion would take to turn this far at its top
 * speed, within these seconds. */
#define PAUSE_RADIANS 1.0f
#define SHORTEST_PAUSE 0.25f
#define LONGEST_PAUSE 0.45f

/* No gyroscope measures this, in radians a second. */
#define FASTEST_RATE 1000.0f

/* As a ratio of travels: between two pauses, every take is compared. */
#define ANY_RATIO 1e30f

/* Ends any motion, and settles every gesture that waits. */
static void end_motion(qrpnn_spotter *spotter)
{
    if (spotter->peak_speed > 0 && spotter->mode != QRPNN_CONTINUOUS && spotter->trail.moved_count > 1) {
        offer(spotter, 0, spotter->trail.moved_count - 1, ANY_RATIO);
    }

    spotter->peak_speed = 0;
    while (spotter->settled_count < spotter->waiting_count) {
        settle_next(spotter);
    }
}

/* The next reading starts a new path. */
static void end_path(qrpnn_spotter *spotter)
{
    end_motion(spotter);
    spotter->trail.count = 0;
    spotter->unread = 0;
}

/* Follows the sensor to its latest orientation, which it reached in this time. */
static void follow(qrpnn_spotter *spotter, float seconds)
{
    /* An angle is twice its distance on the unit sphere. */
    const float speed = 2 * distance_between(spotter->tick, spotter->orientation) / seconds;
    const bool moving = speed > MOVING_SPEED;
    spotter->still = moving ? 0 : spotter->still + seconds;
    spotter->peak_speed = moving && speed > spotter->peak_speed ? speed : spotter->peak_speed;
    if (spotter->mode == QRPNN_CONTINUOUS && spotter->peak_speed > 0) {
        follow_continuously(spotter);
    } else {
        const bool full = extend_trail(spotter, spotter->trail.spacing);
        spotter->trail.moved_count = moving ? spotter->trail.count : spotter->trail.moved_count;
        if (full) {
            thin_trail(&spotter->trail);
        }
    }

    const float still = spotter->still;
    if (still > LONGEST_PAUSE || (still > SHORTEST_PAUSE && still * spotter->peak_speed > PAUSE_RADIANS)) {
        end_motion(spotter);
    }

    if (spotter->peak_speed <= 0) {
        restart_trail(spotter);
    }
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
        follow(spotter, spotter->tick_age);
    }

    spotter->tick = spotter->orientation;
    spotter->tick_age = 0;
}

/* A time step that is NaN or negative counts as none. */
static void count_reading(qrpnn_spotter *spotter, float seconds)
{
    spotter->readings++;
    spotter->unread += bits_of(seconds) <= INFINITY_BITS ? seconds : 0;
    if (spotter->unread > GAP_SECONDS) {
        end_path(spotter);
    }
}

void model_start(qrpnn_spotter *spotter, qrpnn_spot_mode mode, const qrpnn_options *options)
{
    memset(spotter, 0, sizeof *spotter);
    spotter->mode = mode;
    spotter->min_similarity = has_minimum(options) ? options->min_similarity : 0;
}

bool model_push(qrpnn_spotter *spotter, qrpnn_quaternion orientation, float seconds, qrpnn_gesture *gesture)
{
    count_reading(spotter, seconds);
    if (resize(&orientation, 1) == USABLE) {
        spotter->orientation = orientation;
        advance(spotter);
    }

    return report(spotter, gesture);
}

bool model_push_rates(qrpnn_spotter *spotter, float x, float y, float z, float seconds, qrpnn_gesture *gesture)
{
    const float rates[3] = {x, y, z}, square = x * x + y * y + z * z;
    count_reading(spotter, seconds);
    if (is_finite(square) && square <= FASTEST_RATE * FASTEST_RATE) {
        integrate(spotter, rates, spotter->unread);
        advance(spotter);
    }

    return report(spotter, gesture);
}

bool model_flush(qrpnn_spotter *spotter, qrpnn_gesture *gesture)
{
    end_path(spotter);
    return report(spotter, gesture);
}
