/*
 * The trail of an accelerometer. Its travel is time, and each point is a slot: the mean of the readings since the point
 * before. The first slot only marks the start. The latest reading waits, as a slot, in the orientation and the tick.
 */

#define MOST_SLOTS (MOST_POINTS / 2)
#define KEPT_POINTS 96

/* In seconds: readings at up to 66 Hz keep a slot each. */
#define FINEST_SPACING 0.015f

static inline float *slot_at(qrpnn_trail *trail, int slot)
{
    return (float *)trail->points + slot * SLOT_LENGTH;
}

static void merge_slot(const float *from, float *into)
{
    into[SECONDS_AT] += from[SECONDS_AT];
    const float share = from[SECONDS_AT] / into[SECONDS_AT];
    for (int part = 0; part < MODEL_AXES; part++) {
        into[part] += share * (from[part] - into[part]);
    }
}

/* Keeps only what a motion that began now would reach back to. No gesture may be unsettled. */
static void restart_trail(qrpnn_spotter *spotter)
{
    qrpnn_trail *trail = &spotter->trail;
    int first = 0;
    if (trail->count == 0) {
        trail->travels[0] = 0;
        trail->stamps[trail->count++] = spotter->readings - 1;
    }

    while (first + 1 < trail->count && trail->travels[trail->count - 1] - trail->travels[first + 1] >= LEAD_SECONDS) {
        first++;
    }

    drop_points(trail, first, 2);
    spotter->last_tried = spotter->settled_end = 0;
    trail->spacing = FINEST_SPACING;
}

/* Adds the latest reading to the last slot, or to a new one if that has its time. Returns whether they are then full.
 */
static bool extend_trail(qrpnn_spotter *spotter, float spacing)
{
    qrpnn_trail *trail = &spotter->trail;
    float latest[SLOT_LENGTH];
    int last = trail->count - 1;
    store(latest, spotter->orientation);
    store(latest + 4, spotter->tick);
    if (last == 0 || slot_at(trail, last)[SECONDS_AT] >= spacing) {
        last = trail->count++;
        memset(slot_at(trail, last), 0, sizeof latest);
        trail->travels[last] = trail->travels[last - 1];
    }

    merge_slot(latest, slot_at(trail, last));
    trail->travels[last] += latest[SECONDS_AT];
    trail->stamps[last] = spotter->readings - 1;
    return trail->count == MOST_SLOTS;
}

/* Makes room by joining each two slots. */
static void thin_trail(qrpnn_trail *trail)
{
    for (int slot = 1; slot <= MOST_SLOTS / 2; slot++) {
        const int later = 2 * slot < MOST_SLOTS ? 2 * slot : MOST_SLOTS - 1;
        memmove(slot_at(trail, slot), slot_at(trail, 2 * slot - 1), SLOT_LENGTH * sizeof(float));
        if (later == 2 * slot) {
            merge_slot(slot_at(trail, later), slot_at(trail, slot));
        }

        trail->travels[slot] = trail->travels[later];
        trail->stamps[slot] = trail->stamps[later];
    }

    trail->count = MOST_SLOTS / 2 + 1;
    trail->moved_count = trail->moved_count / 2 + 1;
    trail->spacing = trail->travels[MOST_SLOTS / 2] / (float)trail->count;
}

/* Makes room by dropping the oldest slots. Returns how much less the travel then is. */
static float slide_trail(qrpnn_trail *trail)
{
    return drop_points(trail, MOST_SLOTS - KEPT_POINTS, 2);
}

/* Encodes the slots between two points into the warping's take. */
static void encode_trail(qrpnn_spotter *spotter, int first, int last)
{
    const series slots = {slot_at(&spotter->trail, first + 1), (size_t)(last - first), 0};
    encode_series(slots, spotter->warping.take, &spotter->warping);
}
