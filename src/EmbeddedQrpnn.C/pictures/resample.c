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

/* The end of the pixels, from this one on, that share equally with an extent: all its whole ones, or else just this. */
static inline int32_t end_of_equals(int32_t position, int32_t side, extent area)
{
    return shared_length(position, side, area) == (uint32_t)side ? area.to / side : position + 1;
}

/* A half is rounded to the even neighbour. Dividing in 64 bits is slow, and seldom needed. */
static uint8_t weighted_mean(uint64_t sum, uint64_t weight)
{
    const uint32_t whole = (sum | weight) <= UINT32_MAX ? (uint32_t)sum / (uint32_t)weight : (uint32_t)(sum / weight);
    const uint64_t twice_rest = 2 * (sum - whole * weight);
    return (uint8_t)(twice_rest > weight || (twice_rest == weight && whole % 2 == 1) ? whole + 1 : whole);
}

typedef struct {
    uint64_t red, green, blue, opacity;
} area_sums;

/* Adds a block of the frame's pixels that all have the same weight. */
static void add_block(const qrpnn_frame *frame, extent columns, extent lines, uint32_t weight, area_sums *sums)
{
    area_sums block = {0, 0, 0, 0};
    for (int32_t y = lines.from; y < lines.to; y++) {
        const run_sums run = sum_of_run(frame, columns.from, columns.to, y);
        block.red += run.red;
        block.green += run.green;
        block.blue += run.blue;
        block.opacity += run.opacity;
    }

    sums->red += weight * block.red;
    sums->green += weight * block.green;
    sums->blue += weight * block.blue;
    sums->opacity += weight * block.opacity;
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
    const int32_t left = across.from / width;
    area_sums sums = {0, 0, 0, 0};
    for (extent lines = {down.from / height, 0}; lines.from * height < down.to; lines.from = lines.to) {
        const uint32_t tall = shared_length(lines.from, height, down);
        lines.to = end_of_equals(lines.from, height, down);
        for (extent columns = {left, 0}; columns.from * width < across.to; columns.from = columns.to) {
            columns.to = end_of_equals(columns.from, width, across);
            add_block(frame, columns, lines, tall * shared_length(columns.from, width, across), &sums);
        }
    }

    const uint32_t area = (uint32_t)crop.width * (uint32_t)crop.height;
    const uint64_t weight = has_opacity(frame->format) ? sums.opacity : area;
    pixel mean = {0, 0, 0, 0};
    if (weight > 0) {
        mean = opaque(weighted_mean(sums.red, weight), weighted_mean(sums.green, weight),
                      weighted_mean(sums.blue, weight));
        mean.alpha = has_opacity(frame->format) ? weighted_mean(weight, area) : FULL;
    }

    return mean;
}
