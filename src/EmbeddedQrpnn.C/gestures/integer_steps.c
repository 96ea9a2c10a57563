/*
 * What it costs to match a step of the cue with a step of a take, in integers. The cue and the take are int16, and lie
 * where their floats would. A step's product is under 2^30, and a path has under 48 cells of under 2^23 each.
 */

typedef overlaid32 cost;

#define UNREACHABLE (INT32_C(1) << 30)

/* A take's neuron is FIXED_ONE with this many bits dropped, and a product loses the second many to become a cost. */
#define TAKE_SHIFT 16
#define COST_SHIFT 8

/* The cue's neuron of the largest weight has the length LEVELS. Any other weight is a whole number of quarters of it.
 */
#define CUE_ONE (LEVELS / PLACE_WEIGHT)
#define COST_ONE (CUE_ONE * FIXED_ONE / (float)(INT32_C(1) << (TAKE_SHIFT + COST_SHIFT)))

typedef struct {
    const overlaid16 *levels;
    cost weight;
} cue_step;

static inline cost to_cost(float value)
{
    return (cost)(value * COST_ONE);
}

static inline float from_cost(cost value)
{
    return (float)value * (1 / COST_ONE);
}

/* Takes in one of a finite cue's neurons. False if it is unknown. */
static inline bool set_neuron(qrpnn_warping *warping, int index, neuron n, float weight)
{
    const int32_t quarters = (int32_t)(weight * (4 / PLACE_WEIGHT));
    level levels[4];
    const bool is_known = to_levels(n, levels) == USABLE;
    for (int i = 0; i < 4; i++) {
        ((overlaid16 *)warping->cue)[4 * index + i] = (level)((levels[i] * quarters + 2) >> 2);
    }

    return is_known;
}

static inline neuron weighted_neuron(const qrpnn_warping *warping, int index)
{
    const overlaid16 *levels = (const overlaid16 *)warping->cue + 4 * index;
    const whole_neuron n = {levels[0], levels[1], levels[2], levels[3]};
    return in_floats(n);
}

static inline cue_step step_of_cue(const qrpnn_warping *warping, int step)
{
    const cue_step found = {(const overlaid16 *)warping->cue + STEP_LENGTH * step,
                            ((const cost *)warping->weights)[step]};
    return found;
}

static inline level take_level(int32_t fixed)
{
    return (level)((fixed + (INT32_C(1) << (TAKE_SHIFT - 1))) >> TAKE_SHIFT);
}

/* Readies one of a take's steps for matching. */
static inline void load_step(qrpnn_warping *warping, int memory, size_t step)
{
    for (size_t at = STEP_LENGTH * step; at < STEP_LENGTH * (step + 1); at += 4) {
        const whole_neuron n = fixed_neuron(memory, at);
        overlaid16 *levels = (overlaid16 *)warping->take + at;
        levels[0] = take_level(n.x);
        levels[1] = take_level(n.y);
        levels[2] = take_level(n.z);
        levels[3] = take_level(n.w);
    }
}

static inline int32_t dot_levels(const overlaid16 *a, const overlaid16 *b)
{
    return (int32_t)a[0] * b[0] + (int32_t)a[1] * b[1] + (int32_t)a[2] * b[2] + (int32_t)a[3] * b[3];
}

static inline cost mismatch(const cue_step *step, const qrpnn_warping *warping, int memory, int matched)
{
    const overlaid16 *other = (const overlaid16 *)warping->take + STEP_LENGTH * matched;
    (void)memory;
    return step->weight - ((dot_levels(step->levels, other) + dot_levels(step->levels + 4, other + 4)) >> COST_SHIFT);
}

/* Grows with the likeness of a step's place in the cue and in a take. */
static inline cost likeness(const qrpnn_warping *warping, int memory, size_t step)
{
    const overlaid16 *place = step_of_cue(warping, (int)step).levels;
    const whole_neuron n = stored_integers(memory, STEP_LENGTH * step);
    return (place[0] * n.x + place[1] * n.y + place[2] * n.z + place[3] * n.w) >> COST_SHIFT;
}
