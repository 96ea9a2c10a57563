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
#else
/* The whole picture's mean leaves large differences, and suits a large lift. */
#define LIFT 1.0f
#endif

typedef struct {
    int32_t red, green, blue, count;
} box_sums;

/* Stores the z of a row's pixels in a pattern, of floats or coarse. */
typedef struct {
    float *pattern;
    size_t at;
    bool is_coarse;
    int32_t count, share; /* The last count of a coarse z, and its inverse. */
} z_writer;

#if !ENCODES_IN_INTEGERS
#include "pictures/encodings/contrast_floats.c"
#endif
#if HAS_INTEGER_ENCODING
#if USES_COARSE
#include "pictures/encodings/contrast_coarse.c"
#endif
#endif

/* Writes (z, 1) for a known pixel, and zeros for an erased one. */
static inline void subtract_mean(int32_t color, box_sums sums, z_writer *writer)
{
    const box_sums z = {(color >> 16 & FULL) * sums.count - sums.red, (color >> 8 & FULL) * sums.count - sums.green,
                        (color & FULL) * sums.count - sums.blue, color == ERASED ? 0 : sums.count};
#if USES_COARSE
    if (ENCODES_IN_INTEGERS || writer->is_coarse) {
        write_coarse_z(z, writer);
    }
#endif
#if !ENCODES_IN_INTEGERS
    if (!writer->is_coarse) {
        write_float_z(z, writer->pattern + writer->at);
    }
#endif
    writer->at += 4;
}

static void add_row(window part, int32_t y, int32_t sign, model_workspace *work)
{
    y = limited(y, 0, part.height - 1);
    for (int x = 0; x < part.width; x++) {
        const int32_t color = color_at(part, x, y);
        int32_t *sums = work->job.frame.column_sums[x];
        if (color != ERASED) {
            sums[0] += sign * (color >> 16);
            sums[1] += sign * (color >> 8 & FULL);
            sums[2] += sign * (color & FULL);
            sums[3] += sign;
        }
    }
}

static inline box_sums with_column(box_sums sums, const int32_t *column, int32_t sign)
{
    const box_sums more = {sums.red + sign * column[0], sums.green + sign * column[1], sums.blue + sign * column[2],
                           sums.count + sign * column[3]};
    return more;
}

#if IS_CONTRAST
/* The mean is over a box that reaches CONTRAST_RADIUS each way, with the edges repeated. */
static void subtract_means(window part, z_writer writer, model_workspace *work)
{
    const int32_t last = part.width - 1;
    memset(work->job.frame.column_sums, 0, sizeof work->job.frame.column_sums);
    for (int32_t y = -CONTRAST_RADIUS - 1; y < CONTRAST_RADIUS; y++) {
        add_row(part, y, 1, work);
    }

    for (int32_t y = 0; y < part.height; y++) {
        box_sums sums = {0, 0, 0, 0};
        add_row(part, y + CONTRAST_RADIUS, 1, work);
        add_row(part, y - CONTRAST_RADIUS - 1, -1, work);
        for (int32_t x = -CONTRAST_RADIUS; x <= CONTRAST_RADIUS; x++) {
            sums = with_column(sums, work->job.frame.column_sums[limited(x, 0, last)], 1);
        }

        for (int32_t x = 0; x <= last; x++) {
            subtract_mean(color_at(part, x, y), sums, &writer);
            sums = with_column(
                sums, work->job.frame.column_sums[x + CONTRAST_RADIUS < last ? x + CONTRAST_RADIUS + 1 : last], 1);
            sums = with_column(sums, work->job.frame.column_sums[x > CONTRAST_RADIUS ? x - CONTRAST_RADIUS : 0], -1);
        }
    }
}
#else
static void subtract_means(window part, z_writer writer, model_workspace *work)
{
    box_sums sums = {0, 0, 0, 0};
    memset(work->job.frame.column_sums, 0, sizeof work->job.frame.column_sums);
    for (int32_t y = 0; y < part.height; y++) {
        add_row(part, y, 1, work);
    }

    for (int32_t x = 0; x < part.width; x++) {
        sums = with_column(sums, work->job.frame.column_sums[x], 1);
    }

    for (int32_t y = 0; y < part.height; y++) {
        for (int32_t x = 0; x < part.width; x++) {
            subtract_mean(color_at(part, x, y), sums, &writer);
        }
    }
}
#endif
#if !ENCODES_IN_INTEGERS

static void encode_floats(window part, float *pattern, model_workspace *work)
{
    const z_writer writer = {pattern, 0, false, 0, 0};
    subtract_means(part, writer, work);
    lift_floats(pattern);
}
#endif
#if USES_COARSE

static void encode_coarse(window part, float *pattern, model_workspace *work)
{
    const z_writer writer = {pattern, 0, true, 0, 0};
    subtract_means(part, writer, work);
    lift_coarse((overlaid16 *)pattern, (size_t)part.width * (size_t)part.height);
}
#endif
