/* Gives a memory's picture back. */

#if HAS_STORED_PICTURES
#if HAS_BACKGROUND
#define STORED_FORMAT QRPNN_RGBA32
#elif IS_GRAY
#define STORED_FORMAT QRPNN_GRAY8
#else
#define STORED_FORMAT QRPNN_RGB24
#endif

int model_picture_width(int index)
{
    return is_memory(index) ? (int)picture_entries[index][1] : 0;
}

int model_picture_height(int index)
{
    return is_memory(index) ? (int)picture_entries[index][2] : 0;
}

static pixel picture_pixel(int memory, size_t at)
{
    const size_t size = pixel_size(STORED_FORMAT), start = (size_t)picture_entries[memory][0] + at * size;
    uint8_t bytes[4] = {0};
    for (size_t i = 0; i < size; i++) {
        bytes[i] = picture_bytes[start + i];
    }

    return read_pixel(bytes, STORED_FORMAT);
}
#else
int model_picture_width(int index)
{
    return is_memory(index) ? MODEL_IMAGE_WIDTH : 0;
}

int model_picture_height(int index)
{
    return is_memory(index) ? MODEL_IMAGE_HEIGHT : 0;
}

static pixel picture_pixel(int memory, size_t at)
{
    return decode_neuron(stored_neuron(memory, 4 * at));
}
#endif

static void write_pixel(pixel color, uint8_t *bytes, qrpnn_pixel_format format)
{
    const size_t size = pixel_size(format);
    const uint32_t red = color.red, green = color.green, blue = color.blue;
    if (size == 1) {
        bytes[0] = luma(color);
    } else if (size == 2) {
        const int low = format == QRPNN_RGB565 ? 0 : 1;
        const uint32_t word = red >> 3 << 11 | green >> 2 << 5 | blue >> 3;
        bytes[low] = (uint8_t)word;
        bytes[1 - low] = (uint8_t)(word >> 8);
    } else {
        bytes[red_at(format)] = color.red;
        bytes[1] = color.green;
        bytes[2 - red_at(format)] = color.blue;
    }

    if (size == 4) {
        bytes[3] = color.alpha;
    }
}

/* ITU-R BT.601 in its limited range. A pair takes the colour of its first pixel. */
static void write_of_pair(pixel color, uint8_t *pixels, size_t at, qrpnn_pixel_format format)
{
    const int32_t red = color.red, green = color.green, blue = color.blue, black = 16 * 256 + 128,
                  neutral = INT32_C(128) * 256 + 128;
    const size_t luma_at = format == QRPNN_UYVY ? 1 : 0;
    pixels[2 * at + luma_at] = (uint8_t)((black + 66 * red + 129 * green + 25 * blue) >> 8);
    if (at % 2 == 0) {
        pixels[2 * at + 1 - luma_at] = (uint8_t)((neutral + 112 * blue - 38 * red - 74 * green) >> 8);
        pixels[2 * at + 3 - luma_at] = (uint8_t)((neutral + 112 * red - 94 * green - 18 * blue) >> 8);
    }
}

bool model_copy_picture(int index, uint8_t *pixels, qrpnn_pixel_format format)
{
    const size_t size = pixel_size(format);
    const size_t count = (size_t)model_picture_width(index) * (size_t)model_picture_height(index);
    if (size == 0 || count == 0 || (has_pairs(format) && model_picture_width(index) % 2 != 0)) {
        return false;
    }

    for (size_t at = 0; at < count; at++) {
        const pixel color = picture_pixel(index, at);
        if (has_pairs(format)) {
            write_of_pair(flattened(color), pixels, at, format);
        } else {
            write_pixel(has_opacity(format) ? color : flattened(color), pixels + at * size, format);
        }
    }

    return true;
}
