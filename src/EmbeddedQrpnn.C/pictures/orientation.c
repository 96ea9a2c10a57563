/* From places in the upright picture to places along the axes of the frame's buffer. */

/* Whether the upright picture's rows are the buffer's columns. */
static inline bool is_turned(qrpnn_orientation orientation)
{
    return orientation >= QRPNN_TRANSPOSE;
}

/* A rectangle of an upright picture, where the whole is so wide and high along the buffer's axes. */
static qrpnn_rectangle along_buffer(qrpnn_rectangle upright, qrpnn_orientation orientation, int width, int height)
{
    const qrpnn_rectangle turned = {upright.y, upright.x, upright.height, upright.width};
    const bool runs_both_ways = orientation == QRPNN_ROTATE_180 || orientation == QRPNN_TRANSVERSE;
    qrpnn_rectangle part = is_turned(orientation) ? turned : upright;
    if (runs_both_ways || orientation == QRPNN_MIRROR_HORIZONTAL || orientation == QRPNN_ROTATE_270) {
        part.x = width - part.x - part.width;
    }

    if (runs_both_ways || orientation == QRPNN_MIRROR_VERTICAL || orientation == QRPNN_ROTATE_90) {
        part.y = height - part.y - part.height;
    }

    return part;
}

static pixel upright_pixel(const qrpnn_frame *frame, qrpnn_orientation orientation, int x, int y)
{
    const int width = is_turned(orientation) ? MODEL_IMAGE_HEIGHT : MODEL_IMAGE_WIDTH;
    const int height = is_turned(orientation) ? MODEL_IMAGE_WIDTH : MODEL_IMAGE_HEIGHT;
    const qrpnn_rectangle upright = {x, y, 1, 1}, place = along_buffer(upright, orientation, width, height);
    return resampled(frame, width, height, place.x, place.y);
}
