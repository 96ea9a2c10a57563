/*
 * The gestures that are found and not yet reported, oldest first. Until one is settled, a stretch that overlaps it and
 * explains the movement better takes its place. That is how each gesture is reported once.
 */

/* Two gestures in a row may share this much of the shorter one. */
#define SHARED 0.2f

static float threshold_for(const qrpnn_spotter *spotter, int memory)
{
    (void)memory;
    return spotter->min_similarity != 0 ? spotter->min_similarity : THRESHOLD_OF(memory);
}

/* The most similar of the takes whose travel is within a ratio, or -1. One under every threshold is abandoned. */
static int nearest_take(qrpnn_spotter *spotter, float travel, float among, float *best)
{
    int nearest = -1;
    *best = 1;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        *best = smaller(*best, threshold_for(spotter, memory));
    }

    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        float similarity = are_within(travel, travel_of(memory), among)
                               ? warped_similarity(memory, &spotter->warping, *best)
                               : HOPELESS;
        if (similarity > *best || (nearest < 0 && similarity == *best)) {
            *best = similarity;
            nearest = memory;
        }
    }

    return nearest;
}

/* Where a stretch goes, in place of all that it overlaps; or -1 if together they have more merit. */
static int find_place(const qrpnn_spotter *spotter, float start, float travel, float merit)
{
    if (spotter->settled_end - start > SHARED * travel) {
        return -1;
    }

    int place = spotter->waiting_count;
    for (; place > spotter->settled_count; place--) {
        const qrpnn_candidate *other = &spotter->waiting[place - 1];
        if (other->end_travel - start <= SHARED * smaller(travel, other->end_travel - other->start_travel)) {
            break;
        }

        merit -= other->merit;
    }

    return merit > 0 && place < QRPNN_MOST_WAITING ? place : -1;
}

/* Makes the trail between two points the cue. */
static void take_stretch(qrpnn_spotter *spotter, int first, int last)
{
    encode_trail(spotter, first, last);
    set_motion(spotter->warping.take, &spotter->warping);
}

/* Compares that stretch with the takes. If the nearest accepts it, it competes with those that wait. */
static void offer(qrpnn_spotter *spotter, int first, int last, float among)
{
    const qrpnn_trail *trail = &spotter->trail;
    const float start = trail->travels[first], end = trail->travels[last], travel = end - start;

    float similarity;
    const int nearest = nearest_take(spotter, travel, among, &similarity);
    if (nearest < 0 || !size_fits(spotter->warping.cue[2 * QRPNN_STEPS], nearest)) {
        return;
    }

    /* A perfect fit counts for twice its length, and one at the threshold for once. Outrunning the take gains nothing.
     */
    const float threshold = threshold_for(spotter, nearest);
    const float shortfall = threshold < 1 ? (1 - similarity) / (1 - threshold) : 0;
    const float merit = smaller(travel, travel_of(nearest)) * (2 - shortfall);
    const int place = similarity >= threshold ? find_place(spotter, start, travel, merit) : -1;
    if (place >= 0) {
        const qrpnn_candidate candidate = {
            {LABEL_AT(nearest), similarity, trail->stamps[first], trail->stamps[last]}, merit, start, end};
        spotter->waiting[place] = candidate;
        spotter->waiting_count = place + 1;
        NOTE(spotter, MOTION_FOUND) = true;
    }
}

static void settle_next(qrpnn_spotter *spotter)
{
    spotter->settled_end = spotter->waiting[spotter->settled_count++].end_travel;
}

/* Settles the oldest once no window reaches back to its start any more, or if there is no more room. */
static void settle_old(qrpnn_spotter *spotter, float travelled, float reach)
{
    if (spotter->settled_count == spotter->waiting_count) {
        return;
    }

    const qrpnn_candidate *oldest = &spotter->waiting[spotter->settled_count];
    const float start = oldest->start_travel, end = oldest->end_travel;
    const bool left_behind = travelled - start > reach && travelled - end > SHARED * (end - start);
    if (left_behind || spotter->waiting_count == QRPNN_MOST_WAITING) {
        settle_next(spotter);
    }
}

/* Follows the trail when its travel comes to be measured from a later point. */
static void move_back(qrpnn_spotter *spotter, float travel)
{
    spotter->last_tried -= travel;
    spotter->settled_end = larger(0, spotter->settled_end - travel);
    for (int place = 0; place < spotter->waiting_count; place++) {
        spotter->waiting[place].start_travel -= travel;
        spotter->waiting[place].end_travel -= travel;
    }
}

/* Reports the oldest settled gesture, if there is one. */
static bool report(qrpnn_spotter *spotter, qrpnn_gesture *gesture)
{
    if (spotter->settled_count == 0) {
        return false;
    }

    *gesture = spotter->waiting[0].gesture;
    memmove(spotter->waiting, spotter->waiting + 1, (QRPNN_MOST_WAITING - 1) * sizeof(qrpnn_candidate));
    spotter->settled_count--;
    spotter->waiting_count--;
    return true;
}
