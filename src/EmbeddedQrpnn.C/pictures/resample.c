/*
 * Resizes a frame's crop to the model's size. Each new pixel is the mean of the area it covers, weighted by opacity so
 * that hidden colours do not bleed in. The arithmetic is in integers, so training and every device get the same bytes.
 */

/* An opaque crop of up to this many pixels has sums that fit in 32 bits. */
#define LARGEST_SMALL_AREA (UINT32_C(1) << 24)

/* A half is rounded to the even neighbour. */
static inline uint32_t rounded_mean(uint32_t whole, bool is_over_half, bool is_half)
{
    return whole + (is_over_half || (is_half && whole % 2 == 1));
}

static uint32_t small_mean(uint32_t sum, uint32_t weight)
{
    const uint32_t whole = sum / weight, twice_rest = 2 * (sum - whole * weight);
    return rounded_mean(whole, twice_rest > weight, twice_rest == weight);
}

static uint32_t large_mean(uint64_t sum, uint64_t weight)
{
    const uint32_t whole = (uint32_t)(sum / weight);
    const uint64_t twice_rest = 2 * (sum - whole * weight);
    return rounded_mean(whole, twice_rest > weight, twice_rest == weight);
}

/* For any frame, a pixel at a time. */
static pixel mean_by_opacity(const qrpnn_frame *frame, const span *across, const span *down, uint32_t area)
{
    uint64_t red = 0, green = 0, blue = 0, opacity = 0;
    for (int32_t y = down->first; y <= down->last; y++) {
        for (int32_t x = across->first; x <= across->last; x++) {
            const pixel color = frame_pixel(frame, x, y);
            const uint64_t weight = (uint64_t)(weight_in(across, x) * color.alpha) * weight_in(down, y);
            red += weight * color.red;
            green += weight * color.green;
            blue += weight * color.blue;
            opacity += weight;
        }
    }

    pixel mean = {0, 0, 0, 0};
    if (opacity > 0) {
        mean = opaque(large_mean(red, opacity), large_mean(green, opacity), large_mean(blue, opacity));
        mean.alpha = (uint8_t)large_mean(opacity, area);
    }

    return mean;
}

/* The new pixel that covers these columns and rows of the buffer. Its weights add up to the crop's area. */
static pixel resampled(const qrpnn_frame *frame, const span *across, const span *down, uint32_t area)
{
    if (across->first == across->last && down->first == down->last) {
        return frame_pixel(frame, across->first, down->first);
    }

    if (has_opacity(frame->format) || area > LARGEST_SMALL_AREA) {
        return mean_by_opacity(frame, across, down, area);
    }

    if (frame->format == QRPNN_GRAY8) {
        const uint32_t gray = small_mean(sum_of_grays(frame, across, down), area);
        return opaque(gray, gray, gray);
    }

    const color_sums sums = sum_of_colors(frame, across, down);
    return opaque(small_mean(sums.red, area), small_mean(sums.green, area), small_mean(sums.blue, area));
}
