/* The sensor's recent path. Its points are spaced by travel, so its size does not depend on the rate. */

/* Above the encoding's jitter, so that it keeps every point. */
#define FINEST_SPACING (1.2f * JITTER)

/* When the trail is full and slides on, it keeps this many points. */
#define KEPT_POINTS 192

static void add_point(qrpnn_spotter *spotter, float travel)
{
    qrpnn_trail *trail = &spotter->trail;
    const neuron before = trail->count > 0 ? trail->points[trail->count - 1] : spotter->orientation;
    trail->points[trail->count] = beside(spotter->orientation, before);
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

    return spotter->trail.count == MOST_POINTS;
}

/* Makes room by keeping every second point of the whole path. */
static void thin_trail(qrpnn_trail *trail)
{
    trail->count = MOST_POINTS / 2;
    for (int point = 1; point < trail->count; point++) {
        trail->points[point] = trail->points[2 * point];
        trail->stamps[point] = trail->stamps[2 * point];
        trail->travels[point] =
            trail->travels[point - 1] + distance_between(trail->points[point - 1], trail->points[point]);
    }

    trail->moved_count = (trail->moved_count + 1) / 2;
    trail->spacing *= 2;
}

/* Makes room by dropping the oldest points. Returns how much less the travel then is. */
static float slide_trail(qrpnn_trail *trail)
{
    return drop_points(trail, MOST_POINTS - KEPT_POINTS, 1);
}

/* Encodes the path between two points into the warping's take. The trail has measured it already. */
static void encode_trail(qrpnn_spotter *spotter, int first, int last)
{
    const qrpnn_trail *trail = &spotter->trail;
    const float start = trail->travels[first], travel = trail->travels[last] - start;
    for (int sample = 0; sample < SAMPLES && travel > 0; sample++) {
        const float reached = start + (float)sample * (travel / QRPNN_STEPS);
        while (first + 1 < last && trail->travels[first + 1] <= reached) {
            first++;
        }

        const float length = trail->travels[first + 1] - trail->travels[first];
        const float share = length > 0 ? (reached - trail->travels[first]) / length : 0;
        store(spotter->warping.take + 4 * sample, between(trail->points[first], trail->points[first + 1], share));
    }

    encode_samples(travel, spotter->warping.take);
}
