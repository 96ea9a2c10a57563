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
#define SUMS 12

/* Added to the mean gradient and to the mean grey, in levels, so that noise is not magnified. */
#define FLAT_GRADIENT 1.0f
#define DARK_GRAY 32.0f

/* What counts beside the four directions that ignore which side is lighter. */
#define SIGNED_SHARE 0.5f
#define COLOR_SHARE 2.0f

/* A cell is unknown unless its known pixels have this much weight. */
#define LEAST_WEIGHT (0.3f * MODEL_IMAGE_WIDTH * MODEL_IMAGE_HEIGHT / CELLS_ACROSS / CELLS_DOWN)

/* Sobel's weights add up to 4, and a luma is in 256ths. */
#define LEVEL_STEPS (4 * 256)

#if ENCODES_IN_INTEGERS
#include "pictures/encodings/edges_coarse.c"
#else
#include "pictures/encodings/edges_floats.c"
#endif

/* Three pixels' lumas, smoothed, and how they grow downwards. The first is negative if one of them is erased. */
typedef struct {
    int32_t smooth, slope;
} luma_column;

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

/* Gives a share of a value to the cell on the right, and the rest to that on the left. */
static inline void divide(int place, amount value, amount share, amount *left, amount *right)
{
    left[place] += value * (WHOLE_SHARE - share);
    right[place] += value * share;
}

/* A gradient is so much along its nearest axis, and so much along its nearest diagonal. */
static inline void add_gradient(int32_t x, int32_t y, amount share, amount *left, amount *right)
{
    const int32_t across = x < 0 ? -x : x, down = y < 0 ? -y : y, shorter = across < down ? across : down;
    const int straight = across > down ? (x > 0 ? 0 : 4) : (y > 0 ? 2 : 6);
    const int diagonal = y > 0 ? (x > 0 ? 1 : 3) : (x > 0 ? 7 : 5);
    divide(straight, gradient_amount(across + down - 2 * shorter), share, left, right);
    divide(diagonal, diagonal_amount(shorter), share, left, right);
}

static inline void add_color(int32_t color, amount share, amount *left, amount *right)
{
    divide(WEIGHT_AT, PIXEL_AMOUNT, share, left, right);
#if IS_COLOR_EDGES
    divide(COLOR_AT, level_amount(color >> 16), share, left, right);
    divide(COLOR_AT + 1, level_amount(color >> 8 & FULL), share, left, right);
    divide(COLOR_AT + 2, level_amount(color & FULL), share, left, right);
#else
    (void)color;
#endif
}

static void add_to_cell(const amount *sums, int32_t column, int32_t row, amount weight, float *pattern)
{
    if (column >= 0 && column < CELLS_ACROSS && row >= 0 && row < CELLS_DOWN) {
        amount *cell = (amount *)pattern + (row * CELLS_ACROSS + column) * CELL_LENGTH;
        for (int part = 0; part < SUMS; part++) {
            cell[part] += weighted(sums[part], weight);
        }
    }
}

/* Shares what a row of pixels gave to a column between the cells above and below, and clears it. */
static void add_to_column(amount *sums, int32_t column, between_cells down, float *pattern)
{
    add_to_cell(sums, column, down.next - 1, WHOLE_SHARE - down.share, pattern);
    add_to_cell(sums, column, down.next, down.share, pattern);
    memset(sums, 0, SUMS * sizeof *sums);
}

/* A pixel is shared by the four cells whose centres are around its own. It counts only if its neighbours are known. */
static void pool_row(window part, int32_t y, float *pattern)
{
    const between_cells down = place_among(y, CELLS_DOWN, MODEL_IMAGE_HEIGHT);
    amount sums[2][SUMS] = {{0}};
    int32_t next = 0;
    luma_column left = column_at(part, 0, y), middle = left;
    for (int32_t x = 0; x < MODEL_IMAGE_WIDTH; x++) {
        const between_cells across = place_among(x, CELLS_ACROSS, MODEL_IMAGE_WIDTH);
        const luma_column right = column_at(part, x + 1, y);
        if (across.next > next) {
            add_to_column(sums[(next + 1) & 1], next - 1, down, pattern);
            next++;
        }

        if (left.smooth != ERASED && middle.smooth != ERASED && right.smooth != ERASED) {
            amount *on_left = sums[(next + 1) & 1], *on_right = sums[next & 1];
            add_gradient(right.smooth - left.smooth, left.slope + 2 * middle.slope + right.slope, across.share, on_left,
                         on_right);
            add_color(color_at(part, x, y), across.share, on_left, on_right);
        }

        left = middle;
        middle = right;
    }

    add_to_column(sums[(next + 1) & 1], next - 1, down, pattern);
    add_to_column(sums[next & 1], next, down, pattern);
}

#if ENCODES_IN_INTEGERS
static void encode_coarse(window part, float *pattern, model_workspace *work)
#else
static void encode_floats(window part, float *pattern, model_workspace *work)
#endif
{
    (void)work;
    memset(pattern, 0, MODEL_PATTERN_LENGTH * sizeof *pattern);
    for (int32_t y = 0; y < MODEL_IMAGE_HEIGHT; y++) {
        pool_row(part, y, pattern);
    }

    lift_cells(pattern);
}
