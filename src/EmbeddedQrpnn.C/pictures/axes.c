/* Which of a frame's pixels a new pixel covers, along one axis. */

/* Lengths are in units that make a frame's pixel as long as the model's side, and a new pixel as long as the crop. */
typedef struct {
    int32_t crop_from, crop_length, frame_length, side;
    bool is_reversed;
} axis;

/* A run of pixels. Each has the weight `whole`, less what the new pixel lacks of the first and of the last. */
typedef struct {
    int32_t first, last;
    uint32_t whole, first_lack, last_lack;
} span;

static inline int32_t limited(int32_t value, int32_t lowest, int32_t highest)
{
    return value < lowest ? lowest : value > highest ? highest : value;
}

/* Outside the crop, a new pixel covers the rest of the frame. Beyond the frame, it is moved in. */
static int32_t start_of(const axis *along, int32_t position)
{
    const int32_t in_buffer = along->is_reversed ? along->side - 1 - position : position;
    return limited(along->crop_from * along->side + in_buffer * along->crop_length, 0,
                   along->frame_length * along->side - along->crop_length);
}

static inline span span_from(const axis *along, int32_t start)
{
    const uint32_t side = (uint32_t)along->side, from = (uint32_t)start, to = from + (uint32_t)along->crop_length;
    const uint32_t first = from / side, last = (to - 1) / side;
    const span covered = {(int32_t)first, (int32_t)last, side, from - first * side, (last + 1) * side - to};
    return covered;
}

static inline uint32_t weight_in(const span *covered, int32_t position)
{
    return covered->whole - (position == covered->first ? covered->first_lack : 0)
           - (position == covered->last ? covered->last_lack : 0);
}
