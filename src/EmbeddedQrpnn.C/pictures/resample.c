/*
 * Resizes a frame's crop to the model's size. Each new pixel is the mean of the area it covers, weighted by opacity so
 * that hidden colours do not bleed in. The arithmetic is in integers, so training and every device get the same bytes.
 */

/* Along one axis, in units that make a frame's pixel as long as the model's side and a new pixel as long as the crop.
 */
typedef struct {
    int32_t from, to;
} extent;

static inline int32_t limited(int32_t value, int32_t lowest, int32_t highest)
{
    return value < lowest ? lowest : value > highest ? highest : value;
}

/* What a new pixel covers, moved in so that all of it is inside the frame. */
static extent covered(int32_t position, int32_t crop_from, int32_t crop_length, int32_t frame_length, int32_t side)
{
    int32_t from = limited(crop_from * side + position * crop_length, 0, frame_length * side - crop_length);
    extent area = {from, from + crop_length};
    return area;
}

/* The length that one of the frame's pixels shares with an extent. */
static inline uint32_t shared_length(int32_t position, int32_t side, extent area)
{
    return (uint32_t)(limited((position + 1) * side, area.from, area.to)
                      - limited(position * side, area.from, area.to));
}

/* A half is rounded to the even neighbour. */
static uint8_t weighted_mean(uint64_t sum, uint64_t weight)
{
    uint64_t whole = sum / weight, twice_rest = 2 * (sum - whole * weight);
    return (uint8_t)(twice_rest > weight || (twice_rest == weight && whole % 2 == 1) ? whole + 1 : whole);
}

static inline pixel frame_pixel(const qrpnn_frame *frame, int32_t x, int32_t y)
{
    const uint8_t *row = frame->pixels + (size_t)y * frame->stride;
    return has_pairs(frame->format) ? read_of_pair(row, (size_t)x, frame->format)
                                    : read_pixel(row + (size_t)x * pixel_size(frame->format), frame->format);
}

/* The new pixel at (x, y), along the buffer's axes. Outside the crop that is the rest of the frame, and beyond the
 * frame its edge. */
static pixel resampled(const qrpnn_frame *frame, int32_t width, int32_t height, int32_t x, int32_t y)
{
    const qrpnn_rectangle crop = frame->crop;
    if (crop.width == width && crop.height == height) {
        return frame_pixel(frame, limited(crop.x + x, 0, frame->width - 1), limited(crop.y + y, 0, frame->height - 1));
    }

    const extent across = covered(x, crop.x, crop.width, frame->width, width);
    const extent down = covered(y, crop.y, crop.height, frame->height, height);
    uint64_t red = 0, green = 0, blue = 0, opacity = 0;
    for (int32_t row = down.from / height; row * height < down.to; row++) {
        const uint32_t tall = shared_length(row, height, down);
        for (int32_t column = across.from / width; column * width < across.to; column++) {
            const pixel color = frame_pixel(frame, column, row);
            const uint64_t weight = tall * shared_length(column, width, across) * color.alpha;
            red += weight * color.red;
            green += weight * color.green;
            blue += weight * color.blue;
            opacity += weight;
        }
    }

    pixel mean = {0, 0, 0, 0};
    if (opacity > 0) {
        mean = opaque(weighted_mean(red, opacity), weighted_mean(green, opacity), weighted_mean(blue, opacity));
        mean.alpha = weighted_mean(opacity, (uint32_t)crop.width * (uint32_t)crop.height);
    }

    return mean;
}
