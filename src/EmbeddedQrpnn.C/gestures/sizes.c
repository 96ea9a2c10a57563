/* A motion's size, which its last neuron holds, beside a take's. */

#if HAS_ACCELERATION
/* The last neuron is (seconds, log size, log (1 + radians), 1), with the first three divided by these. */
#define TRAVEL_UNIT 4.0f
#define SIZE_UNIT 8.0f
#define TURN_UNIT 2.0f

/* A motion may take this many times as long as its take, and be e to this times as large; or as many times less. */
#define TRAVEL_RATIO 3.0f
#define LOG_SIZE_RATIO 0.9162907f

/* What the squared logarithm of the size costs. */
#define SIZE_COST (0.3f / MODEL_AXES)
#else
#define TRAVEL_UNIT 1.0f

/* A motion may travel this many times further than its take, or as many times less. */
#define TRAVEL_RATIO 1.75f
#endif

/* The travel of a motion whose last neuron has lost its w to rounding. */
#define LONGEST_TRAVEL 1000.0f

#if HAS_ACCELERATION
/* How the numbers in a cue's last neuron differ from a take's; zero if it is unknown. */
static neuron tail_gaps(neuron last, int memory)
{
    const neuron other = stored_neuron(memory, TRAVEL_AT), none = {0, 0, 0, 0};
    return last.w > 0 && other.w > 0 ? blend(last, 1 / last.w, other, -1 / other.w) : none;
}

#endif
static float travel_in(neuron last)
{
    return TRAVEL_UNIT * (last.w > 0 && last.w * LONGEST_TRAVEL > last.x ? last.x / last.w : LONGEST_TRAVEL);
}

static float travel_of(int memory)
{
    return take_travels[memory];
}

/* No travel at all is like nothing, so a motionless sensor is never accepted. */
static bool are_within(float travel, float other, float ratio)
{
    return travel < ratio * other && other < ratio * travel;
}

/* Whether a cue with this last neuron is about as large as a take. One whose size is unknown passes. */
static bool size_fits(neuron last, int memory)
{
    if (resize(&last, 1) == ZERO) {
        return true;
    }

#if HAS_ACCELERATION
    const neuron gaps = tail_gaps(last, memory);
    if (larger(fabsf(SIZE_UNIT * gaps.y), fabsf(TURN_UNIT * gaps.z)) >= LOG_SIZE_RATIO) {
        return false;
    }

#endif
    return are_within(travel_in(last), travel_of(memory), TRAVEL_RATIO);
}
