/*
 * Films a model's pictures with a simulated camera, and counts the whole job from each frame to its label.
 * The build sets NAME, WIDTH, HEIGHT, FORMAT and SEARCH.
 */
#include "board/tally.h"
#include "correlation.h"
#include "damage.h"
#include "subject.h"

#include <stdio.h>

#define FRAMES 16
#define PIXEL_BYTES (FORMAT == QRPNN_GRAY8 ? 1 : 2)

static subject_workspace work;
static float cue[SUBJECT_PATTERN_LENGTH];
static uint8_t picture[SUBJECT_IMAGE_HEIGHT][SUBJECT_IMAGE_WIDTH][3];
static uint8_t camera[HEIGHT][WIDTH][PIXEL_BYTES];
static const qrpnn_frame frame = {.pixels = camera[0][0], .width = WIDTH, .height = HEIGHT, .format = FORMAT};
static int label;

static void expose(const uint8_t *rgb, int x, uint8_t *bytes)
{
    const int red = rgb[0], green = rgb[1], blue = rgb[2];
    if (FORMAT == QRPNN_GRAY8) {
        bytes[0] = (uint8_t)((77 * red + 150 * green + 29 * blue) / 256);
    } else if (FORMAT == QRPNN_RGB565) {
        bytes[0] = (uint8_t)(green >> 2 << 5 | blue >> 3);
        bytes[1] = (uint8_t)(red >> 3 << 3 | green >> 5);
    } else {
        const int chroma = x % 2 == 0 ? 112 * blue - 38 * red - 74 * green : 112 * red - 94 * green - 18 * blue;
        bytes[0] = (uint8_t)(16 + (66 * red + 129 * green + 25 * blue) / 256);
        bytes[1] = (uint8_t)(128 + chroma / 256);
    }
}

/* The picture fills the frame. */
static void film(void)
{
    for (int y = 0; y < HEIGHT; y++) {
        const int row = y * SUBJECT_IMAGE_HEIGHT / HEIGHT;
        for (int x = 0; x < WIDTH; x++) {
            expose(picture[row][x * SUBJECT_IMAGE_WIDTH / WIDTH], x, camera[y][x]);
        }
    }
}

static void name_frame(void)
{
    subject_encode(&frame, cue, &work, SEARCH, NULL);
    label = subject_classify(cue, &work, NULL).label;
}

static void correlate(void)
{
    label = subject_label_of(best_template(camera[0][0]));
}

int main(void)
{
    tally naming = {.name = NAME, .call = name_frame}, correlating = {.name = "  int8_correlation", .call = correlate};
    int right = 0, peer_right = 0;
    for (int memory = 0; memory < SUBJECT_MEMORIES; memory++) {
        subject_copy_picture(memory, picture[0][0], QRPNN_RGB24);
        film();
        keep_template(memory, camera[0][0]);
    }

    for (int shot = 0; shot < FRAMES; shot++) {
        const int memory = shot * SUBJECT_MEMORIES / FRAMES;
        subject_copy_picture(memory, picture[0][0], QRPNN_RGB24);
        damage(picture[0][0], SUBJECT_IMAGE_WIDTH * SUBJECT_IMAGE_HEIGHT);
        film();
        run(&naming);
        right += label == subject_label_of(memory);
        run(&correlating);
        peer_right += label == subject_label_of(memory);
    }

    print(&naming);
    print(&correlating);
    printf("    Of %d frames, named %d; the correlation named %d.\n", FRAMES, right, peer_right);
    return right == FRAMES && naming.stack_bytes <= SUBJECT_STACK_BYTES ? 0 : 1;
}
