/* The spotter: counts readings, tells movement from pauses, and offers each motion as a gesture. */

#if HAS_ACCELERATION
/* A motion that takes less time than this is not worth explaining. */
#define TWITCH 0.25f
#else
/* A motion that travels less than this is not worth explaining. */
#define TWITCH 0.09f

/* After this long without a usable reading, nothing is known of the path in between. */
#define GAP_SECONDS 0.5f
#endif

/* A gentle gesture lingers at its corners. So a pause is as long as it would take to turn this far at its top speed. */
#define PAUSE_RADIANS 1.0f

/* As a ratio of travels: between two pauses, every take is compared. */
#define ANY_RATIO 1e30f

/* Ends any motion, and settles every gesture that waits. Windows have already seen a continuous one. */
static void end_motion(qrpnn_spotter *spotter)
{
    const int last = spotter->trail.moved_count - 1;
    if (spotter->peak_speed > 0 && last > 0 && !NOTE(spotter, MOTION_CUT)) {
        take_stretch(spotter, 0, last);
        NOTE(spotter, MOTION_ENDED) = spotter->trail.travels[last] > TWITCH;
        NOTE(spotter, MOTION_START) = spotter->trail.stamps[0];
        NOTE(spotter, MOTION_END) = spotter->trail.stamps[last];
        if (spotter->mode != QRPNN_CONTINUOUS) {
            offer(spotter, 0, last, ANY_RATIO);
        }
    }

    spotter->peak_speed = 0;
    NOTE(spotter, MOTION_CUT) = false;
    NOTE(spotter, SPEEDING) = NOTE(spotter, SPEEDING) == SPEEDING_EARLIER ? SPEEDING_ENDED : NOTE(spotter, SPEEDING);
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

/* Follows the sensor to its latest reading, which it reached in this time. Its speed is 0 unless it moves. */
static void follow(qrpnn_spotter *spotter, float speed, float seconds)
{
    if (speed > 0 && spotter->peak_speed <= 0) {
        NOTE(spotter, MOTION_FOUND) = false;
    }

    spotter->still = speed > 0 ? 0 : spotter->still + seconds;
    spotter->peak_speed = larger(speed, spotter->peak_speed);
    const bool has_windows = spotter->mode == QRPNN_CONTINUOUS && spotter->peak_speed > 0;
    if (has_windows) {
        follow_continuously(spotter);
    }

    const bool full = !has_windows && extend_trail(spotter, spotter->trail.spacing);
    spotter->trail.moved_count = speed > 0 ? spotter->trail.count : spotter->trail.moved_count;
    if (full) {
        thin_trail(&spotter->trail);
    }

    const float still = spotter->still;
    if (still > LONGEST_PAUSE || (still > SHORTEST_PAUSE && still * spotter->peak_speed > PAUSE_RADIANS)) {
        end_motion(spotter);
    }

    if (spotter->peak_speed <= 0) {
        restart_trail(spotter);
    }
}

/* What every call does first. */
static void begin_call(qrpnn_spotter *spotter)
{
    const bool is_speeding = NOTE(spotter, SPEEDING) == SPEEDING_NOW || NOTE(spotter, SPEEDING) == SPEEDING_EARLIER;
    NOTE(spotter, SPEEDING) = is_speeding ? SPEEDING_EARLIER : NOT_SPEEDING;
    NOTE(spotter, MOTION_ENDED) = false;
}

/* A time step that is NaN or negative counts as none. */
static void count_reading(qrpnn_spotter *spotter, float seconds)
{
    begin_call(spotter);
    spotter->readings++;
    spotter->unread += bits_of(seconds) <= INFINITY_BITS ? even_step(spotter, seconds) : 0;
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

bool model_flush(qrpnn_spotter *spotter, qrpnn_gesture *gesture)
{
    begin_call(spotter);
    end_path(spotter);
    return report(spotter, gesture);
}
