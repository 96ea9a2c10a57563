/* What it costs to match a step of the cue with a step of a take, in floats. */

typedef float cost;

#define UNREACHABLE 1e9f

#if HAS_FLOAT32_WEIGHTS
#define READS_TAKES_IN_PLACE (!SEPARATE_FLASH)
#else
#define READS_TAKES_IN_PLACE 0
#endif

typedef struct {
    neuron place, direction;
    cost weight;
} cue_step;

static inline cost to_cost(float value)
{
    return value;
}

static inline float from_cost(cost value)
{
    return value;
}

/* Takes in one of a finite cue's neurons. False if it is unknown. */
static inline bool set_neuron(qrpnn_warping *warping, int index, neuron n, float weight)
{
    const bool is_known = resize(&n, weight) == USABLE;
    warping->cue[index] = n;
    return is_known;
}

static inline neuron weighted_neuron(const qrpnn_warping *warping, int index)
{
    return warping->cue[index];
}

static inline cue_step step_of_cue(const qrpnn_warping *warping, int step)
{
    const cue_step found = {warping->cue[2 * step], warping->cue[2 * step + 1], warping->weights[step]};
    return found;
}

/* Readies one of a take's steps for matching. */
static inline void load_step(qrpnn_warping *warping, int memory, size_t step)
{
    for (size_t at = STEP_LENGTH * step; at < STEP_LENGTH * (step + 1) && !READS_TAKES_IN_PLACE; at += 4) {
        store(warping->take + at, memory_neuron(memory, at));
    }
}

static inline cost mismatch(const cue_step *step, const qrpnn_warping *warping, int memory, int matched)
{
#if READS_TAKES_IN_PLACE
    const float *other = rows[memory] + STEP_LENGTH * matched;
    (void)warping;
#else
    const float *other = warping->take + STEP_LENGTH * matched;
    (void)memory;
#endif
    return step->weight - dot(step->place, load(other)) - dot(step->direction, load(other + 4));
}

/* Grows with the likeness of a step's place in the cue and in a take. */
static inline cost likeness(const qrpnn_warping *warping, int memory, size_t step)
{
    return dot(warping->cue[2 * step], stored_neuron(memory, STEP_LENGTH * step));
}
