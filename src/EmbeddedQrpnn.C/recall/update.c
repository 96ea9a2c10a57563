/* One update: x = normalise(V f(s)). */

/* The columns that are skipped add up to at most this share of the largest: one float32 rounding. */
#define SKIPPED_SHARE (1 / 16777216.0f)

/* Potentials are summed on the stack, this many neurons at a time. */
#define TILE 8

/* The weight of each column: the excitations w, or inverse(C) w. */
static float *coefficients_of(const float *overlaps, int nearest, model_workspace *work)
{
    excite(overlaps, nearest, work);
#if HAS_INVERSE
    memset(work->coefficients, 0, sizeof work->coefficients);
#if HAS_GRAM
    /* Near a memory, working from its own column of C keeps the inverse's rounding out of the result. */
    if (overlaps[nearest] > 0) {
        work->coefficients[nearest] = 1;
        for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
            work->excitations[memory] -= gram[nearest][memory];
        }
    }

#endif
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        float sum = 0;
        for (int column = 0; column < MODEL_MEMORIES; column++) {
            sum += output[column][memory] * work->excitations[column];
        }

        work->coefficients[memory] += sum;
    }

    return work->coefficients;
#else
    return work->excitations;
#endif
}

static void drop_negligible(float *coefficients)
{
    float largest = 0;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        largest = larger(largest, fabsf(coefficients[memory]));
    }

    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        bool negligible = fabsf(coefficients[memory]) <= largest * (SKIPPED_SHARE / MODEL_MEMORIES);
        coefficients[memory] = negligible ? 0 : coefficients[memory];
    }
}

static void add_column(int memory, float coefficient, size_t at, size_t count, neuron *potentials)
{
    for (size_t i = 0; i < count; i++, at += COMPONENTS) {
#if HAS_EXPLICIT_OUTPUT
        neuron term = scaled(load_stored(&output[memory][at]), coefficient);
#else
        neuron term = scaled(stored_neuron(memory, at), coefficient * scale_of(memory));
#endif
        potentials[i].x += term.x;
        potentials[i].y += term.y;
        potentials[i].z += term.z;
        potentials[i].w += term.w;
    }
}

/* A neuron whose potential is zero or not finite keeps its value. Returns the squared change. */
static float update(const float *overlaps, int nearest, float *state, model_workspace *work)
{
    float *coefficients = coefficients_of(overlaps, nearest, work);
    float change = 0;
    drop_negligible(coefficients);
    for (size_t first = 0; first < MODEL_NEURONS; first += TILE) {
        size_t count = MODEL_NEURONS - first < TILE ? MODEL_NEURONS - first : TILE;
        neuron potentials[TILE];
        memset(potentials, 0, sizeof potentials);
        for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
            if (coefficients[memory] != 0) {
                add_column(memory, coefficients[memory], first * COMPONENTS, count, potentials);
            }
        }

        for (size_t i = 0; i < count; i++) {
            float *values = state + (first + i) * COMPONENTS;
            if (resize(&potentials[i], 1) == USABLE) {
                change += squared_distance(potentials[i], load(values));
                store(values, potentials[i]);
            }
        }
    }

    return change;
}
