/* The sensor's recent path. Its points are spaced by travel, so its size does not depend on the rate. */

/* Above the encoding's jitter, so that it keeps every point. */
#define FINEST_SPACING (1.2f * JITTER)

/* When the trail is full and slides on, it keeps this many points. */
#define KEPT_POINTS (3 * QRPNN_MOST_POINTS / 4)

static void add_point(qrpnn_spotter *spotter, float travel)
{
    qrpnn_trail *trail = &spotter->trail;
    trail->points[trail->count] = spotter->orientation;
    trail->travels[trail->count] = travel;
    trail->stamps[trail->count++] = spotter->readings - 1;
}

/* Starts again from the latest orientation. No gesture may be unsettled. */
static void restart_trail(qrpnn_spotter *spotter)
{
    spotter->last_tried = spotter->settled_end = 0;
    spotter->trail.spacing = FINEST_SPACING;
    spotter->trail.count = 0;
    add_point(spotter, 0);
}

/* Adds the latest orientation, if it is far enough from the last point. Returns whether the trail is then full. */
static bool extend_trail(qrpnn_spotter *spotter, float spacing)
{
    const int last = spotter->trail.count - 1;
    const float step = distance_between(spotter->trail.points[last], spotter->orientation);
    if (step > spacing) {
        add_point(spotter, spotter->trail.travels[last] + step);
    }

    return spotter->trail.count == QRPNN_MOST_POINTS;
}

/* Makes room by keeping every second point of the whole path. */
static void thin_trail(qrpnn_trail *trail)
{
    trail->count = QRPNN_MOST_POINTS / 2;
    for (int point = 1; point < trail->count; point++) {
        trail->points[point] = trail->points[2 * point];
        trail->stamps[point] = trail->stamps[2 * point];
        trail->travels[point] =
            trail->travels[point - 1] + distance_between(trail->points[point - 1], trail->points[point]);
    }

    trail->moved_count = (trail->moved_count + 1) / 2;
    trail->spacing *= 2;
}

/* Makes room by dropping the oldest points. Travel is then measured from the new first; returns how much less it is. */
static float slide_trail(qrpnn_trail *trail)
{
    const int dropped = QRPNN_MOST_POINTS - KEPT_POINTS;
    const float origin = trail->travels[dropped];
    trail->count = KEPT_POINTS;
    for (int point = 0; point < KEPT_POINTS; point++) {
        trail->points[point] = trail->points[dropped + point];
        trail->stamps[point] = trail->stamps[dropped + point];
        trail->travels[point] = trail->travels[dropped + point] - origin;
    }

    return origin;
}
