/* Continuous spotting: after each stride, offers the stretches of path that end here and are as long as some take. */

/* Each window is this much longer than the last, and is compared with the takes within the second ratio of it. */
#define GROWTH 1.15f
#define NEAR_RATIO 1.3f

/* The shortest take is this many strides long, and this many of the trail's spacings. */
#define STRIDES 32.0f
#define SPACINGS 48.0f

/* Takes that are this many times shorter than the longest are not looked for, which bounds the windows at 30. */
#define WIDEST_RANGE 40.0f

static bool has_near_take(float travel)
{
    int memory = 0;
    while (memory < MODEL_MEMORIES && !are_within(travel, travel_of(memory), NEAR_RATIO)) {
        memory++;
    }

    return memory < MODEL_MEMORIES;
}

static void offer_windows(qrpnn_spotter *spotter, float length, float longest)
{
    const float *travels = spotter->trail.travels;
    const int last = spotter->trail.count - 1;
    for (int first = last; length < longest && first > 0; length *= GROWTH) {
        const int earlier = first;
        while (first > 0 && travels[last] - travels[first - 1] <= length) {
            first--;
        }

        if (first < earlier && has_near_take(travels[last] - travels[first])) {
            take_stretch(spotter, first, last);
            offer(spotter, first, last, NEAR_RATIO);
        }
    }
}

static void follow_continuously(qrpnn_spotter *spotter)
{
    float shortest = TRAVEL_UNIT * LONGEST_TRAVEL, longest = 0;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        shortest = smaller(shortest, travel_of(memory));
        longest = larger(longest, travel_of(memory));
    }

    if (longest <= 0) {
        return;
    }

    shortest = larger(shortest, longest / WIDEST_RANGE);
    const float spacing = larger(shortest / SPACINGS, longest * NEAR_RATIO / (float)KEPT_POINTS);
    if (extend_trail(spotter, larger(spacing, FINEST_SPACING))) {
        move_back(spotter, slide_trail(&spotter->trail));
        NOTE(spotter, MOTION_CUT) = true;
    }

    const float travelled = spotter->trail.travels[spotter->trail.count - 1];
    if (travelled - spotter->last_tried >= shortest / STRIDES) {
        spotter->last_tried = travelled;
        offer_windows(spotter, shortest / GROWTH, longest * NEAR_RATIO);
        settle_old(spotter, travelled, longest * GROWTH);
    }
}
