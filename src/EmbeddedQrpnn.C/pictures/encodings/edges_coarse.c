/*
 * The edge encoding's arithmetic in integers. Shares, colours and weights are in 256ths, and gradients in LEVEL_STEPS.
 * A gradient is under 2^18.5 and a cell weighs at most 21 pixels, so its sums stay under 2^31.
 */

typedef overlaid32 amount;

#define SHARE_BITS 8
#define WHOLE_SHARE (1 << SHARE_BITS)
#define PIXEL_AMOUNT WHOLE_SHARE
#define PLACE_BITS 16

/* The root of 2, in 4096ths. */
#define ROOT_TWO 5793
#define ROOT_TWO_BITS 12

/* What a neuron holds is in these steps before it is normalised. */
#define VALUE_ONE INT32_C(2048)

/* A mean gradient has room for this many more bits, which its root keeps half of. */
#define SPARE_BITS 12

/* A pixel lies before the centre of the next cell, which has a share of it. */
typedef struct {
    int32_t next;
    amount share;
} between_cells;

static inline between_cells place_among(int32_t position, int32_t cells, int32_t pixels)
{
    const int32_t step = ((cells << PLACE_BITS) + pixels / 2) / pixels, half = INT32_C(1) << (PLACE_BITS - 1);
    const int32_t place = (position * step + step / 2 + half + (half >> SHARE_BITS)) >> (PLACE_BITS - SHARE_BITS);
    const between_cells found = {place >> SHARE_BITS, place & (WHOLE_SHARE - 1)};
    return found;
}

static inline amount gradient_amount(int32_t steps)
{
    return steps;
}

static inline amount diagonal_amount(int32_t steps)
{
    return steps * ROOT_TWO >> ROOT_TWO_BITS;
}

#if IS_COLOR_EDGES
static inline amount level_amount(int32_t channel)
{
    return channel * WHOLE_SHARE;
}

#endif
static inline amount weighted(amount sum, amount share)
{
    return (sum >> SHARE_BITS) * share;
}

static inline bool is_known_cell(const amount *cell)
{
    return cell[WEIGHT_AT] >= (int32_t)(LEAST_WEIGHT * PIXEL_AMOUNT * WHOLE_SHARE);
}

static uint32_t root_of_gradient(int32_t gradient)
{
    uint32_t square = (uint32_t)gradient << SPARE_BITS;
    if (square == 0) {
        return 0;
    }

    const int doublings = magnify(&square);
    return (square >> 16) * inverse_root(square >> 16) >> (ROOT_BITS + doublings);
}

/* Turns sums into means, and gives the known cells' mean gradient and grey. */
static void average_cells(amount *cells, int32_t *gradient, int32_t *gray)
{
    int32_t known = 0;
    for (amount *cell = cells; cell < cells + MODEL_PATTERN_LENGTH; cell += CELL_LENGTH) {
        if (is_known_cell(cell)) {
            const int32_t weight = cell[WEIGHT_AT] / PIXEL_AMOUNT;
            known++;
            for (int part = 0; part < WEIGHT_AT; part++) {
                cell[part] /= weight;
                *(part < DIRECTIONS ? gradient : gray) += cell[part];
            }
        }
    }

    *gradient /= known > 0 ? known : 1;
    *gray /= known > 0 ? 3 * known : 1;
}

/* As in floats. The factor for roots has 16 bits after the point, and that for colours 12. */
static void lift_cell(const amount *cell, uint32_t per_root, int32_t per_gray, overlaid16 *coarse)
{
    const uint32_t per_signed_root = per_root / (uint32_t)(1 / SIGNED_SHARE);
    const int32_t gray = (cell[COLOR_AT] + cell[COLOR_AT + 1] + cell[COLOR_AT + 2]) / 3;
    int32_t values[15];
    for (int direction = 0; direction < 4; direction++) {
        const int32_t forth = cell[direction], back = cell[direction + 4];
        values[direction] = (int32_t)(root_of_gradient(forth + back) * per_root >> 16);
        values[direction + 4] = (int32_t)(root_of_gradient(forth) * per_signed_root >> 16);
        values[direction + 8] = (int32_t)(root_of_gradient(back) * per_signed_root >> 16);
    }

    for (int channel = 0; channel < 3; channel++) {
        values[12 + channel] = per_gray * (cell[COLOR_AT + channel] - gray) >> 12;
    }

    for (int at = 0; at < CELL_LENGTH / 4; at++) {
        const whole_neuron lifted = {values[3 * at], values[3 * at + 1], values[3 * at + 2], VALUE_ONE};
        store_coarse(coarse + COARSE_LENGTH * at, lifted);
    }
}

/* A cell's coarse neurons take the place of sums that have been read. */
static void lift_cells(float *pattern)
{
    int32_t gradient = 0, gray = 0;
    average_cells((amount *)pattern, &gradient, &gray);
    const uint32_t per_root = (VALUE_ONE << 16) / root_of_gradient(gradient + (int32_t)(FLAT_GRADIENT * LEVEL_STEPS));
    const int32_t per_gray = ((int32_t)(COLOR_SHARE * VALUE_ONE) << 12) / (gray + (int32_t)(DARK_GRAY * WHOLE_SHARE));
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += CELL_LENGTH) {
        const amount *cell = (const amount *)pattern + at;
        overlaid16 *coarse = (overlaid16 *)pattern + at;
        if (is_known_cell(cell)) {
            lift_cell(cell, per_root, per_gray, coarse);
        } else {
            memset(coarse, 0, CELL_LENGTH * sizeof *coarse);
        }
    }
}
