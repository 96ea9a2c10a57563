/* Sums over a run of pixels in one row of a frame. The formats that cameras give have loops of their own. */

/* Each colour is weighted by opacity, if the format has any. A row's sums fit in 32 bits either way. */
typedef struct {
    uint32_t red, green, blue, opacity;
} run_sums;

/* A 565 word beside a copy of itself has room above each channel for the sum of this many. */
#define MOST_PACKED 32
#define CHANNEL_BITS UINT32_C(0x07E0F81F)

/* The high bits of each channel, which read_pixel repeats below it. */
#define REPEATED_BITS UINT32_C(0x0600E01C)

static inline pixel frame_pixel(const qrpnn_frame *frame, int32_t x, int32_t y)
{
    const uint8_t *row = frame->pixels + (size_t)y * frame->stride;
    return has_pairs(frame->format) ? read_of_pair(row, (size_t)x, frame->format)
                                    : read_pixel(row + (size_t)x * pixel_size(frame->format), frame->format);
}

static inline void add_565(const uint8_t *bytes, size_t count, bool is_big_endian, run_sums *sums)
{
    const uint8_t *low = bytes + is_big_endian, *high = bytes + !is_big_endian;
    uint32_t channels = 0, repeated = 0;
    for (size_t at = 2 * count; at > 0;) {
        at -= 2;
        const uint32_t word = low[at] | (uint32_t)high[at] << 8, twice = word | word << 16;
        channels += twice & CHANNEL_BITS;
        repeated += twice & REPEATED_BITS;
    }

    sums->red += (channels >> 11 & 0x3FF) * 8 + (repeated >> 13 & 0xFF);
    sums->green += (channels >> 21) * 4 + (repeated >> 25);
    sums->blue += (channels & 0x7FF) * 8 + (repeated >> 2 & 0xFF);
}

static inline run_sums sum_of_grays(const uint8_t *bytes, size_t count)
{
    uint32_t sum = 0;
    for (const uint8_t *end = bytes + count; bytes < end; bytes++) {
        sum += *bytes;
    }

    const run_sums sums = {sum, sum, sum, 0};
    return sums;
}

static inline run_sums sum_of_run(const qrpnn_frame *frame, int32_t from, int32_t to, int32_t y)
{
    const uint8_t *row = frame->pixels + (size_t)y * frame->stride;
    run_sums sums = {0, 0, 0, 0};
    if (frame->format == QRPNN_GRAY8) {
        return sum_of_grays(row + from, (size_t)(to - from));
    }

    if (frame->format == QRPNN_RGB565 || frame->format == QRPNN_RGB565_BIG_ENDIAN) {
        for (; from < to; from += MOST_PACKED) {
            const int32_t count = to - from < MOST_PACKED ? to - from : MOST_PACKED;
            add_565(row + 2 * from, (size_t)count, frame->format == QRPNN_RGB565_BIG_ENDIAN, &sums);
        }

        return sums;
    }

    for (; from < to; from++) {
        const pixel color = frame_pixel(frame, from, y);
        const uint32_t weight = has_opacity(frame->format) ? color.alpha : 1;
        sums.red += weight * color.red;
        sums.green += weight * color.green;
        sums.blue += weight * color.blue;
        sums.opacity += weight;
    }

    return sums;
}
