/* Names damaged icons and spots a gesture on an emulated Cortex-M, and prints what each call takes. */
#include "board/meter.h"
#include "gestures.h"
#include "icons.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* Each colour value moves by up to this much each way, and one pixel in this many is replaced. */
#define NOISE 24
#define PIXELS_PER_SPECK 20

#define CAMERA_WIDTH 160
#define CAMERA_HEIGHT 120
#define CAMERA_SEARCH 1

#define SECONDS_A_READING 0.01f
#define NOD_READINGS 100
#define PAUSE_READINGS 40

static icons_workspace work;
static uint8_t pixels[ICONS_IMAGE_WIDTH * ICONS_IMAGE_HEIGHT * 3];
static uint16_t camera[CAMERA_HEIGHT][CAMERA_WIDTH];
static float cue[ICONS_PATTERN_LENGTH], state[ICONS_PATTERN_LENGTH];
static float float_memories[ICONS_MEMORIES][ICONS_PATTERN_LENGTH];
static int answer;

static qrpnn_spotter spotter;
static qrpnn_quaternion reading;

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

static void name_frame(void)
{
    const qrpnn_frame frame = {
        .pixels = (const uint8_t *)camera, .width = CAMERA_WIDTH, .height = CAMERA_HEIGHT, .format = QRPNN_RGB565};
    icons_encode(&frame, cue, &work, CAMERA_SEARCH, NULL);
    classify();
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

static void push(void)
{
    qrpnn_gesture gesture;
    if (gestures_push(&spotter, reading, SECONDS_A_READING, &gesture)) {
        answer = gesture.label;
    }
}

/* The same on every machine. */
static int random_below(int limit)
{
    static uint32_t seed = 1;
    seed = seed * 1664525 + 1013904223;
    return (int)(seed >> 16) % limit;
}

static void show_damaged(int icon)
{
    icons_copy_picture(icon, pixels, QRPNN_RGB24);
    for (size_t at = 0; at < sizeof pixels; at += 3) {
        bool speck = random_below(PIXELS_PER_SPECK) == 0;
        for (size_t i = at; i < at + 3; i++) {
            int value = speck ? random_below(256) : pixels[i] + random_below(2 * NOISE + 1) - NOISE;
            pixels[i] = (uint8_t)(value < 0 ? 0 : value > 255 ? 255 : value);
        }
    }
}

/* The icon that is shown fills the camera's frame. */
static void film(void)
{
    for (int y = 0; y < CAMERA_HEIGHT; y++) {
        const uint8_t *row = pixels + 3 * ICONS_IMAGE_WIDTH * (y * ICONS_IMAGE_HEIGHT / CAMERA_HEIGHT);
        for (int x = 0; x < CAMERA_WIDTH; x++) {
            const uint8_t *rgb = row + 3 * (x * ICONS_IMAGE_WIDTH / CAMERA_WIDTH);
            camera[y][x] = (uint16_t)(rgb[0] >> 3 << 11 | rgb[1] >> 2 << 5 | rgb[2] >> 3);
        }
    }
}

typedef struct {
    const char *name;
    void (*call)(void);
    unsigned long calls, instructions, most, stack_bytes;
} tally;

static void run(tally *total)
{
    cost taken = measure(total->call);
    total->calls++;
    total->instructions += taken.instructions;
    total->most = taken.instructions > total->most ? taken.instructions : total->most;
    total->stack_bytes = taken.stack_bytes > total->stack_bytes ? taken.stack_bytes : total->stack_bytes;
}

static void print(const tally *total)
{
    printf("%-16s %9lu %9lu %6lu\n", total->name, total->instructions / total->calls, total->most, total->stack_bytes);
}

static int name_icons(void)
{
    tally encoding = {.name = "icons_encode", .call = encode},
          classifying = {.name = "icons_classify", .call = classify};
    tally recalling = {.name = "icons_recall", .call = recall}, scanning = {.name = "float_scan", .call = scan_floats};
    tally filming = {.name = "camera_frame", .call = name_frame};
    int right = 0;
    for (int icon = 0; icon < ICONS_MEMORIES; icon++) {
        icons_copy_memory(icon, float_memories[icon]);
    }

    for (int icon = 0; icon < ICONS_MEMORIES; icon++) {
        show_damaged(icon);
        run(&encoding);
        run(&scanning);
        run(&classifying);
        int named = answer;
        run(&recalling);
        int recalled = answer;
        film();
        run(&filming);
        right += named == icon && recalled == icon && answer == icon;
    }

    print(&encoding);
    print(&classifying);
    print(&recalling);
    print(&scanning);
    print(&filming);
    return right;
}

/* A simulated sensor rests, pitches down and up again, and rests. */
static int spot_a_nod(void)
{
    tally pushing = {.name = "gestures_push", .call = push};
    answer = -1;
    for (int step = -PAUSE_READINGS; step < NOD_READINGS + PAUSE_READINGS; step++) {
        float turn = step > 0 && step < NOD_READINGS ? 6.2832f * (float)step / NOD_READINGS : 0;
        float pitch = 0.6f * (1 - cosf(turn));
        reading = (qrpnn_quaternion){sinf(pitch / 2), 0, 0, cosf(pitch / 2)};
        run(&pushing);
    }

    print(&pushing);
    return answer;
}

int main(void)
{
    static gestures_workspace gesture_work;
    bool passed = icons_self_test(&work) && gestures_self_test(&gesture_work);
    printf("%-16s %9s %9s %6s\n", "Instructions", "mean", "most", "stack");
    int right = name_icons(), gesture = spot_a_nod();
    printf("Self-tests %s. Named %d of %d icons, and spotted a %s.\n", passed ? "passed" : "failed", right,
           ICONS_MEMORIES, gestures_label_name(gesture));
    printf("RAM: %u bytes for the icons' workspace, and %u for the spotter.\n", (unsigned)sizeof work,
           (unsigned)sizeof spotter);
    return passed && right == ICONS_MEMORIES && gesture == GESTURES_LABEL_NOD ? 0 : 1;
}
