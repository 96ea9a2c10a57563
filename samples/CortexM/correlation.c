#include "correlation.h"

#include "subject.h"

#include <math.h>

/* Of YUYV it takes only the luma. */
#define CHANNELS (FORMAT == QRPNN_RGB565 ? 3 : 1)
#define PIXEL_BYTES (FORMAT == QRPNN_GRAY8 ? 1 : 2)
#define LENGTH (SUBJECT_IMAGE_WIDTH * SUBJECT_IMAGE_HEIGHT * CHANNELS)

static int8_t templates[SUBJECT_MEMORIES][LENGTH];
static float scales[SUBJECT_MEMORIES];
static int16_t shrunk[LENGTH];

/* The mean of a block of whole pixels. */
static void average(const uint8_t *frame, int left, int right, int top, int bottom, int16_t *means)
{
    uint32_t sums[3] = {0, 0, 0};
    for (int y = top; y < bottom; y++) {
        const uint8_t *row = frame + PIXEL_BYTES * WIDTH * y;
        for (const uint8_t *at = row + PIXEL_BYTES * left; at < row + PIXEL_BYTES * right; at += PIXEL_BYTES) {
            if (CHANNELS == 1) {
                sums[0] += at[0];
            } else {
                const uint32_t word = at[0] | (uint32_t)at[1] << 8;
                sums[0] += word >> 11 << 3;
                sums[1] += (word >> 5 & 63) << 2;
                sums[2] += (word & 31) << 3;
            }
        }
    }

    for (int channel = 0; channel < CHANNELS; channel++) {
        means[channel] = (int16_t)(sums[channel] / (uint32_t)((right - left) * (bottom - top)));
    }
}

static void shrink(const uint8_t *frame)
{
    int16_t *means = shrunk;
    for (int y = 0; y < SUBJECT_IMAGE_HEIGHT; y++) {
        const int top = y * HEIGHT / SUBJECT_IMAGE_HEIGHT, bottom = (y + 1) * HEIGHT / SUBJECT_IMAGE_HEIGHT;
        for (int x = 0; x < SUBJECT_IMAGE_WIDTH; x++, means += CHANNELS) {
            average(frame, x * WIDTH / SUBJECT_IMAGE_WIDTH, (x + 1) * WIDTH / SUBJECT_IMAGE_WIDTH, top, bottom, means);
        }
    }
}

/* A template has no mean, so a frame's need not be taken out. */
void keep_template(int index, const uint8_t *frame)
{
    int32_t sum = 0, square = 0;
    shrink(frame);
    for (int at = 0; at < LENGTH; at++) {
        sum += shrunk[at];
    }

    for (int at = 0; at < LENGTH; at++) {
        templates[index][at] = (int8_t)((shrunk[at] * LENGTH - sum) / (2 * LENGTH));
        square += templates[index][at] * templates[index][at];
    }

    scales[index] = 1 / sqrtf((float)square + 1);
}

int best_template(const uint8_t *frame)
{
    int best = 0;
    float best_score = -INFINITY;
    shrink(frame);
    for (int index = 0; index < SUBJECT_MEMORIES; index++) {
        int32_t sum = 0;
#pragma GCC unroll 8
        for (int at = 0; at < LENGTH; at++) {
            sum += templates[index][at] * shrunk[at];
        }

        const float score = scales[index] * (float)sum;
        if (score > best_score) {
            best = index;
            best_score = score;
        }
    }

    return best;
}
