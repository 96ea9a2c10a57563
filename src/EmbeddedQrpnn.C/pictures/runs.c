/* Weighted sums over a block of an opaque frame. The formats that cameras give have loops of their own. */

typedef struct {
    uint32_t red, green, blue;
} color_sums;

/* A 565 word beside a copy of itself has room above each channel for the sum of this many. */
#define MOST_PACKED 32
#define CHANNEL_BITS UINT32_C(0x07E0F81F)

/* The high bits of each channel, which read_pixel repeats below it. */
#define REPEATED_BITS UINT32_C(0x0600E01C)

static inline const uint8_t *row_of(const qrpnn_frame *frame, int32_t y)
{
    return frame->pixels + (size_t)y * frame->stride;
}

static pixel frame_pixel(const qrpnn_frame *frame, int32_t x, int32_t y)
{
    return has_pairs(frame->format)
               ? read_of_pair(row_of(frame, y), (size_t)x, frame->format)
               : read_pixel(row_of(frame, y) + (size_t)x * pixel_size(frame->format), frame->format);
}

static inline color_sums sum_of_565(const uint8_t *low, const uint8_t *high, size_t count)
{
    uint32_t channels = 0, repeated = 0;
    size_t at = 2 * count;
    do {
        at -= 2;
        const uint32_t word = low[at] | (uint32_t)high[at] << 8, twice = word | word << 16;
        channels += twice & CHANNEL_BITS;
        repeated += twice & REPEATED_BITS;
    } while (at > 0);

    const color_sums sums = {(channels >> 11 & 0x3FF) * 8 + (repeated >> 13 & 0xFF),
                             (channels >> 21) * 4 + (repeated >> 25), (channels & 0x7FF) * 8 + (repeated >> 2 & 0xFF)};
    return sums;
}

static inline color_sums sum_of_pairs(const uint8_t *row, size_t from, size_t count, qrpnn_pixel_format format)
{
    color_sums sums = {0, 0, 0};
    for (size_t x = from; x < from + count; x++) {
        const pixel color = read_of_pair(row, x, format);
        sums.red += color.red;
        sums.green += color.green;
        sums.blue += color.blue;
    }

    return sums;
}

static inline color_sums sum_of_bytes(const uint8_t *row, size_t from, size_t count, qrpnn_pixel_format format)
{
    const size_t size = pixel_size(format);
    uint32_t first = 0, second = 0, third = 0;
    for (const uint8_t *at = row + size * from; count > 0; count--, at += size) {
        first += at[0];
        second += at[1];
        third += at[2];
    }

    const color_sums sums = {red_at(format) == 0 ? first : third, second, red_at(format) == 0 ? third : first};
    return sums;
}

/* Adds a strip of 1 to MOST_PACKED columns that all have one weight. The sums wrap, so the weight may be negative. */
static void add_strip(const qrpnn_frame *frame, int32_t from, int32_t count, const span *down, uint32_t weight,
                      color_sums *sums)
{
    const qrpnn_pixel_format format = frame->format;
    const bool is_big_endian = format == QRPNN_RGB565_BIG_ENDIAN, is_565 = is_big_endian || format == QRPNN_RGB565;
    color_sums strip = {0, 0, 0};
    for (int32_t y = down->first; y <= down->last; y++) {
        const uint8_t *row = row_of(frame, y);
        const color_sums run =
            is_565 ? sum_of_565(row + 2 * from + is_big_endian, row + 2 * from + !is_big_endian, (size_t)count)
            : has_pairs(format) ? sum_of_pairs(row, (size_t)from, (size_t)count, format)
                                : sum_of_bytes(row, (size_t)from, (size_t)count, format);
        const uint32_t tall = weight_in(down, y);
        strip.red += tall * run.red;
        strip.green += tall * run.green;
        strip.blue += tall * run.blue;
    }

    sums->red += weight * strip.red;
    sums->green += weight * strip.green;
    sums->blue += weight * strip.blue;
}

/* Takes every column whole, and then what is lacking of those at the ends away again. */
static color_sums sum_of_colors(const qrpnn_frame *frame, const span *across, const span *down)
{
    color_sums sums = {0, 0, 0};
    for (int32_t from = across->first; from <= across->last; from += MOST_PACKED) {
        add_strip(frame, from, limited(across->last + 1 - from, 1, MOST_PACKED), down, across->whole, &sums);
    }

    if (across->first_lack > 0) {
        add_strip(frame, across->first, 1, down, 0 - across->first_lack, &sums);
    }

    if (across->last_lack > 0) {
        add_strip(frame, across->last, 1, down, 0 - across->last_lack, &sums);
    }

    return sums;
}

static inline uint32_t sum_of_grays(const qrpnn_frame *frame, const span *across, const span *down)
{
    const size_t last = (size_t)(across->last - across->first);
    uint32_t sum = 0, tall = down->whole - down->first_lack, weighted = 0;
    for (int32_t y = down->first; y <= down->last; y++, tall = down->whole) {
        const uint8_t *bytes = row_of(frame, y) + across->first;
        uint32_t run = bytes[0];
        for (size_t at = last; at > 0; at--) {
            run += bytes[at];
        }

        weighted = across->whole * run - across->first_lack * bytes[0] - across->last_lack * bytes[last];
        sum += tall * weighted;
    }

    return sum - down->last_lack * weighted;
}
