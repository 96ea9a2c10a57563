/* A bit for each neuron, lowest first and set for +1. A cue's levels are -1, 0 and 1. */

typedef int16_t level;

#define CHUNK 4096
#define SLOT(component) (component)

/* A macro, because the bits may be in flash or in RAM. */
#define BIT_AT(bits, at) ((((bits)[(at) / 8] >> ((at) % 8)) & 1) != 0)

static inline neuron stored_neuron(int memory, size_t at)
{
    neuron n = {BIT_AT(rows[memory], at) ? 1.0f : -1.0f, 0, 0, 0};
    return n;
}

static float dot_chunk(int memory, const level *levels, size_t at, size_t end)
{
    int sum = 0;
    for (; at < end; at++) {
        sum += BIT_AT(rows[memory], at) ? levels[at] : -levels[at];
    }

    return (float)sum;
}
