/* The memories. */

static inline bool is_memory(int index)
{
    return index >= 0 && index < MODEL_MEMORIES;
}

/* What brings a stored row to unit length. */
static inline float scale_of(int memory)
{
#if HAS_FLOAT32_WEIGHTS
    (void)memory;
    return 1;
#else
    return scales[memory];
#endif
}

/* One of a memory's neurons, at unit length. */
static inline neuron memory_neuron(int memory, size_t at)
{
#if HAS_ROUNDED_LEVELS
#ifdef NORMALISES_IN_INTEGERS
    return scaled(in_floats(fixed_neuron(memory, at)), 1 / FIXED_ONE);
#else
    neuron n = stored_neuron(memory, at);
    return scaled(n, 1 / sqrtf(fabsf(dot(n, n))));
#endif
#else
    return stored_neuron(memory, at);
#endif
}

INNER_LOOP bool model_copy_memory(int index, float *pattern)
{
    if (!is_memory(index)) {
        return false;
    }

    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += COMPONENTS) {
        store(pattern + at, memory_neuron(index, at));
    }

    return true;
}

/* The dot product of a stretch of a row with the same stretch of the levels. Both ends are multiples of 32, or the
 * row's. */
static inline float dot_stretch(int memory, const level *levels, size_t at, size_t end)
{
    float sum = 0;
    if (PADDED_LENGTH <= CHUNK) {
        return dot_chunk(memory, levels, at, end);
    }

    for (; at < end; at += CHUNK) {
        sum += dot_chunk(memory, levels, at, end - at > CHUNK ? at + CHUNK : end);
    }

    return sum;
}
