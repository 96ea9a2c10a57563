/* The length of a neuron in fixed point: 2^30. */
#define FIXED_ONE 1073741824.0f

typedef struct {
    int32_t x, y, z, w;
} whole_neuron;

static inline whole_neuron stored_integers(int memory, size_t at)
{
    const int32_t x = rows[memory][at / FOLD];
#if HAS_GRAY_ROWS
    const whole_neuron n = {x, x, x, rows[memory][at / FOLD + 1]};
#elif IS_QUATERNION
    const whole_neuron n = {x, rows[memory][at + 1], rows[memory][at + 2], rows[memory][at + 3]};
#elif IS_BIPOLAR
    const whole_neuron n = {x, 0, 0, 0};
#else
    const whole_neuron n = {x, rows[memory][at + 1], 0, 0};
#endif
    return n;
}

static inline uint32_t square_of(whole_neuron n)
{
    return (uint32_t)(n.x * n.x) + (uint32_t)(n.y * n.y) + (uint32_t)(n.z * n.z) + (uint32_t)(n.w * n.w);
}

static inline neuron in_floats(whole_neuron n)
{
    const neuron floats = {(float)n.x, (float)n.y, (float)n.z, (float)n.w};
    return floats;
}

static inline neuron stored_neuron(int memory, size_t at)
{
    return in_floats(stored_integers(memory, at));
}
