/* Turns a frame into a cue: tries each offset, and each reading of its transparency, against the memories. */

#define WIDEST_SEARCH 64
#define LONGEST_SIDE 32767

/* Transparency is the picture's own background, unless the opaque part alone fits a memory better by this much. */
#define ERASED_LEAD 1e-3f

static bool is_inside(int32_t from, int32_t length, int32_t whole)
{
    return whole <= LONGEST_SIDE && from >= 0 && from < whole && length >= 1 && length <= whole - from;
}

/* Fills in a stride and a crop that were left at zero, and the axes. Returns whether the frame is then valid. */
static bool complete(view *seen, qrpnn_orientation orientation)
{
    qrpnn_frame *frame = &seen->frame;
    qrpnn_rectangle crop = frame->crop;
    const int width = is_turned(orientation) ? frame->height : frame->width;
    const int height = is_turned(orientation) ? frame->width : frame->height;
    if (crop.x == 0 && crop.y == 0 && crop.width == 0 && crop.height == 0) {
        crop.width = width;
        crop.height = height;
    }

    if (!is_inside(crop.x, crop.width, width) || !is_inside(crop.y, crop.height, height)) {
        return false;
    }

    const size_t row_bytes = (size_t)frame->width * pixel_size(frame->format);
    const bool splits_a_pair = has_pairs(frame->format) && frame->width % 2 != 0;
    seen->is_turned = is_turned(orientation);
    seen->x = along_buffer(crop.x, crop.width, width, MODEL_IMAGE_WIDTH, reverses_x(orientation));
    seen->y = along_buffer(crop.y, crop.height, height, MODEL_IMAGE_HEIGHT, reverses_y(orientation));
    frame->stride = frame->stride == 0 ? row_bytes : frame->stride;
    return frame->pixels != NULL && row_bytes > 0 && frame->stride >= row_bytes && !splits_a_pair;
}

/* Keeps the transparent pixels erased, unless the picture fits as well with its background. */
static void weigh_background(view *seen, float erased, float *cue, model_workspace *work, qrpnn_offset *found)
{
    const qrpnn_offset origin = {0, 0};
    qrpnn_offset whole_at;
    seen->erases = false;
    draw(seen, origin, work);
    const float whole = search_offsets(seen, cue, work, &whole_at);
#if HAS_BACKGROUND
    const float needed = erased;
#else
    /* The memories had no transparency, so only a picture that is one of them shows its background. */
    const float needed = 1;
#endif
    if (erased > HOPELESS && whole >= needed - ERASED_LEAD) {
        *found = whole_at;
    } else {
        seen->erases = true;
        draw(seen, *found, work);
    }
}

bool model_encode_oriented(const qrpnn_frame *frame, qrpnn_orientation orientation, float *cue, model_workspace *work,
                           int search, qrpnn_offset *offset)
{
    qrpnn_offset found = {0, 0};
    view seen = {
        .frame = *frame, .search = search, .margin = search < WIDEST_MARGIN ? search : WIDEST_MARGIN, .erases = true};
    const bool is_orientation = orientation >= QRPNN_NORMAL && orientation <= QRPNN_ROTATE_270;
    if (search < 0 || search > WIDEST_SEARCH || !is_orientation || !complete(&seen, orientation)) {
        return false;
    }

    draw(&seen, found, work);
#if SHARES_SEARCH
    if (search > 0 && !seen.transparent) {
        found = search_together(&seen, cue, work);
    }

#endif
    if (seen.transparent || (search > 0 && !SHARES_SEARCH)) {
        const float erased = search_offsets(&seen, cue, work, &found);
        if (seen.transparent) {
            weigh_background(&seen, erased, cue, work, &found);
        }
    }

    encode_window(window_at(&seen, found, work), cue, work);
    if (offset != NULL) {
        *offset = found;
    }

    return true;
}

bool model_encode(const qrpnn_frame *frame, float *cue, model_workspace *work, int search, qrpnn_offset *offset)
{
    return model_encode_oriented(frame, QRPNN_NORMAL, cue, work, search, offset);
}
