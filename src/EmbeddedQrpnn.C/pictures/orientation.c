/* From the upright picture's axes to those of the frame's buffer. */

/* Whether the upright picture's rows are the buffer's columns. */
static inline bool is_turned(qrpnn_orientation orientation)
{
    return orientation >= QRPNN_TRANSPOSE;
}

static inline bool reverses_x(qrpnn_orientation orientation)
{
    return orientation == QRPNN_MIRROR_HORIZONTAL || orientation == QRPNN_ROTATE_180 || orientation == QRPNN_ROTATE_90
           || orientation == QRPNN_TRANSVERSE;
}

static inline bool reverses_y(qrpnn_orientation orientation)
{
    return orientation == QRPNN_MIRROR_VERTICAL || orientation == QRPNN_ROTATE_180 || orientation == QRPNN_ROTATE_270
           || orientation == QRPNN_TRANSVERSE;
}

/* The buffer's axis that one of the upright picture's lies along. */
static axis along_buffer(int32_t crop_from, int32_t crop_length, int32_t frame_length, int32_t side, bool is_reversed)
{
    const axis along = {is_reversed ? frame_length - crop_from - crop_length : crop_from, crop_length, frame_length,
                        side, is_reversed};
    return along;
}
