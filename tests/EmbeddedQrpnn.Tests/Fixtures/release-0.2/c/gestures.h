/* Written by 'qrpnn generate', which will overwrite any edit. A pattern is GESTURES_PATTERN_LENGTH floats. */
#ifndef GESTURES_QRPNN_HEADER
#define GESTURES_QRPNN_HEADER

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

#ifndef QRPNN_GESTURE_TYPES
#define QRPNN_GESTURE_TYPES

typedef enum {
    QRPNN_AT_PAUSES, /* A gesture is the motion between two pauses. */
    QRPNN_CONTINUOUS /* Gestures may run into each other. */
} qrpnn_spot_mode;

typedef struct {
    int label;
    float score;
    uint32_t start, end; /* Reading numbers, from 0. */
} qrpnn_gesture;

/* The rest is private. It is here so that you can own the memory. */
#define QRPNN_STEPS 24
#define QRPNN_BAND 6
#define QRPNN_MOST_POINTS 256
#define QRPNN_MOST_WAITING 4

typedef struct {
    qrpnn_quaternion cue[2 * QRPNN_STEPS + 1]; /* With its neurons weighted. */
    float weights[QRPNN_STEPS], total_weight;
    float take[8 * QRPNN_STEPS + 4];
    float costs[QRPNN_STEPS + 1][2 * QRPNN_BAND + 3];
} qrpnn_warping;

typedef struct {
    qrpnn_quaternion points[QRPNN_MOST_POINTS];
    float travels[QRPNN_MOST_POINTS];
    uint32_t stamps[QRPNN_MOST_POINTS];
    int count, moved_count; /* All the points, and those up to the last movement. */
    float spacing;
} qrpnn_trail;

typedef struct {
    qrpnn_gesture gesture;
    float merit, start_travel, end_travel;
} qrpnn_candidate;

/* Follows one stream of readings. One that is all zero is ready, and cuts at pauses. */
typedef struct {
    qrpnn_spot_mode mode;
    float min_similarity;
    uint32_t readings;
    float unread;                       /* The time since the last usable reading. */
    qrpnn_quaternion orientation, tick; /* The latest, and the one at which speed was last measured. */
    float tick_age;
    float bias[3], mean_rate[3], rate_variance;
    float still;                   /* The time since the sensor last moved. */
    float peak_speed;              /* Of the motion under way, or 0. */
    float last_tried, settled_end; /* Travels: where windows were last tried, and the last settled gesture ends. */
    int waiting_count, settled_count;
    qrpnn_candidate waiting[QRPNN_MOST_WAITING];
    qrpnn_trail trail;
    qrpnn_warping warping;
} qrpnn_spotter;

#endif

#define GESTURES_NEURONS 49
#define GESTURES_PATTERN_LENGTH 196 /* x, y, z, w for each neuron */
#define GESTURES_MEMORIES 8
#define GESTURES_THRESHOLD 0.84f
#define GESTURES_LABEL_COUNT 4

enum {
    GESTURES_LABEL_CIRCLE = 0,
    GESTURES_LABEL_NOD = 1,
    GESTURES_LABEL_SHAKE = 2,
    GESTURES_LABEL_TWIST = 3
};

/* Scratch for one call at a time. It needs no setting up, and its fields are private. */
typedef struct {
    int16_t levels[(GESTURES_PATTERN_LENGTH + 3) / 4 * 4];
    int32_t known;
    float share; /* 1 / known */
    float similarities[GESTURES_MEMORIES], overlaps[GESTURES_MEMORIES], excitations[GESTURES_MEMORIES];
    float coefficients[GESTURES_MEMORIES];
    qrpnn_warping warping;
} gestures_workspace;

/* Restores the clean pattern. The cue may have any scale, and a zero neuron is unknown. The state may be the cue. */
qrpnn_result gestures_recall(const float *cue, float *state, gestures_workspace *work, const qrpnn_options *options);

/* Names a cue's label, and says how sure that is. Of the options, only min_similarity applies. */
qrpnn_classification gestures_classify(const float *cue, gestures_workspace *work, const qrpnn_options *options);

/* Fills in up to `wanted` of the most similar memories, best first. Returns how many: none for an invalid cue. */
int gestures_rank(const float *cue, qrpnn_match *best, int wanted, gestures_workspace *work);

/* Writes a memory as a pattern. False if no memory has the index. */
bool gestures_copy_memory(int index, float *pattern);

/* A memory's label in UTF-8, or "" if no memory has the index. */
const char *gestures_label(int index);

/* The number of a memory's label, or -1. */
int gestures_label_of(int index);

/* The name of a label, or "" if no label has the number. */
const char *gestures_label_name(int label);

/* The number of the label with this name, or -1. */
int gestures_find_label(const char *name);

/* Recalls a known cue, and returns non-zero if the answer is training's. It takes a pattern's worth of stack. */
int gestures_self_test(gestures_workspace *work);

/* Encodes orientations. Those that are zero or not finite are skipped; false, and a zero pattern, if all are. */
bool gestures_encode(const qrpnn_quaternion *readings, size_t count, float *pattern);

/* Warps a motion onto its nearest take, ready for recall. Returns that take, or -1 for an invalid cue. */
int gestures_align(const float *cue, float *pattern, gestures_workspace *work);

/* Starts a new stream. Of the options, only min_similarity applies. */
void gestures_start(qrpnn_spotter *spotter, qrpnn_spot_mode mode, const qrpnn_options *options);

/* Gives a spotter an orientation, and the time since its last reading. Returns whether it reports a gesture. */
bool gestures_push(qrpnn_spotter *spotter, qrpnn_quaternion orientation, float seconds, qrpnn_gesture *gesture);

/* The same for a gyroscope's rates, in radians a second. */
bool gestures_push_rates(qrpnn_spotter *spotter, float x, float y, float z, float seconds, qrpnn_gesture *gesture);

/* At the end of a stream, reports a gesture that is still waiting. Call it until it returns false. */
bool gestures_flush(qrpnn_spotter *spotter, qrpnn_gesture *gesture);

#ifdef __cplusplus
}
#endif

#endif
