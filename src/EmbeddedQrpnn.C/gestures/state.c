/* The layout of qrpnn_spotter never changes, so what it lacks lies in the last places of the trail's arrays. */

#define MOST_POINTS (QRPNN_MOST_POINTS - 8)

/* For orientations, the last reading and the step to it; for an accelerometer, its quick and its slow mean. */
#define RECENT(spotter) ((spotter)->trail.points + MOST_POINTS)

enum {
    NOISE_TALLY,
    BATCH_RUN,
    BATCH_SECONDS,
    BATCH_READINGS,
    BATCH_WEIGHT,
    STEADY_SECONDS
};
#define MEASURE(spotter, which) ((spotter)->trail.travels[MOST_POINTS + (which)])

/* Whether the motion has held a gesture, has lost its start, and ended at the last reading; and its ends. */
enum {
    MOTION_FOUND,
    MOTION_CUT,
    MOTION_ENDED,
    MOTION_START,
    MOTION_END,
    SPEEDING
};
#define NOTE(spotter, which) ((spotter)->trail.stamps[MOST_POINTS + (which)])

/* When there were rates that no gyroscope measures: at the last reading, earlier in this motion, or in the last one. */
enum {
    NOT_SPEEDING,
    SPEEDING_NOW,
    SPEEDING_EARLIER,
    SPEEDING_ENDED
};

/* Drops the oldest points. Travel is then measured from the new first; returns how much less it is. */
static float drop_points(qrpnn_trail *trail, int dropped, int quaternions_each)
{
    const float origin = trail->travels[dropped];
    trail->count -= dropped;
    memmove(trail->points, trail->points + quaternions_each * dropped,
            (size_t)(quaternions_each * trail->count) * sizeof *trail->points);
    for (int point = 0; point < trail->count; point++) {
        trail->stamps[point] = trail->stamps[dropped + point];
        trail->travels[point] = trail->travels[dropped + point] - origin;
    }

    return origin;
}
