/* Turns a frame into a cue: tries each offset, and each reading of its transparency, against the memories. */

#define WIDEST_SEARCH 64
#define LONGEST_SIDE 32767

/* Transparency is the picture's own background, unless the opaque part alone fits a memory better by this much. */
#define ERASED_LEAD 1e-3f

static bool is_inside(int32_t from, int32_t length, int32_t whole)
{
    return whole <= LONGEST_SIDE && from >= 0 && from < whole && length >= 1 && length <= whole - from;
}

/* Fills in a stride and a crop that were left at zero. Returns whether the frame is then valid. */
static bool complete(qrpnn_frame *frame, qrpnn_orientation orientation)
{
    qrpnn_rectangle *crop = &frame->crop;
    const int width = is_turned(orientation) ? frame->height : frame->width;
    const int height = is_turned(orientation) ? frame->width : frame->height;
    if (crop->x == 0 && crop->y == 0 && crop->width == 0 && crop->height == 0) {
        crop->width = width;
        crop->height = height;
    }

    if (!is_inside(crop->x, crop->width, width) || !is_inside(crop->y, crop->height, height)) {
        return false;
    }

    const size_t row_bytes = (size_t)frame->width * pixel_size(frame->format);
    const bool splits_a_pair = has_pairs(frame->format) && frame->width % 2 != 0;
    *crop = along_buffer(*crop, orientation, frame->width, frame->height);
    frame->stride = frame->stride == 0 ? row_bytes : frame->stride;
    return frame->pixels != NULL && row_bytes > 0 && frame->stride >= row_bytes && !splits_a_pair;
}

#ifndef SEARCHES_IN_INTEGERS
/* Takes a window in as the workspace's cue. False if none of it is known. */
static bool take_window(window part, float *scratch, model_workspace *work)
{
    encode_window(part, scratch, work);
    return take_cue(scratch, work);
}

#endif
static int squared_size(qrpnn_offset offset)
{
    return offset.x * offset.x + offset.y * offset.y;
}

/* Finds the offset with the best overlap, and returns that overlap. Of equals, it keeps the smallest offset. */
static float search_offsets(view *seen, float *cue, model_workspace *work, qrpnn_offset *found)
{
    const int side = 2 * seen->search + 1;
    float best = HOPELESS;
    found->x = found->y = 0;
    for (int step = 0; step < side * side; step++) {
        /* The middle comes first, since it is the likeliest, and a memory below the best so far is abandoned. */
        const int place = in_turn(step, side * side / 2);
        const qrpnn_offset offset = {place % side - seen->search, place / side - seen->search};
        if (!take_window(window_at(seen, offset, work), cue, work)) {
            continue;
        }

        contend(work, 1, best);
        const float overlap = work->similarities[largest_of(work->similarities)];
        if (overlap > best || (overlap == best && squared_size(offset) < squared_size(*found))) {
            best = overlap;
            *found = offset;
        }
    }

    return best;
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
    view seen = {*frame, orientation, search, search < WIDEST_MARGIN ? search : WIDEST_MARGIN, {0, 0}, true, false};
    const bool is_orientation = orientation >= QRPNN_NORMAL && orientation <= QRPNN_ROTATE_270;
    if (search < 0 || search > WIDEST_SEARCH || !is_orientation || !complete(&seen.frame, orientation)) {
        return false;
    }

    draw(&seen, found, work);
    if (search > 0 || seen.transparent) {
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
