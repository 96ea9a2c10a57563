/* A cue's similarity to each memory that can be among those wanted. The others are abandoned as hopeless. */

/* As the number wanted: the best memory, and the best of any other label. */
#define TWO_LABELS 0

/* As the number wanted: every memory, in no order. */
#define EVERY_SIMILARITY (-1)

#if HAS_MOTION
#define GUESS(work) guess_take(&(work)->job.warping)
#define SIMILARITY_ABOVE(memory, work, least) warped_similarity(memory, &(work)->job.warping, least)
#else
#define GUESS(work) guess_memory(work)

/* The memory that set the least may have been measured too high. */
#define SIMILARITY_ABOVE(memory, work, least) overlap_above(memory, work, (least)-COARSE_ERROR)
#endif

/* The lowest of the wanted similarities so far, given what that was before the last was added. */
static float lowest_wanted(const float *similarities, int wanted, float least)
{
    int above = 0;
    float lowest = 1;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        if (similarities[memory] > least) {
            above++;
            lowest = smaller(lowest, similarities[memory]);
        }
    }

    return above >= wanted ? lowest : least;
}

/* Measures the cue that the workspace holds. No memory below `least` is wanted; returns what that has risen to. */
static float contend(model_workspace *work, int wanted, float least)
{
    float *similarities = work->similarities;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        similarities[memory] = HOPELESS;
    }

    const int guess = GUESS(work);
    int best = guess;
    for (int step = 0; step < MODEL_MEMORIES; step++) {
        /* A memory of the leading label matters only if it takes the lead. */
        const int memory = in_turn(step, guess);
        const bool of_leader = wanted == TWO_LABELS && LABEL_AT(memory) == LABEL_AT(best);
        const float similarity = SIMILARITY_ABOVE(memory, work, of_leader ? similarities[best] : least);
        similarities[memory] = similarity;
        if (similarity <= least) {
            continue;
        }

        if (wanted != TWO_LABELS) {
            least = lowest_wanted(similarities, wanted, least);
        } else if (!of_leader) {
            least = smaller(similarity, similarities[best]);
        }

        best = similarity > similarities[best] ? memory : best;
    }

    return least;
}
#if HAS_MOTION

/* False for an invalid cue. */
static bool measure(const float *cue, model_workspace *work, int wanted)
{
    if (!take_cue(cue, work) || !set_motion(cue, &work->job.warping)) {
        return false;
    }

    contend(work, wanted, HOPELESS);
    return true;
}
#else

/* Whether rounding the cue could have changed the order of the wanted memories. */
static bool has_near_tie(const float *similarities, float least)
{
    for (int memory = 0; memory < MODEL_MEMORIES && LEVEL_ERROR > 0; memory++) {
        for (int other = 0; other < MODEL_MEMORIES && similarities[memory] >= least; other++) {
            if (other != memory && fabsf(similarities[memory] - similarities[other]) <= 2 * COARSE_ERROR) {
                return true;
            }
        }
    }

    return false;
}

/* Returns whether the order is sure. Of two labels only the first needs to be: a tie for second moves no margin. */
static bool contend_clearly(model_workspace *work, int wanted)
{
    const float *similarities = work->similarities, least = larger(-1, contend(work, wanted, HOPELESS));
    return !has_near_tie(similarities, wanted == TWO_LABELS ? similarities[largest_of(similarities)] : least);
}

/* False for an invalid cue. */
static bool measure(const float *cue, model_workspace *work, int wanted)
{
    if (!take_cue(cue, work)) {
        return false;
    }

    if (wanted == EVERY_SIMILARITY) {
        memset(work->similarities, 0, sizeof work->similarities);
        add_overlaps(work, work->similarities);
    } else if (wanted >= MODEL_MEMORIES || !contend_clearly(work, wanted)) {
        measure_exactly(cue, work, work->similarities);
    }

    return true;
}
#endif
