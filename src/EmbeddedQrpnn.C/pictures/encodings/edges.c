/*
 * Encodes the directions of a picture's edges. Sobel's gradient is split between the two nearest of eight directions,
 * and pooled into cells of about 4 pixels each way. A cell's sums wait where its neurons will be.
 */

#define CELLS(pixels) ((pixels) < 4 ? 1 : ((pixels) + 2) / 4)
#define CELLS_ACROSS CELLS(MODEL_IMAGE_WIDTH)
#define CELLS_DOWN CELLS(MODEL_IMAGE_HEIGHT)
#define CELL_LENGTH (MODEL_PATTERN_LENGTH / CELLS_ACROSS / CELLS_DOWN)

/* The places of a cell's sums. The directions come first, clockwise from the right. */
#define DIRECTIONS 8
#define COLOR_AT 8
#define WEIGHT_AT 11

/* Added to the mean gradient and to the mean grey, in levels, so that noise is not magnified. */
#define FLAT_GRADIENT 1.0f
#define DARK_GRAY 32.0f

/* What counts beside the four directions that ignore which side is lighter. */
#define SIGNED_SHARE 0.5f
#define COLOR_SHARE 2.0f

/* A cell is unknown unless its known pixels have this much weight. */
#define LEAST_WEIGHT (0.3f * MODEL_IMAGE_WIDTH * MODEL_IMAGE_HEIGHT / CELLS_ACROSS / CELLS_DOWN)

/* Sobel's weights add up to 4, and a luma is in 256ths. */
#define PER_LEVEL (1.0f / (4 * 256))
#define ROOT_TWO 1.4142135f

/* Three pixels' lumas, smoothed, and how they grow downwards. The first is negative if one of them is erased. */
typedef struct {
    int32_t smooth, slope;
} luma_column;

/* What one pixel adds to the cells around it. */
typedef struct {
    int axis, diagonal;
    float along_axis, along_diagonal;
    int32_t color;
} edge;

static luma_column column_at(window part, int32_t x, int32_t y)
{
    x = limited(x, 0, MODEL_IMAGE_WIDTH - 1);
    const int32_t above = color_at(part, x, y > 0 ? y - 1 : y), middle = color_at(part, x, y);
    const int32_t below = color_at(part, x, y < MODEL_IMAGE_HEIGHT - 1 ? y + 1 : y);
    luma_column column = {ERASED, 0};
    if (above != ERASED && middle != ERASED && below != ERASED) {
        column.smooth = fine_luma(above) + 2 * fine_luma(middle) + fine_luma(below);
        column.slope = fine_luma(below) - fine_luma(above);
    }

    return column;
}

/* A gradient is so much along its nearest axis, and so much along its nearest diagonal. */
static edge split_gradient(int32_t x, int32_t y, int32_t color)
{
    const int32_t across = x < 0 ? -x : x, down = y < 0 ? -y : y, shorter = across < down ? across : down;
    const int axis = across > down ? (x > 0 ? 0 : 4) : (y > 0 ? 2 : 6);
    const int diagonal = y > 0 ? (x > 0 ? 1 : 3) : (x > 0 ? 7 : 5);
    const edge split = {axis, diagonal, PER_LEVEL * (float)(across + down - 2 * shorter),
                        PER_LEVEL * ROOT_TWO * (float)shorter, color};
    return split;
}

static void add_to_cell(const edge *found, int32_t column, int32_t row, float weight, float *pattern)
{
    if (column < 0 || column >= CELLS_ACROSS || row < 0 || row >= CELLS_DOWN) {
        return;
    }

    float *sums = pattern + (row * CELLS_ACROSS + column) * CELL_LENGTH;
    sums[found->axis] += weight * found->along_axis;
    sums[found->diagonal] += weight * found->along_diagonal;
    sums[WEIGHT_AT] += weight;
#if IS_COLOR_EDGES
    sums[COLOR_AT] += weight * (float)(found->color >> 16);
    sums[COLOR_AT + 1] += weight * (float)(found->color >> 8 & FULL);
    sums[COLOR_AT + 2] += weight * (float)(found->color & FULL);
#endif
}

/* A pixel is shared by the four cells whose centres are around its own. */
static void add_to_cells(const edge *found, int32_t x, int32_t y, float *pattern)
{
    const float across = ((float)x + 0.5f) * ((float)CELLS_ACROSS / MODEL_IMAGE_WIDTH) + 0.5f;
    const float down = ((float)y + 0.5f) * ((float)CELLS_DOWN / MODEL_IMAGE_HEIGHT) + 0.5f;
    const int32_t column = (int32_t)across, row = (int32_t)down;
    const float right = across - (float)column, below = down - (float)row;
    add_to_cell(found, column - 1, row - 1, (1 - right) * (1 - below), pattern);
    add_to_cell(found, column, row - 1, right * (1 - below), pattern);
    add_to_cell(found, column - 1, row, (1 - right) * below, pattern);
    add_to_cell(found, column, row, right * below, pattern);
}

/* A pixel counts only if its neighbours are known too. */
static void pool_row(window part, int32_t y, float *pattern)
{
    luma_column left = column_at(part, 0, y), middle = left;
    for (int32_t x = 0; x < MODEL_IMAGE_WIDTH; x++) {
        const luma_column right = column_at(part, x + 1, y);
        if (left.smooth != ERASED && middle.smooth != ERASED && right.smooth != ERASED) {
            const edge found = split_gradient(right.smooth - left.smooth, left.slope + 2 * middle.slope + right.slope,
                                              color_at(part, x, y));
            add_to_cells(&found, x, y, pattern);
        }

        left = middle;
        middle = right;
    }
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

static void encode_window(window part, float *pattern, model_workspace *work)
{
    float gradient = 0, gray = 0;
    (void)work;
    memset(pattern, 0, MODEL_PATTERN_LENGTH * sizeof *pattern);
    for (int32_t y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        pool_row(part, y, pattern);
    }

    average_cells(pattern, &gradient, &gray);
    for (float *cell = pattern; cell < pattern + MODEL_PATTERN_LENGTH; cell += CELL_LENGTH) {
        if (cell[WEIGHT_AT] >= LEAST_WEIGHT) {
            lift_cell(cell, 1 / (gradient + FLAT_GRADIENT), COLOR_SHARE / (gray + DARK_GRAY));
        } else {
            memset(cell, 0, CELL_LENGTH * sizeof *cell);
        }
    }
}
