/* Finds the offset at which a frame best fits a memory. */

static int squared_size(qrpnn_offset offset)
{
    return offset.x * offset.x + offset.y * offset.y;
}

typedef struct {
    float overlap;
    qrpnn_offset offset;
    int memory;
} fit;

/* Of equal fits, the smaller offset is the better. */
static bool is_better(const fit *one, const fit *other)
{
    return one->overlap > other->overlap
           || (one->overlap == other->overlap && squared_size(one->offset) < squared_size(other->offset));
}

/* The middle comes first, since it is the likeliest, and a good fit lets more of the rest be abandoned. */
static qrpnn_offset offset_in_turn(int step, int reach)
{
    const int side = 2 * reach + 1, place = in_turn(step, side * side / 2);
    const qrpnn_offset offset = {place % side - reach, place / side - reach};
    return offset;
}

static inline int offsets_within(int reach)
{
    return (2 * reach + 1) * (2 * reach + 1);
}

/* Encodes every offset. Returns the best overlap. */
static float search_offsets(view *seen, float *cue, model_workspace *work, qrpnn_offset *found)
{
    fit best = {HOPELESS, {0, 0}, 0};
    for (int step = 0; step < offsets_within(seen->search); step++) {
        fit tried = {HOPELESS, offset_in_turn(step, seen->search), 0};
        if (take_window(window_at(seen, tried.offset, work), cue, work)) {
            contend(work, 1, best.overlap);
            tried.overlap = work->similarities[largest_of(work->similarities)];
            best = is_better(&tried, &best) ? tried : best;
        }
    }

    *found = best.offset;
    return best.overlap;
}
#if HAS_SHARED_SEARCH

#if SHARES_SEARCH
#include "pictures/shared_search.c"
#endif
#endif
