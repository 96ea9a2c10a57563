/*
 * Searches an opaque frame without encoding each offset. One coarse pattern of the whole canvas serves them all, though
 * its means differ a little from a window's. A sample of every memory rules most of them out, the rest are read whole,
 * and only the offsets that nearly tie are encoded by themselves.
 */

#define FINALISTS 4

/* Estimates this close to the best are settled exactly. */
#define NEAR_TIE 0.03f

/* The more damaged a cue is, the more its samples err: by up to this share of what the best estimate lacks of 1. */
#define SAMPLE_SLACK 0.3f

/* A sample is the middle quarter of each of these parts of a row. */
#define SAMPLE_PARTS 4
#define PART_LENGTH (PADDED_LENGTH / SAMPLE_PARTS)
#define SAMPLE_LENGTH ((PART_LENGTH / 4 + STEP_UNIT / 2) / STEP_UNIT * STEP_UNIT)

static float sampled_overlap(int memory, const model_workspace *work)
{
    const float per_sum = (float)COMPONENTS / (FOLD * SAMPLE_PARTS * (float)SAMPLE_LENGTH * LEVELS);
    float sum = 0;
    for (size_t part = 0; part < SAMPLE_PARTS; part++) {
        const size_t at = (part * PART_LENGTH + 3 * PART_LENGTH / 8) / STEP_UNIT * STEP_UNIT;
        sum += dot_stretch(memory, work->levels, at, at + SAMPLE_LENGTH);
    }

    return sum * scale_of(memory) * per_sum;
}

static float least_sample(float leading)
{
    return leading - NEAR_TIE - SAMPLE_SLACK * (1 - leading);
}

/* The best fit of the workspace's cue, unless it is well below the leading estimate. */
static fit estimate(qrpnn_offset offset, float leading, model_workspace *work)
{
    fit best = {HOPELESS, offset, 0};
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        work->similarities[memory] = sampled_overlap(memory, work);
    }

    const int likeliest = largest_of(work->similarities);
    float least = least_sample(leading);
    for (int step = 0; step < MODEL_MEMORIES; step++) {
        const int memory = in_turn(step, likeliest);
        if (work->similarities[memory] < least) {
            continue;
        }

        const float overlap = overlap_above(memory, work, larger(best.overlap, leading - NEAR_TIE));
        if (overlap > best.overlap) {
            best.overlap = overlap;
            best.memory = memory;
            least = larger(least, least_sample(overlap));
        }
    }

    return best;
}

/* Keeps the finalists in order, best first. */
static void enter(fit *finalists, fit entrant)
{
    for (int place = 0; place < FINALISTS; place++) {
        const fit listed = finalists[place];
        if (is_better(&entrant, &listed)) {
            finalists[place] = entrant;
            entrant = listed;
        }
    }
}

/* Estimates the offsets that the canvas holds, but for those that an earlier canvas did. */
static void estimate_canvas(const view *seen, qrpnn_offset corner, fit *finalists, float *cue, model_workspace *work)
{
    const int margin = seen->margin;
    const window whole = {work, 0, 0, MODEL_IMAGE_WIDTH + 2 * margin, MODEL_IMAGE_HEIGHT + 2 * margin};
    encode_coarse(whole, cue, work);
    for (int step = 0; step < offsets_within(margin); step++) {
        const qrpnn_offset shift = offset_in_turn(step, margin);
        const qrpnn_offset offset = {seen->middle.x + shift.x, seen->middle.y + shift.y};
        const size_t first = (size_t)(shift.y + margin) * (size_t)whole.width + (size_t)(shift.x + margin);
        if (offset.x >= corner.x && offset.y >= corner.y
            && take_coarse((const overlaid16 *)cue + COARSE_LENGTH * first, MODEL_IMAGE_WIDTH, (size_t)whole.width,
                           work)) {
            enter(finalists, estimate(offset, finalists[0].overlap, work));
        }
    }
}

static qrpnn_offset settle(view *seen, const fit *finalists, float *cue, model_workspace *work)
{
    const float least = larger(finalists[0].overlap - NEAR_TIE, HOPELESS);
    fit best = {HOPELESS, finalists[0].offset, 0};
    for (int place = 0; place < FINALISTS && finalists[place].overlap > least && finalists[1].overlap > least;
         place++) {
        fit exact = finalists[place];
        take_window(window_at(seen, exact.offset, work), cue, work);
        exact.overlap = overlap_above(exact.memory, work, best.overlap);
        best = is_better(&exact, &best) ? exact : best;
    }

    return best.offset;
}

/* The canvas must be drawn already. A search that is wider than its margin takes several. */
static qrpnn_offset search_together(view *seen, float *cue, model_workspace *work)
{
    const int side = 2 * seen->margin + 1;
    fit finalists[FINALISTS];
    for (int place = 0; place < FINALISTS; place++) {
        const fit none = {HOPELESS, {0, 0}, 0};
        finalists[place] = none;
    }

    for (qrpnn_offset corner = {0, -seen->search}; corner.y <= seen->search; corner.y += side) {
        for (corner.x = -seen->search; corner.x <= seen->search; corner.x += side) {
            const qrpnn_offset middle = {corner.x + seen->margin, corner.y + seen->margin};
            if (seen->search > seen->margin) {
                draw(seen, middle, work);
            }

            estimate_canvas(seen, corner, finalists, cue, work);
        }
    }

    return settle(seen, finalists, cue, work);
}
