/* Written by 'qrpnn generate', which will overwrite any edit. A pattern is CLASSES_PATTERN_LENGTH floats. */
#ifndef CLASSES_QRPNN_HEADER
#define CLASSES_QRPNN_HEADER

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The types that all models share. */
#ifndef QRPNN_TYPES
#define QRPNN_TYPES

typedef enum {
    QRPNN_RECALLED,        /* The state ended at a memory. */
    QRPNN_SPURIOUS,        /* It settled away from every memory. */
    QRPNN_ITERATION_LIMIT, /* It had not settled at the limit. */
    QRPNN_REJECTED,        /* The cue is under min_similarity, or has too few known neurons to tell. */
    QRPNN_INVALID_CUE      /* The cue holds NaN or infinity, or no known neuron. The state is untouched. */
} qrpnn_status;

/* A field that is zero takes its default, and so do all of them if you pass NULL. */
typedef struct {
    float min_similarity; /* By default recall rejects nothing, and classify uses the model's threshold. */
    float tolerance;      /* Iteration stops once an update moves the state less than this: 1e-6 * sqrt(neurons). */
    int max_iterations;   /* 1,000 */
    bool plain_iteration; /* Makes every update, even when the outcome is proven. */
} qrpnn_options;

typedef struct {
    qrpnn_status status;
    int index;        /* The memory nearest to the final state, or -1 for an invalid cue. */
    float similarity; /* The cue's overlap with that memory, from -1 to 1. */
    int iterations;
    bool proven; /* Whether recall finished early. */
} qrpnn_result;

typedef struct {
    bool accepted;
    int label;        /* The best label, even if it is not accepted; -1 for an invalid cue. */
    int index;        /* That label's most similar memory. */
    float score;      /* The label's score, */
    float margin;     /* and its lead over the next label's. */
    float similarity; /* What the threshold applies to. */
    int32_t known;    /* The cue's neurons that are not zero. */
} qrpnn_classification;

typedef struct {
    int index;
    int label;
    float similarity;
} qrpnn_match;

typedef struct {
    float x, y, z, w;
} qrpnn_quaternion;

#endif

#ifndef QRPNN_PICTURE_TYPES
#define QRPNN_PICTURE_TYPES

/* A name gives the order of the bytes. Opacity is not premultiplied, and X is ignored. */
typedef enum {
    QRPNN_RGB24,
    QRPNN_BGR24,
    QRPNN_RGBA32,
    QRPNN_BGRA32,
    QRPNN_RGB565,
    QRPNN_RGB565_BIG_ENDIAN,
    QRPNN_GRAY8,
    QRPNN_RGBX32,
    QRPNN_BGRX32
} qrpnn_pixel_format;

typedef struct {
    int x, y, width, height;
} qrpnn_rectangle;

typedef struct {
    const uint8_t *pixels; /* The rows, from the top. */
    int width, height;     /* Each from 1 to 32,767. */
    qrpnn_pixel_format format;
    size_t stride;        /* The bytes from one row to the next; zero if the rows have no padding. */
    qrpnn_rectangle crop; /* All zero for the whole frame. */
} qrpnn_frame;

typedef struct {
    int x, y;
} qrpnn_offset;

#endif

#define CLASSES_NEURONS 64
#define CLASSES_PATTERN_LENGTH 256 /* x, y, z, w for each neuron */
#define CLASSES_MEMORIES 16
#define CLASSES_THRESHOLD 0.48690054f
#define CLASSES_LABEL_COUNT 8
#define CLASSES_VALUE_LENGTH 2
#define CLASSES_IMAGE_WIDTH 8
#define CLASSES_IMAGE_HEIGHT 8

enum {
    CLASSES_LABEL_BOAT = 0,
    CLASSES_LABEL_FLOWER = 1,
    CLASSES_LABEL_HEART = 2,
    CLASSES_LABEL_HOUSE = 3,
    CLASSES_LABEL_MOON = 4,
    CLASSES_LABEL_RING = 5,
    CLASSES_LABEL_STAR = 6,
    CLASSES_LABEL_TREE = 7
};

/* Scratch for one call at a time. It needs no setting up, and its fields are private. */
typedef struct {
    int16_t levels[(CLASSES_PATTERN_LENGTH + 3) / 4 * 4];
    int32_t known;
    float share; /* 1 / known */
    float similarities[CLASSES_MEMORIES], overlaps[CLASSES_MEMORIES], excitations[CLASSES_MEMORIES];
    int32_t canvas[CLASSES_IMAGE_HEIGHT + 4][CLASSES_IMAGE_WIDTH + 4];
    int32_t column_sums[CLASSES_IMAGE_WIDTH][4];
} classes_workspace;

/* Restores the clean pattern. The cue may have any scale, and a zero neuron is unknown. The state may be the cue. */
qrpnn_result classes_recall(const float *cue, float *state, classes_workspace *work, const qrpnn_options *options);

/* Names a cue's label, and says how sure that is. Of the options, only min_similarity applies. */
qrpnn_classification classes_classify(const float *cue, classes_workspace *work, const qrpnn_options *options);

/* Fills in up to `wanted` of the most similar memories, best first. Returns how many: none for an invalid cue. */
int classes_rank(const float *cue, qrpnn_match *best, int wanted, classes_workspace *work);

/* Blends the values of the memories near a cue into CLASSES_VALUE_LENGTH floats. False for an invalid cue. */
bool classes_interpolate(const float *cue, float *values, classes_workspace *work);

/* Writes a memory as a pattern. False if no memory has the index. */
bool classes_copy_memory(int index, float *pattern);

/* A memory's label in UTF-8, or "" if no memory has the index. */
const char *classes_label(int index);

/* The number of a memory's label, or -1. */
int classes_label_of(int index);

/* The name of a label, or "" if no label has the number. */
const char *classes_label_name(int label);

/* The number of the label with this name, or -1. */
int classes_find_label(const char *name);

/* Recalls a known cue, and returns non-zero if the answer is training's. It takes a pattern's worth of stack. */
int classes_self_test(classes_workspace *work);

/*
 * Resizes and encodes a frame. It tries offsets of up to `search` of the model's pixels each way, from 0 to 64, and
 * reports the best unless `offset` is NULL. False, with nothing written, if the frame or the search is not valid.
 */
bool classes_encode(const qrpnn_frame *frame, float *cue, classes_workspace *work, int search, qrpnn_offset *offset);

/* The size of a memory's picture, or 0 if no memory has the index. */
int classes_picture_width(int index);
int classes_picture_height(int index);

/* Writes a memory's picture: over the background, unless the format has opacity. False for a bad index or format. */
bool classes_copy_picture(int index, uint8_t *pixels, qrpnn_pixel_format format);

#ifdef __cplusplus
}
#endif

#endif
