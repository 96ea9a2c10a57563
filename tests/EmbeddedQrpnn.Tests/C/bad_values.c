/* Gives each call a value that is not finite, and prints what it answers. This file is built without -ffast-math. */
#include "gestures.h"
#include "icons.h"
#include "poses.h"
#include "shakes.h"

#include <math.h>
#include <stdio.h>

#define STEP 0.01f
#define STROKE 100 /* Readings in a gesture, and in the rest on either side of it. */
#define FULL_TURN 6.2831853f

/* Where the bad value goes. */
typedef enum {
    ORIENTATION,
    RATE,
    ACCELERATION,
    TIME_STEP
} place;

static qrpnn_spotter spotter;

static bool push(place where, float phase, float extra, qrpnn_gesture *gesture)
{
    const float half_angle = 0.3f * (1 - cosf(phase));
    const qrpnn_quaternion pose = {sinf(half_angle), where == ORIENTATION ? extra : 0, 0, cosf(half_angle)};
    switch (where) {
    case RATE:
        return gestures_push_rates(&spotter, 0.6f * FULL_TURN * sinf(phase), extra, 0, STEP, gesture);
    case ACCELERATION:
        return shakes_push_acceleration(&spotter, sinf(phase), extra, 1, STEP, gesture);
    default:
        return gestures_push(&spotter, pose, where == TIME_STEP ? STEP + extra : STEP, gesture);
    }
}

/* Makes three strokes, with the bad value in the rest before the first. */
static void spot(place where, float bad)
{
    qrpnn_gesture gesture;
    (where == ACCELERATION ? shakes_start : gestures_start)(&spotter, QRPNN_AT_PAUSES, NULL);
    for (int reading = 0; reading < 9 * STROKE; reading++) {
        const float phase = reading / STROKE % 3 == 1 ? FULL_TURN * (float)(reading % STROKE) / STROKE : 0;
        if (push(where, phase, reading == STROKE / 2 ? bad : 0, &gesture)) {
            printf("found ");
        }
    }

    puts(".");
}

static void recall(float bad)
{
    static icons_workspace work;
    static float cue[ICONS_PATTERN_LENGTH], state[ICONS_PATTERN_LENGTH];
    const qrpnn_options options = {bad, 0, 0, false};
    icons_copy_memory(1, cue);
    printf("bad minimum: %d\n", icons_recall(cue, state, &work, &options).status == QRPNN_RECALLED);

    cue[ICONS_PATTERN_LENGTH / 2] = bad;
    printf("bad cue: %d %d\n", icons_classify(cue, &work, NULL).label,
           icons_recall(cue, state, &work, NULL).status == QRPNN_INVALID_CUE);
}

static void encode(float bad)
{
    static float pattern[POSES_PATTERN_LENGTH];
    const qrpnn_quaternion readings[] = {{bad, 0, 0, 1}, {0, 0, bad, 1}};
    printf("encoded: %d\n", poses_encode(readings, 2, pattern));
}

int main(void)
{
    const float bad_values[] = {NAN, INFINITY};
    for (int i = 0; i < 2; i++) {
        recall(bad_values[i]);
        encode(bad_values[i]);
        for (place where = ORIENTATION; where <= TIME_STEP; where++) {
            spot(where, bad_values[i]);
        }
    }

    return 0;
}
