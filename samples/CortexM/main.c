/* Recalls damaged icons on an emulated Cortex-M, and prints what each call takes. */
#include "board/tally.h"
#include "damage.h"
#include "icons.h"

#include <math.h>
#include <stdio.h>

static icons_workspace work;
static uint8_t pixels[ICONS_IMAGE_WIDTH * ICONS_IMAGE_HEIGHT * 3];
static float cue[ICONS_PATTERN_LENGTH], state[ICONS_PATTERN_LENGTH];
static float float_memories[ICONS_MEMORIES][ICONS_PATTERN_LENGTH];
static int answer;

static void encode(void)
{
    const qrpnn_frame frame = {
        .pixels = pixels, .width = ICONS_IMAGE_WIDTH, .height = ICONS_IMAGE_HEIGHT, .format = QRPNN_RGB24};
    icons_encode(&frame, cue, &work, 0, NULL);
}

static void classify(void)
{
    qrpnn_classification found = icons_classify(cue, &work, NULL);
    answer = found.accepted ? found.index : -1;
}

static void recall(void)
{
    qrpnn_result result = icons_recall(cue, state, &work, NULL);
    answer = result.status == QRPNN_RECALLED ? result.index : -1;
}

/* What one would write without the library. It neither normalises the cue nor copies the memory out. */
static void scan_floats(void)
{
    float best = -INFINITY;
    for (int memory = 0; memory < ICONS_MEMORIES; memory++) {
        float sum = 0;
        for (int at = 0; at < ICONS_PATTERN_LENGTH; at++) {
            sum += float_memories[memory][at] * cue[at];
        }

        answer = sum > best ? memory : answer;
        best = sum > best ? sum : best;
    }
}

static int name_icons(void)
{
    tally encoding = {.name = "icons_encode", .call = encode},
          classifying = {.name = "icons_classify", .call = classify};
    tally recalling = {.name = "icons_recall", .call = recall}, scanning = {.name = "float_scan", .call = scan_floats};
    int right = 0;
    for (int icon = 0; icon < ICONS_MEMORIES; icon++) {
        icons_copy_memory(icon, float_memories[icon]);
    }

    for (int icon = 0; icon < ICONS_MEMORIES; icon++) {
        icons_copy_picture(icon, pixels, QRPNN_RGB24);
        damage(pixels, sizeof pixels / 3);
        run(&encoding);
        run(&scanning);
        run(&classifying);
        int named = answer;
        run(&recalling);
        right += named == icon && answer == icon;
    }

    print(&encoding);
    print(&classifying);
    print(&recalling);
    print(&scanning);
    return right;
}

int main(void)
{
    bool passed = icons_self_test(&work);
    int right = name_icons();
    printf("    Self-test %s. Named and recalled %d of %d.\n", passed ? "passed" : "failed", right, ICONS_MEMORIES);
    return passed && right == ICONS_MEMORIES ? 0 : 1;
}
