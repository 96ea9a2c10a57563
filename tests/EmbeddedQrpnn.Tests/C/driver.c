/*
 * Answers the questions in the file "questions" with a model named probe, and writes the file "answers". Both hold
 * float32 values. A question starts with its kind, as CProgram.cs numbers them, and an answer ends with END_OF_ANSWER.
 * Every buffer is on the heap at its exact size, so that the sanitizers see any overrun.
 */
#include "probe.c"

#include <stdio.h>
#include <stdlib.h>

#define END_OF_ANSWER UINT32_C(0x7FC0BEEF)

static FILE *questions, *answers;
static probe_workspace *scratch;
static float *given, *written;

static float next(void)
{
    float value;
    return fread(&value, sizeof value, 1, questions) == 1 ? value : -1;
}

static int next_int(void)
{
    return (int)next();
}

static const float *next_pattern(void)
{
    for (size_t at = 0; at < PROBE_PATTERN_LENGTH; at++) {
        given[at] = next();
    }

    return given;
}

static void say_all(const float *values, size_t count)
{
    fwrite(values, sizeof *values, count, answers);
}

#define SAY(...) say_all((const float[]){__VA_ARGS__}, sizeof((const float[]){__VA_ARGS__}) / sizeof(float))

static void say_bytes(const uint8_t *bytes, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        SAY(bytes[at]);
    }
}

static void answer_self_test(void)
{
    SAY((float)probe_self_test(scratch));
}

static void answer_recall(void)
{
    qrpnn_options options;
    options.min_similarity = next();
    options.tolerance = next();
    options.max_iterations = next_int();
    options.plain_iteration = next() != 0;
    float *state = next() != 0 ? given : written;
    qrpnn_result result = probe_recall(next_pattern(), state, scratch, &options);
    SAY((float)result.status, (float)result.index, result.similarity, (float)result.iterations, result.proven);
    say_all(state, PROBE_PATTERN_LENGTH);
}

static void answer_classify(void)
{
    const qrpnn_options options = {next(), 0, 0, false};
    qrpnn_classification found = probe_classify(next_pattern(), scratch, &options);
    SAY(found.accepted, (float)found.label, (float)found.index, found.score, found.margin, found.similarity,
        (float)found.known, (float)probe_reason(scratch));
}

static void answer_rank(void)
{
    int wanted = next_int();
    qrpnn_match *best = malloc((size_t)wanted * sizeof *best);
    for (int rank = 0, count = probe_rank(next_pattern(), best, wanted, scratch); rank < count; rank++) {
        SAY((float)best[rank].index, (float)best[rank].label, best[rank].similarity);
    }

    free(best);
}

static void answer_label(void)
{
    int index = next_int();
    const char *name = probe_label(index);
    SAY((float)probe_label_of(index), (float)probe_find_label(name));
    say_bytes((const uint8_t *)name, strlen(name));
}

/* The two allowances, and then each memory's overlap from the levels and exactly. */
static void answer_overlaps(void)
{
#if HAS_SCAN
    SAY(COARSE_ERROR, OVERLAP_ERROR);
    take_cue(next_pattern(), scratch);
    for (int memory = 0; memory < PROBE_MEMORIES; memory++) {
        SAY(overlap_above(memory, scratch, HOPELESS));
    }

    measure_exactly(given, scratch, scratch->overlaps);
    say_all(scratch->overlaps, PROBE_MEMORIES);
#endif
}

static void answer_interpolate(void)
{
#if HAS_VALUES
    float values[PROBE_VALUE_LENGTH];
    say_all(values, probe_interpolate(next_pattern(), values, scratch) ? PROBE_VALUE_LENGTH : 0);
#endif
}

static void answer_packed(void)
{
#if HAS_BIT_WEIGHTS
    uint8_t bits[PROBE_PACKED_LENGTH];
    for (size_t at = 0; at < sizeof bits; at++) {
        bits[at] = (uint8_t)next();
    }

    SAY((float)probe_recall_packed(bits, bits, written, scratch, NULL).index);
    say_bytes(bits, sizeof bits);
#endif
}

static void answer_frame(void)
{
#if HAS_PICTURES
    qrpnn_frame frame;
    qrpnn_offset offset;
    const qrpnn_orientation orientation = (qrpnn_orientation)next_int();
    int search, *fields[] = {&search,       &frame.width,      &frame.height,     &frame.crop.x,
                             &frame.crop.y, &frame.crop.width, &frame.crop.height};
    for (size_t field = 0; field < sizeof fields / sizeof *fields; field++) {
        *fields[field] = next_int();
    }

    frame.format = (qrpnn_pixel_format)next_int();
    frame.stride = (size_t)next();
    size_t count = (size_t)next();
    uint8_t *pixels = malloc(count);
    for (size_t at = 0; at < count; at++) {
        pixels[at] = (uint8_t)next();
    }

    frame.pixels = pixels;
    if (orientation == QRPNN_NORMAL ? probe_encode(&frame, written, scratch, search, &offset)
                                    : probe_encode_oriented(&frame, orientation, written, scratch, search, &offset)) {
        SAY((float)offset.x, (float)offset.y);
        say_all(written, PROBE_PATTERN_LENGTH);
    }

    free(pixels);
#endif
}

static void answer_decode(void)
{
#if IS_DECODABLE
    uint8_t rgb[3 * PROBE_NEURONS];
    probe_decode(next_pattern(), rgb);
    say_bytes(rgb, sizeof rgb);
#endif
}

static void answer_picture(void)
{
#if HAS_PICTURES_TO_COPY
    int index = next_int();
    qrpnn_pixel_format format = (qrpnn_pixel_format)next_int();
    size_t count = (size_t)(probe_picture_width(index) * probe_picture_height(index)) * pixel_size(format);
    uint8_t *pixels = malloc(count);
    say_bytes(pixels, probe_copy_picture(index, pixels, format) ? count : 0);
    free(pixels);
#endif
}

#if HAS_ROTATIONS
static qrpnn_quaternion next_reading_given(void)
{
    qrpnn_quaternion reading;
    reading.x = next();
    reading.y = next();
    reading.z = next();
    reading.w = next();
    return reading;
}
#endif

static void answer_recording(void)
{
#if HAS_ACCELERATION
    const float seconds = next();
    size_t count = (size_t)next();
    float *readings = malloc(count * PROBE_AXES * sizeof *readings);
    for (size_t at = 0; at < count * PROBE_AXES; at++) {
        readings[at] = next();
    }

    SAY(probe_encode(readings, count, seconds, written, scratch));
    say_all(written, PROBE_PATTERN_LENGTH);
    free(readings);
#elif HAS_ROTATIONS
    size_t count = (size_t)next();
    qrpnn_quaternion *readings = malloc(count * sizeof *readings);
    for (size_t at = 0; at < count; at++) {
        readings[at] = next_reading_given();
    }

    SAY(probe_encode(readings, count, written));
    say_all(written, PROBE_PATTERN_LENGTH);
    free(readings);
#endif
}

static void answer_align(void)
{
#if HAS_MOTION
    SAY((float)probe_align(next_pattern(), given, scratch));
    say_all(given, PROBE_PATTERN_LENGTH);
#endif
}

#if HAS_MOTION
/* A reading is an acceleration, and then an orientation or rates. */
static bool push_next(qrpnn_spotter *spotter, bool rates, qrpnn_gesture *gesture)
{
    float values[8];
    for (int at = 0; at < 8; at++) {
        values[at] = next();
    }

    const qrpnn_quaternion q = {values[3], values[4], values[5], values[6]};
    const float seconds = values[7];
    (void)rates;
    (void)q;
#if IS_SIX_AXES
    return probe_push_motion(spotter, values[0], values[1], values[2], q.x, q.y, q.z, seconds, gesture);
#elif HAS_ACCELERATION
    return probe_push_acceleration(spotter, values[0], values[1], values[2], seconds, gesture);
#else
    return rates ? probe_push_rates(spotter, q.x, q.y, q.z, seconds, gesture)
                 : probe_push(spotter, q, seconds, gesture);
#endif
}

static bool say_outcome(qrpnn_spotter *spotter, bool found, const qrpnn_gesture *gesture)
{
    qrpnn_rejection motion;
    if (found) {
        SAY((float)gesture->label, gesture->score, (float)gesture->start, (float)gesture->end);
    }

    if (probe_explain(spotter, &motion)) {
        SAY((float)motion.reason, (float)motion.label, motion.similarity, motion.threshold, motion.size,
            (float)motion.start, (float)motion.end);
    }

    return found;
}
#endif

static void answer_spot(void)
{
#if HAS_MOTION
    qrpnn_spotter *spotter = malloc(sizeof *spotter);
    qrpnn_gesture gesture;
    probe_start(spotter, (qrpnn_spot_mode)next_int(), NULL);
    const bool rates = next() != 0;
    for (int count = next_int(); count > 0; count--) {
        say_outcome(spotter, push_next(spotter, rates, &gesture), &gesture);
    }

    while (say_outcome(spotter, probe_flush(spotter, &gesture), &gesture)) {
    }

    free(spotter);
#endif
}

int main(void)
{
    void (*const kinds[])(void) = {answer_self_test, answer_recall,      answer_classify, answer_rank,  answer_label,
                                   answer_overlaps,  answer_interpolate, answer_packed,   answer_frame, answer_decode,
                                   answer_picture,   answer_recording,   answer_align,    answer_spot};
    const uint32_t end = END_OF_ANSWER;
    questions = fopen("questions", "rb");
    answers = fopen("answers", "wb");
    scratch = malloc(sizeof *scratch);
    given = malloc(PROBE_PATTERN_LENGTH * sizeof(float));
    written = malloc(PROBE_PATTERN_LENGTH * sizeof(float));
    for (int kind = next_int(); kind >= 0; kind = next_int()) {
        /* As floats, these bytes are NaN. */
        memset(scratch, 0xFF, sizeof *scratch);
        memset(written, 0xFF, PROBE_PATTERN_LENGTH * sizeof(float));
        kinds[kind]();
        fwrite(&end, sizeof end, 1, answers);
    }

    return fclose(answers);
}
