/* The edge encoding's arithmetic in floats. Gradients and colours are in levels, and a pixel weighs 1. */

typedef float amount;

#define WHOLE_SHARE 1.0f
#define PIXEL_AMOUNT 1.0f
#define ROOT_TWO 1.4142135f

/* A pixel lies before the centre of the next cell, which has a share of it. */
typedef struct {
    int32_t next;
    amount share;
} between_cells;

static inline between_cells place_among(int32_t position, int32_t cells, int32_t pixels)
{
    const float place = ((float)position + 0.5f) * ((float)cells / (float)pixels) + 0.5f;
    const between_cells found = {(int32_t)place, place - (float)(int32_t)place};
    return found;
}

static inline amount gradient_amount(int32_t steps)
{
    return (float)steps * (1.0f / LEVEL_STEPS);
}

static inline amount diagonal_amount(int32_t steps)
{
    return (float)steps * (ROOT_TWO / LEVEL_STEPS);
}

#if IS_COLOR_EDGES
static inline amount level_amount(int32_t channel)
{
    return (float)channel;
}

#endif
static inline amount weighted(amount sum, amount share)
{
    return sum * share;
}

/* Turns sums into means, and gives the known cells' mean gradient and grey. */
static void average_cells(float *pattern, float *gradient, float *gray)
{
    float known = 0;
    for (float *cell = pattern; cell < pattern + MODEL_PATTERN_LENGTH; cell += CELL_LENGTH) {
        if (cell[WEIGHT_AT] >= LEAST_WEIGHT) {
            const float share = 1 / cell[WEIGHT_AT];
            known++;
            for (int part = 0; part < WEIGHT_AT; part++) {
                cell[part] *= share;
                *(part < DIRECTIONS ? gradient : gray) += cell[part];
            }
        }
    }

    *gradient /= larger(known, 1);
    *gray /= larger(3 * known, 1);
}

/* The neurons hold the roots of the four unsigned directions, of the eight signed, and then the colour. */
static void lift_cell(float *cell, float per_gradient, float per_gray)
{
    float values[15];
    const float gray = (cell[COLOR_AT] + cell[COLOR_AT + 1] + cell[COLOR_AT + 2]) / 3;
    for (int direction = 0; direction < 4; direction++) {
        const float forth = per_gradient * cell[direction], back = per_gradient * cell[direction + 4];
        values[direction] = sqrtf(forth + back);
        values[direction + 4] = SIGNED_SHARE * sqrtf(forth);
        values[direction + 8] = SIGNED_SHARE * sqrtf(back);
    }

    for (int channel = 0; channel < 3; channel++) {
        values[12 + channel] = per_gray * (cell[COLOR_AT + channel] - gray);
    }

    for (int at = 0; at < CELL_LENGTH / 4; at++) {
        const neuron lifted = {values[3 * at], values[3 * at + 1], values[3 * at + 2], 1};
        store(cell + 4 * at, unit(lifted));
    }
}

static void lift_cells(float *pattern)
{
    float gradient = 0, gray = 0;
    average_cells(pattern, &gradient, &gray);
    for (float *cell = pattern; cell < pattern + MODEL_PATTERN_LENGTH; cell += CELL_LENGTH) {
        if (cell[WEIGHT_AT] >= LEAST_WEIGHT) {
            lift_cell(cell, 1 / (gradient + FLAT_GRADIENT), COLOR_SHARE / (gray + DARK_GRAY));
        } else {
            memset(cell, 0, CELL_LENGTH * sizeof *cell);
        }
    }
}
