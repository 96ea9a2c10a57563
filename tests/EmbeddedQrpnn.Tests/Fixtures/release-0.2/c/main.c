/* Uses the C of a model of pictures and of one of gestures, and reports what it saw. */
#include "classes.h"
#include "gestures.h"

#include <stdio.h>

static classes_workspace work;
static gestures_workspace gesture_work;
static qrpnn_spotter spotter;

static void name_class(int memory)
{
    uint8_t pixels[3 * CLASSES_IMAGE_WIDTH * CLASSES_IMAGE_HEIGHT];
    float cue[CLASSES_PATTERN_LENGTH], values[CLASSES_VALUE_LENGTH];
    const qrpnn_frame frame = {pixels, CLASSES_IMAGE_WIDTH, CLASSES_IMAGE_HEIGHT, QRPNN_BGR24, 0, {0, 0, 0, 0}};
    qrpnn_offset offset;
    qrpnn_match best[2];
    classes_copy_picture(memory, pixels, QRPNN_BGR24);
    for (size_t at = 0; at < sizeof pixels; at++) {
        pixels[at] = (uint8_t)(pixels[at] / 2u + at * 37 % 11);
    }

    classes_encode(&frame, cue, &work, 1, &offset);
    const qrpnn_classification found = classes_classify(cue, &work, NULL);
    classes_rank(cue, best, 2, &work);
    classes_interpolate(cue, values, &work);
    printf("%d %d %d %s %.2f %d", offset.x, offset.y, found.accepted, classes_label_name(found.label), (double)found.score, best[1].index);
    printf(" %.2f %d\n", (double)values[0], classes_recall(cue, cue, &work, NULL).index);
}

int main(void)
{
    qrpnn_quaternion q;
    qrpnn_gesture gesture;
    printf("%d %d %d\n", classes_self_test(&work), gestures_self_test(&gesture_work), CLASSES_LABEL_HEART);
    printf("%d %d %d %d\n", (int)sizeof spotter, (int)sizeof(qrpnn_classification), (int)sizeof(qrpnn_options), (int)sizeof(qrpnn_result));
    for (int memory = 0; memory < 4; memory++) {
        name_class(memory);
    }

    while (scanf("%f,%f,%f,%f", &q.x, &q.y, &q.z, &q.w) == 4) {
        gestures_push(&spotter, q, 0.01f, &gesture);
    }

    while (gestures_flush(&spotter, &gesture)) {
        printf("%s %.2f\n", gestures_label_name(gesture.label), (double)gesture.score);
    }

    return 0;
}
