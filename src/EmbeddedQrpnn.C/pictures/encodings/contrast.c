/*
 * Encodes each pixel by how it differs from its surroundings. With z the colour less the mean around it, divided by the
 * size of z over the picture, the neuron is (z, LIFT) normalised. Erased pixels count in no mean, and become zero.
 * Sums are of red, green, blue and 1.
 */

/* Added to the mean square of z, in squared levels, so that a flat picture's noise is not magnified. */
#define FLAT_SQUARE 4.0f

#if IS_CONTRAST
/* A small lift keeps faint detail. */
#define LIFT 0.25f

/* A seventh of the longer side, and at least 1. */
#define LONGER_SIDE (MODEL_IMAGE_WIDTH > MODEL_IMAGE_HEIGHT ? MODEL_IMAGE_WIDTH : MODEL_IMAGE_HEIGHT)
#define CONTRAST_RADIUS (LONGER_SIDE < 4 ? 1 : (LONGER_SIDE + 3) / 7)
#define PIXELS_IN_MEAN ((2 * CONTRAST_RADIUS + 1) * (2 * CONTRAST_RADIUS + 1))
#else
/* The whole picture's mean leaves large differences, and suits a large lift. */
#define LIFT 1.0f
#define PIXELS_IN_MEAN MODEL_NEURONS
#endif
#if HAS_INTEGER_SEARCH

#if QRPNN_SOFT_FLOAT
#define SEARCHES_IN_INTEGERS
#include "pictures/encodings/contrast_levels.c"
#endif
#endif

static void add_row(window part, int32_t y, int32_t sign, model_workspace *work)
{
    y = limited(y, 0, MODEL_IMAGE_HEIGHT - 1);
    for (int x = 0; x < MODEL_IMAGE_WIDTH; x++) {
        const int32_t color = color_at(part, x, y);
        int32_t *sums = work->column_sums[x];
        if (color != ERASED) {
            sums[0] += sign * (color >> 16);
            sums[1] += sign * (color >> 8 & FULL);
            sums[2] += sign * (color & FULL);
            sums[3] += sign;
        }
    }
}

static void add_column_sums(const model_workspace *work, int32_t x, int32_t sign, int32_t *sums)
{
    const int32_t *column = work->column_sums[limited(x, 0, MODEL_IMAGE_WIDTH - 1)];
    for (int channel = 0; channel < 4; channel++) {
        sums[channel] += sign * column[channel];
    }
}

/* Writes (z, 1) for a known pixel, and zeros for an erased one: to the pattern, or to the levels if that is NULL. */
static void subtract_mean(int32_t color, const int32_t *sums, float *pattern, size_t at, model_workspace *work)
{
#ifdef SEARCHES_IN_INTEGERS
    if (pattern == NULL) {
        subtract_mean_in_levels(color, sums, work->levels + at);
        return;
    }

#else
    (void)work;
#endif
    neuron z = {0, 0, 0, 0};
    if (color != ERASED) {
        const float share = 1 / (float)sums[3];
        z.x = (float)((color >> 16) * sums[3] - sums[0]) * share;
        z.y = (float)((color >> 8 & FULL) * sums[3] - sums[1]) * share;
        z.z = (float)((color & FULL) * sums[3] - sums[2]) * share;
        z.w = 1;
    }

    store(pattern + at, z);
}

#if IS_CONTRAST
/* The mean is over a box that reaches CONTRAST_RADIUS each way, with the edges repeated. */
static void subtract_means(window part, float *pattern, model_workspace *work)
{
    for (int32_t y = -CONTRAST_RADIUS - 1; y < CONTRAST_RADIUS; y++) {
        add_row(part, y, 1, work);
    }

    for (int32_t y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        int32_t sums[4] = {0, 0, 0, 0};
        add_row(part, y + CONTRAST_RADIUS, 1, work);
        add_row(part, y - CONTRAST_RADIUS - 1, -1, work);
        for (int32_t x = -CONTRAST_RADIUS - 1; x < CONTRAST_RADIUS; x++) {
            add_column_sums(work, x, 1, sums);
        }

        for (int32_t x = 0; x < MODEL_IMAGE_WIDTH; x++) {
            add_column_sums(work, x + CONTRAST_RADIUS, 1, sums);
            add_column_sums(work, x - CONTRAST_RADIUS - 1, -1, sums);
            subtract_mean(color_at(part, x, y), sums, pattern, 4 * (size_t)(y * MODEL_IMAGE_WIDTH + x), work);
        }
    }
}
#else
static void subtract_means(window part, float *pattern, model_workspace *work)
{
    int32_t sums[4] = {0, 0, 0, 0};
    for (int32_t y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        add_row(part, y, 1, work);
    }

    for (int32_t x = 0; x < MODEL_IMAGE_WIDTH; x++) {
        add_column_sums(work, x, 1, sums);
    }

    for (int32_t y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        for (int32_t x = 0; x < MODEL_IMAGE_WIDTH; x++) {
            subtract_mean(color_at(part, x, y), sums, pattern, 4 * (size_t)(y * MODEL_IMAGE_WIDTH + x), work);
        }
    }
}
#endif

/* Row by row, which keeps the chains of additions short. */
static float mean_square_of(const float *pattern)
{
    float squares = 0, known = 0;
    for (int y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        float in_row = 0;
        for (int x = 0; x < MODEL_IMAGE_WIDTH; x++, pattern += 4) {
            in_row += pattern[0] * pattern[0] + pattern[1] * pattern[1] + pattern[2] * pattern[2];
            known += pattern[3];
        }

        squares += in_row;
    }

    return known > 0 ? squares / known : 0;
}

static void encode_window(window part, float *pattern, model_workspace *work)
{
    memset(work->column_sums, 0, sizeof work->column_sums);
    subtract_means(part, pattern, work);

    /* Scaling the lift up comes to the same as dividing z. */
    const float lift = LIFT * sqrtf(mean_square_of(pattern) + FLAT_SQUARE);
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += 4) {
        neuron n = load(pattern + at);
        n.w *= lift;
        store(pattern + at, unit(n));
    }
}
#ifdef SEARCHES_IN_INTEGERS

static bool take_window(window part, float *scratch, model_workspace *work)
{
    (void)scratch;
    memset(work->column_sums, 0, sizeof work->column_sums);
    subtract_means(part, NULL, work);
    return lift_all_levels(work);
}
#endif
