/* Overlaps from a cue's levels, and from as little of each row as will do. */

/* A row is read in blocks of this many values, and in at most 32 steps. */
#define STEP_UNIT 32
#define SHORTEST_STEP ((PADDED_LENGTH / 1025 + 1) * STEP_UNIT)

/* A row that is unlike the cue loses about this much overlap for the share of it that is read. */
#define LOSS_RATE 0.8f

/* From two of the shortest steps, at about a third and two thirds of each row: a sixteenth of a long one. */
static int guess_memory(const model_workspace *work)
{
    /* An odd number of blocks lies between them, so that they do not fall in the same columns of a picture. */
    const size_t first = PADDED_LENGTH / 3 / STEP_UNIT * STEP_UNIT, second = first + (first | STEP_UNIT);
    int guess = 0;
    float best = 0;
    for (int memory = 0; memory < MODEL_MEMORIES && PADDED_LENGTH >= 8 * STEP_UNIT; memory++) {
        float fit = dot_stretch(memory, work->levels, first, first + SHORTEST_STEP)
                    + dot_stretch(memory, work->levels, second, second + SHORTEST_STEP);
        if (fit > best) {
            guess = memory;
            best = fit;
        }
    }

    return guess;
}

/* A memory's overlap to within COARSE_ERROR, or HOPELESS once the exact one is sure to be below `least`. */
static float overlap_above(int memory, const model_workspace *work, float least)
{
    const float per_sum = to_overlap(1, memory, work), per_neuron = NEURON_LENGTH * work->share;
    const float allowed = COARSE_ERROR - least;
    float sum = 0;
    for (size_t at = 0; at < PADDED_LENGTH;) {
        /* At best, each known neuron that is still unread matches perfectly. */
        int32_t unread = (int32_t)((MODEL_PATTERN_LENGTH - at * FOLD) / COMPONENTS);
        float lead = sum * per_sum + per_neuron * (float)(unread < work->known ? unread : work->known) + allowed;
        if (lead < 0) {
            return HOPELESS;
        }

        size_t step = SHORTEST_STEP + (size_t)(lead * ((float)PADDED_LENGTH / (STEP_UNIT * LOSS_RATE))) * STEP_UNIT;
        size_t end = step < PADDED_LENGTH - at ? at + step : PADDED_LENGTH;
        sum += dot_stretch(memory, work->levels, at, end);
        at = end;
    }

    return clamped(sum * per_sum);
}
