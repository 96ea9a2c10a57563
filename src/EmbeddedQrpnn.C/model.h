/* Written by 'qrpnn generate', which will overwrite any edit. A pattern is MODEL_PATTERN_LENGTH floats. */
#ifndef MODEL_QRPNN_HEADER
#define MODEL_QRPNN_HEADER

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "types.h"

#include "sizes.h"

/* Scratch for one call at a time. It needs no setting up, and its fields are private. */
typedef struct {
#if HAS_FLOAT32_WEIGHTS
    float levels[(MODEL_PATTERN_LENGTH + 3) / 4 * 4];
#elif HAS_GRAY_ROWS
    int16_t levels[(MODEL_PATTERN_LENGTH / 2 + 3) / 4 * 4];
#else
    int16_t levels[(MODEL_PATTERN_LENGTH + 3) / 4 * 4];
#endif
    int32_t known;
    qrpnn_reason reason;
    float share; /* 1 / known */
    float similarities[MODEL_MEMORIES], overlaps[MODEL_MEMORIES], excitations[MODEL_MEMORIES];
#if HAS_INVERSE
    float coefficients[MODEL_MEMORIES];
#endif
    union {
        float test_state[MODEL_PATTERN_LENGTH];
#if HAS_PICTURES
        struct {
            int32_t canvas[MODEL_IMAGE_HEIGHT + 4][MODEL_IMAGE_WIDTH + 4];
#if HAS_COLUMN_SUMS
            int32_t column_sums[MODEL_IMAGE_WIDTH + 4][4];
#endif
        } frame;
#endif
#if HAS_MOTION
        qrpnn_warping warping;
#endif
    } job;
} model_workspace;

/* Restores the clean pattern. The cue may have any scale, and a zero neuron is unknown. The state may be the cue. */
qrpnn_result model_recall(const float *cue, float *state, model_workspace *work, const qrpnn_options *options);

/* Names a cue's label, and says how sure that is. Of the options, only min_similarity applies. */
qrpnn_classification model_classify(const float *cue, model_workspace *work, const qrpnn_options *options);

/* Why the cue that was last classified in this workspace was turned away. */
qrpnn_reason model_reason(const model_workspace *work);

/* Fills in up to `wanted` of the most similar memories, best first. Returns how many: none for an invalid cue. */
int model_rank(const float *cue, qrpnn_match *best, int wanted, model_workspace *work);
#if HAS_VALUES

/* Blends the values of the memories near a cue into MODEL_VALUE_LENGTH floats. False for an invalid cue. */
bool model_interpolate(const float *cue, float *values, model_workspace *work);
#endif
#if HAS_BIT_WEIGHTS

/* Recalls MODEL_PACKED_LENGTH bytes, with the first neuron in the lowest bit. The state is a pattern of scratch. */
qrpnn_result model_recall_packed(const uint8_t *cue, uint8_t *result, float *state, model_workspace *work,
                                 const qrpnn_options *options);
#endif

/* Writes a memory as a pattern. False if no memory has the index. */
bool model_copy_memory(int index, float *pattern);

/* A memory's label in UTF-8, or "" if no memory has the index. */
const char *model_label(int index);

/* The number of a memory's label, or -1. */
int model_label_of(int index);

/* The name of a label, or "" if no label has the number. */
const char *model_label_name(int label);

/* The number of the label with this name, or -1. */
int model_find_label(const char *name);

/* Recalls a known cue, and returns non-zero if the answer is training's. */
int model_self_test(model_workspace *work);
#if HAS_PICTURES

/*
 * Resizes and encodes a frame. It tries offsets of up to `search` of the model's pixels each way, from 0 to 64, and
 * reports the best unless `offset` is NULL. False, with nothing written, if the frame or the search is not valid.
 */
bool model_encode(const qrpnn_frame *frame, float *cue, model_workspace *work, int search, qrpnn_offset *offset);

/* The same for a mirrored or turned sensor. The frame's size is its buffer's; its crop and the offset are upright. */
bool model_encode_oriented(const qrpnn_frame *frame, qrpnn_orientation orientation, float *cue, model_workspace *work,
                           int search, qrpnn_offset *offset);
#endif
#if IS_DECODABLE

/* Decodes a pattern as red, green and blue bytes, row by row. */
void model_decode(const float *pattern, uint8_t *rgb);
#endif
#if HAS_PICTURES_TO_COPY

/* The size of a memory's picture, or 0 if no memory has the index. */
int model_picture_width(int index);
int model_picture_height(int index);

/* Writes a memory's picture: over the background, unless the format has opacity. False for a bad index or format. */
bool model_copy_picture(int index, uint8_t *pixels, qrpnn_pixel_format format);
#endif
#if HAS_ACCELERATION

/* Encodes readings of MODEL_AXES floats each, so many seconds apart. False, and a zero pattern, if none is usable. */
bool model_encode(const float *readings, size_t count, float seconds, float *pattern, model_workspace *work);
#endif
#if HAS_ROTATIONS

/* Encodes orientations. Those that are zero or not finite are skipped; false, and a zero pattern, if all are. */
bool model_encode(const qrpnn_quaternion *readings, size_t count, float *pattern);
#endif
#if HAS_MOTION

/* Warps a motion onto its nearest take, ready for recall. Returns that take, or -1 for an invalid cue. */
int model_align(const float *cue, float *pattern, model_workspace *work);

/* Starts a new stream. Of the options, only min_similarity applies. */
void model_start(qrpnn_spotter *spotter, qrpnn_spot_mode mode, const qrpnn_options *options);

#if IS_SIX_AXES
/* Gives a spotter an acceleration, rates in radians a second, and the time since its last reading. True for a gesture.
 */
bool model_push_motion(qrpnn_spotter *spotter, float x, float y, float z, float rate_x, float rate_y, float rate_z,
                       float seconds, qrpnn_gesture *gesture);
#elif HAS_ACCELERATION
/* Gives a spotter an acceleration, and the time since its last reading. Returns whether it reports a gesture. */
bool model_push_acceleration(qrpnn_spotter *spotter, float x, float y, float z, float seconds, qrpnn_gesture *gesture);
#else
/* Gives a spotter an orientation, and the time since its last reading. Returns whether it reports a gesture. */
bool model_push(qrpnn_spotter *spotter, qrpnn_quaternion orientation, float seconds, qrpnn_gesture *gesture);

/* The same for a gyroscope's rates, in radians a second. */
bool model_push_rates(qrpnn_spotter *spotter, float x, float y, float z, float seconds, qrpnn_gesture *gesture);
#endif

/* Returns whether the last reading ended a motion that the spotter turned away, and says why. */
bool model_explain(qrpnn_spotter *spotter, qrpnn_rejection *rejection);

/* At the end of a stream, reports a gesture that is still waiting. Call it until it returns false. */
bool model_flush(qrpnn_spotter *spotter, qrpnn_gesture *gesture);
#endif

#ifdef __cplusplus
}
#endif

#endif
