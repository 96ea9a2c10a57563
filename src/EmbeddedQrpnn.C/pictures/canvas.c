/*
 * The frame at the model's size, with a margin for the search. A wider search moves the canvas and draws it again.
 * Each pixel is its colour over the background as 0xRRGGBB, or ERASED.
 */

#define WIDEST_MARGIN 2
#define ERASED (-1)
#define HALF_OPAQUE 128

typedef struct {
    qrpnn_frame frame; /* With its stride filled in. */
    axis x, y;         /* The upright picture's. */
    bool is_turned;
    int search, margin;
    qrpnn_offset middle;
    bool erases;      /* Whether a transparent pixel is unknown, or shows the background. */
    bool transparent; /* Whether one has been drawn. */
} view;

/* The part of the canvas that one offset sees, or that several do together. */
typedef struct {
    const model_workspace *work;
    int left, top, width, height;
} window;

static inline int32_t color_at(window part, int32_t x, int32_t y)
{
    return part.work->job.frame.canvas[part.top + y][part.left + x];
}

static int32_t canvas_color(view *seen, const span *along_x, const span *along_y)
{
    const uint32_t area = (uint32_t)seen->x.crop_length * (uint32_t)seen->y.crop_length;
    const pixel color =
        resampled(&seen->frame, seen->is_turned ? along_y : along_x, seen->is_turned ? along_x : along_y, area);
    if (color.alpha < HALF_OPAQUE) {
        seen->transparent = true;
        if (seen->erases) {
            return ERASED;
        }
    }

    const int32_t shown = color.alpha == FULL ? packed(color) : packed(flattened(color));
#if IS_GRAY
    return ((fine_luma(shown) + 128) >> 8) * INT32_C(0x010101);
#else
    return shown;
#endif
}

/* Beyond the frame, pixels and rows repeat. */
static void draw_row(view *seen, int32_t start_y, int32_t *row)
{
    const span along_y = span_from(&seen->y, start_y);
    int32_t previous = -1;
    for (int x = 0; x < MODEL_IMAGE_WIDTH + 2 * seen->margin; x++) {
        const int32_t start = start_of(&seen->x, seen->middle.x - seen->margin + x);
        const span along_x = span_from(&seen->x, start);
        row[x] = start == previous ? row[x - 1] : canvas_color(seen, &along_x, &along_y);
        previous = start;
    }
}

static void draw(view *seen, qrpnn_offset middle, model_workspace *work)
{
    const int32_t reach = seen->search - seen->margin;
    int32_t previous = -1;
    seen->middle.x = (int)limited(middle.x, -reach, reach);
    seen->middle.y = (int)limited(middle.y, -reach, reach);
    for (int y = 0; y < MODEL_IMAGE_HEIGHT + 2 * seen->margin; y++) {
        const int32_t start = start_of(&seen->y, seen->middle.y - seen->margin + y);
        if (start == previous) {
            memcpy(work->job.frame.canvas[y], work->job.frame.canvas[y - 1], sizeof work->job.frame.canvas[y]);
        } else {
            draw_row(seen, start, work->job.frame.canvas[y]);
        }

        previous = start;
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

    const window part = {work, offset.x - seen->middle.x + seen->margin, offset.y - seen->middle.y + seen->margin,
                         MODEL_IMAGE_WIDTH, MODEL_IMAGE_HEIGHT};
    return part;
}
