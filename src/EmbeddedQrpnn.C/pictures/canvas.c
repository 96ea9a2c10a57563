/*
 * The frame at the model's size, with a margin for the search. A wider search moves the canvas and draws it again.
 * Each pixel is its colour over the background as 0xRRGGBB, or ERASED.
 */

#define WIDEST_MARGIN 2
#define ERASED (-1)
#define HALF_OPAQUE 128

typedef struct {
    qrpnn_frame frame; /* With its stride filled in, and its crop along the buffer's axes. */
    qrpnn_orientation orientation;
    int search, margin;
    qrpnn_offset middle;
    bool erases;      /* Whether a transparent pixel is unknown, or shows the background. */
    bool transparent; /* Whether one has been drawn. */
} view;

/* The part of the canvas that one offset sees. */
typedef struct {
    const model_workspace *work;
    int left, top;
} window;

static inline int32_t color_at(window part, int32_t x, int32_t y)
{
    return part.work->canvas[part.top + y][part.left + x];
}

static void draw(view *seen, qrpnn_offset middle, model_workspace *work)
{
    const int32_t reach = seen->search - seen->margin;
    seen->middle.x = (int)limited(middle.x, -reach, reach);
    seen->middle.y = (int)limited(middle.y, -reach, reach);
    for (int y = 0; y < MODEL_IMAGE_HEIGHT + 2 * seen->margin; y++) {
        for (int x = 0; x < MODEL_IMAGE_WIDTH + 2 * seen->margin; x++) {
            const pixel color = upright_pixel(&seen->frame, seen->orientation, seen->middle.x - seen->margin + x,
                                              seen->middle.y - seen->margin + y);
#if IS_GRAY
            const uint8_t gray = luma(flattened(color));
            const pixel shown = opaque(gray, gray, gray);
#else
            const pixel shown = flattened(color);
#endif
            const bool transparent = color.alpha < HALF_OPAQUE;
            work->canvas[y][x] = transparent && seen->erases ? ERASED : packed(shown);
            seen->transparent = seen->transparent || transparent;
        }
    }
}

static inline bool is_beyond(int from_middle, int margin)
{
    return from_middle < -margin || from_middle > margin;
}

static window window_at(view *seen, qrpnn_offset offset, model_workspace *work)
{
    if (is_beyond(offset.x - seen->middle.x, seen->margin) || is_beyond(offset.y - seen->middle.y, seen->margin)) {
        /* The search moves to the right. */
        const qrpnn_offset ahead = {offset.x + seen->margin, offset.y};
        draw(seen, ahead, work);
    }

    const window part = {work, offset.x - seen->middle.x + seen->margin, offset.y - seen->middle.y + seen->margin};
    return part;
}
