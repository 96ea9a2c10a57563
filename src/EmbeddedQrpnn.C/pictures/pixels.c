/* One pixel of any format. */

typedef struct {
    uint8_t red, green, blue, alpha;
} pixel;

#define FULL 255

/* Whether each two pixels share their colour. */
static inline bool has_pairs(qrpnn_pixel_format format)
{
    return format == QRPNN_YUYV || format == QRPNN_UYVY;
}

/* The bytes in a pixel, or 0 if this is no format. */
static size_t pixel_size(qrpnn_pixel_format format)
{
    switch (format) {
    case QRPNN_GRAY8:
        return 1;
    case QRPNN_RGB565:
    case QRPNN_RGB565_BIG_ENDIAN:
        return 2;
    case QRPNN_RGB24:
    case QRPNN_BGR24:
        return 3;
    case QRPNN_RGBA32:
    case QRPNN_BGRA32:
    case QRPNN_RGBX32:
    case QRPNN_BGRX32:
        return 4;
    }

    return has_pairs(format) ? 2 : 0;
}

static inline bool has_opacity(qrpnn_pixel_format format)
{
    return format == QRPNN_RGBA32 || format == QRPNN_BGRA32;
}

/* In a format of three or four bytes, the place of red. Blue is at the other end of the three. */
static inline int red_at(qrpnn_pixel_format format)
{
    return format == QRPNN_RGB24 || format == QRPNN_RGBA32 || format == QRPNN_RGBX32 ? 0 : 2;
}

static inline pixel opaque(uint32_t red, uint32_t green, uint32_t blue)
{
    pixel color = {(uint8_t)red, (uint8_t)green, (uint8_t)blue, FULL};
    return color;
}

static inline int32_t packed(pixel color)
{
    return (int32_t)color.red << 16 | (int32_t)color.green << 8 | color.blue;
}

/* The luma of ITU-R BT.601 for a colour as 0xRRGGBB, in 256ths of a level. */
static inline int32_t fine_luma(int32_t color)
{
    return 77 * (color >> 16) + 150 * (color >> 8 & FULL) + 29 * (color & FULL);
}

static inline uint8_t luma(pixel color)
{
    return (uint8_t)((fine_luma(packed(color)) + 128) >> 8);
}

static pixel read_pixel(const uint8_t *bytes, qrpnn_pixel_format format)
{
    if (format == QRPNN_GRAY8) {
        return opaque(bytes[0], bytes[0], bytes[0]);
    }

    if (format == QRPNN_RGB565 || format == QRPNN_RGB565_BIG_ENDIAN) {
        /* Each channel's high bits are repeated below it, so that its largest value becomes 255. */
        int low = format == QRPNN_RGB565 ? 0 : 1;
        uint32_t word = bytes[low] | (uint32_t)bytes[1 - low] << 8;
        uint32_t red = word >> 11, green = word >> 5 & 63, blue = word & 31;
        return opaque(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
    }

    pixel color = opaque(bytes[red_at(format)], bytes[1], bytes[2 - red_at(format)]);
    color.alpha = has_opacity(format) ? bytes[3] : FULL;
    return color;
}

/* A level in 256ths, which may be out of range. */
static inline uint32_t clipped_level(int32_t fine)
{
    return fine < 0 ? 0 : fine >> 8 > FULL ? FULL : (uint32_t)fine >> 8;
}

/* ITU-R BT.601 in its limited range. */
static pixel read_of_pair(const uint8_t *row, size_t x, qrpnn_pixel_format format)
{
    const size_t luma_at = format == QRPNN_UYVY ? 1 : 0, chroma_at = x / 2 * 4 + 1 - luma_at;
    const int32_t y = 298 * ((int32_t)row[2 * x + luma_at] - 16) + 128, u = row[chroma_at] - 128,
                  v = row[chroma_at + 2] - 128;
    return opaque(clipped_level(y + 409 * v), clipped_level(y - 100 * u - 208 * v), clipped_level(y + 516 * u));
}

static uint32_t mix(uint32_t front, uint32_t back, uint32_t alpha)
{
    return (front * alpha + back * (FULL - alpha) + FULL / 2) / FULL;
}

/* The colour that a pixel shows over the model's background. */
static pixel flattened(pixel color)
{
    if (color.alpha == FULL) {
        return color;
    }

    return opaque(mix(color.red, BACKGROUND >> 16, color.alpha), mix(color.green, BACKGROUND >> 8 & FULL, color.alpha),
                  mix(color.blue, BACKGROUND & FULL, color.alpha));
}
