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

#ifndef QRPNN_REASONS
#define QRPNN_REASONS

/* Why a cue was turned away. Where several hold, it is the first of these. */
typedef enum {
    QRPNN_REASON_NONE,                 /* It was accepted. */
    QRPNN_REASON_INVALID,              /* It holds NaN or infinity, or no known neuron. */
    QRPNN_REASON_TOO_LITTLE_KNOWN = 3, /* Under a quarter of its neurons are known. */
    QRPNN_REASON_BLANK,                /* It is a flat picture, or a motionless sensor. */
    QRPNN_REASON_UNFAMILIAR,           /* It is not similar enough to a memory of its best label. */
    QRPNN_REASON_WRONG_SIZE,           /* It has a gesture's shape, but is far larger or smaller. */
    QRPNN_REASON_AMBIGUOUS,            /* It is like the memories, but no label scores high enough. */
    QRPNN_REASON_WRONG_UNIT            /* A gyroscope's rates are too fast for radians a second, as degrees are. */
} qrpnn_reason;

#endif
#if HAS_PICTURES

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

#ifndef QRPNN_CAMERA_TYPES
#define QRPNN_CAMERA_TYPES

/* Four bytes for each two pixels: BT.601, with a luma from 16 to 235. The frame's width must be even. */
#define QRPNN_YUYV ((qrpnn_pixel_format)9)
#define QRPNN_UYVY ((qrpnn_pixel_format)10)

/* What makes a frame upright. Turns are clockwise, and the numbers are those of EXIF's orientation tag. */
typedef enum {
    QRPNN_NORMAL = 1,
    QRPNN_MIRROR_HORIZONTAL,
    QRPNN_ROTATE_180,
    QRPNN_MIRROR_VERTICAL,
    QRPNN_TRANSPOSE,
    QRPNN_ROTATE_90,
    QRPNN_TRANSVERSE,
    QRPNN_ROTATE_270
} qrpnn_orientation;

#endif
#endif
#if HAS_MOTION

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

#ifndef QRPNN_REJECTION_TYPE
#define QRPNN_REJECTION_TYPE

/* A motion that a spotter turned away. */
typedef struct {
    qrpnn_reason reason;
    int label;                   /* The nearest gesture's, or -1. */
    float similarity, threshold; /* What the motion reached, and what it had to. */
    float size;                  /* How many times larger than that take it is: in rotation, or in acceleration. */
    uint32_t start, end;         /* Reading numbers, from 0. */
} qrpnn_rejection;

#endif
#endif
