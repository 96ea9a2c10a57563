/* Float32 weights. A cue's levels are its unit neurons, and four sums keep each chain of additions to 64 terms. */

typedef float level;

#define LEVELS 1.0f
#define CHUNK 256
#define SLOT(component) (component)

static inline neuron stored_neuron(int memory, size_t at)
{
    return load_stored(&rows[memory][at]);
}

static float dot_chunk(int memory, const level *levels, size_t at, size_t end)
{
    const IN_FLASH float *row = rows[memory];
    float x = 0, y = 0, z = 0, w = 0;
    for (; at < end; at += 4) {
        x += row[at] * levels[at];
        y += row[at + 1] * levels[at + 1];
        z += row[at + 2] * levels[at + 2];
        w += row[at + 3] * levels[at + 3];
    }

    return (x + y) + (z + w);
}
