/*
 * Plays a log through a model's spotter, and counts what each reading takes.
 * A line holds one reading's numbers. The build sets NAME, LOG, HERTZ and MODE, and RATES if those are a gyroscope's.
 */
#include "board/tally.h"
#include "subject.h"

#include <stdio.h>

#define SECONDS_A_READING (1.0f / HERTZ)

#if defined(SUBJECT_AXES) || defined(RATES)
#define VALUES 3
#else
#define VALUES 4
#endif

static qrpnn_spotter spotter;
static float values[VALUES];
static int spotted;

static void push(void)
{
    qrpnn_gesture gesture;
#if defined(SUBJECT_AXES)
    spotted += subject_push_acceleration(&spotter, values[0], values[1], values[2], SECONDS_A_READING, &gesture);
#elif defined(RATES)
    spotted += subject_push_rates(&spotter, values[0], values[1], values[2], SECONDS_A_READING, &gesture);
#else
    const qrpnn_quaternion orientation = {.w = values[0], .x = values[1], .y = values[2], .z = values[3]};
    spotted += subject_push(&spotter, orientation, SECONDS_A_READING, &gesture);
#endif
}

static bool read_values(FILE *log)
{
    int count = 0;
    while (count < VALUES && fscanf(log, "%f,", &values[count]) == 1) {
        count++;
    }

    return count == VALUES;
}

int main(void)
{
    tally pushing = {.name = NAME, .call = push};
    FILE *log = fopen(LOG, "r");
    subject_start(&spotter, MODE, NULL);
    while (log != NULL && read_values(log)) {
        run(&pushing);
    }

    for (qrpnn_gesture gesture; subject_flush(&spotter, &gesture);) {
        spotted++;
    }

    print(&pushing);
    printf("    In %lu readings, spotted %d gestures.\n", pushing.calls, spotted);
    return spotted > 0 && pushing.stack_bytes <= SUBJECT_STACK_BYTES ? 0 : 1;
}
