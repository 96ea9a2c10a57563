/* Every overlap, as exactly as float32 holds it: s = U'x / known. */

/* Bounds the length of a stored neuron, and its inverse. Int8 is the worst case, at 128/126. */
#define NEURON_LENGTH 1.02f

/* One float32 rounding for each chunk of a row, 64 within a chunk, and 64 for normalising, scaling and a scan's steps.
 */
#define OVERLAP_ERROR ((float)(128 + MODEL_PATTERN_LENGTH / 256) / 16777216.0f)

/* An overlap that is taken from a cue's levels alone is within this, by Cauchy-Schwarz. */
#define COARSE_ERROR (OVERLAP_ERROR + NEURON_LENGTH * LEVEL_ERROR)

/* The first of the largest. */
static int largest_of(const float *overlaps)
{
    int largest = 0;
    for (int memory = 1; memory < MODEL_MEMORIES; memory++) {
        largest = overlaps[memory] > overlaps[largest] ? memory : largest;
    }

    return largest;
}

static inline float to_overlap(float sum, int memory, const model_workspace *work)
{
    return sum * scale_of(memory) * work->share * (1 / LEVELS);
}

#if HAS_ROUNDED_LEVELS
/* What rounding leaves of a level is magnified by this for a second pass, so both passes are integer dot products. */
#define FINE_LEVELS 16384.0f

static void take_part(const float *pattern, model_workspace *work, bool fine)
{
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += COMPONENTS) {
        float exact[4];
        level levels[4];
        store(exact, scaled(unit(load(pattern + at)), LEVELS));
        for (int i = 0; i < COMPONENTS; i++) {
            level whole = rounded(exact[i]);
            levels[i] = fine ? rounded((exact[i] - (float)whole) * FINE_LEVELS) : whole;
        }

        place_levels(work, at, levels);
    }
}

#endif
/* Turns the sums so far, and those of the levels, into overlaps. */
static void add_overlaps(const model_workspace *work, float *overlaps)
{
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        float sum = overlaps[memory] + dot_stretch(memory, work->levels, 0, PADDED_LENGTH);
        overlaps[memory] = clamped(to_overlap(sum, memory, work));
    }
}

/* The workspace must hold the pattern's count of known neurons. Returns the nearest memory. */
static int measure_exactly(const float *pattern, model_workspace *work, float *overlaps)
{
#if HAS_ROUNDED_LEVELS
    take_part(pattern, work, true);
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        overlaps[memory] = dot_stretch(memory, work->levels, 0, PADDED_LENGTH) * (1 / FINE_LEVELS);
    }

    take_part(pattern, work, false);
#else
    memset(overlaps, 0, sizeof work->overlaps);
    take_cue(pattern, work);
#endif
    add_overlaps(work, overlaps);
    return largest_of(overlaps);
}

/* Stands for a similarity that is surely too low to matter. It is below every real one. */
#define HOPELESS (-1.5f)

/* The memory to try at a step: the guess first, since a good one lets the most be left, and then the others in order.
 */
static inline int in_turn(int step, int guess)
{
    return step == 0 ? guess : step <= guess ? step - 1 : step;
}
