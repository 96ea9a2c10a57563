/* Classifying and ranking. */

/* With fewer known neurons than one in this many, a similarity says too little. */
#define NEURONS_PER_KNOWN 4

/* Below every similarity. */
#define TAKEN (-2.0f)

#if HAS_OWN_THRESHOLDS
#define THRESHOLD_OF(memory) thresholds[memory]
#else
#define THRESHOLD_OF(memory) MODEL_THRESHOLD
#endif

/* The most similar memory that has a label, or that has any other; -1 if there is none. */
static int nearest_among(const float *similarities, int label, bool having)
{
    int nearest = -1;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        if ((LABEL_AT(memory) == label) == having && (nearest < 0 || similarities[memory] > similarities[nearest])) {
            nearest = memory;
        }
    }

    return nearest;
}

#if HAS_SCORES
/* Over this many neurons the levels' roundings average out, and the scores gain nothing from measuring exactly. */
#define MANY_NEURONS 192
#define WANTED_FOR_LABEL (MODEL_NEURONS >= MANY_NEURONS ? EVERY_SIMILARITY : MODEL_MEMORIES)

static void choose_label(model_workspace *work, qrpnn_classification *found)
{
    excite_for_table(SCORE_SHARPNESS, 1, work);
    found->label = 0;
    found->score = projected(score_weights[0], work);
    for (int label = 1; label < MODEL_LABEL_COUNT; label++) {
        float score = projected(score_weights[label], work), lead = score - found->score;
        if (lead > 0) {
            found->label = label;
            found->score = score;
            found->margin = lead;
        } else {
            found->margin = label == 1 ? -lead : smaller(found->margin, -lead);
        }
    }
}
#else
#define WANTED_FOR_LABEL TWO_LABELS

static void choose_label(model_workspace *work, qrpnn_classification *found)
{
    int nearest = largest_of(work->similarities);
    int rival = nearest_among(work->similarities, LABEL_AT(nearest), false);
    found->label = LABEL_AT(nearest);
    found->score = work->similarities[nearest];
    found->margin = found->score - (rival < 0 ? -1 : work->similarities[rival]);
}
#endif
#if HAS_REST

/* A cue whose overlap with rest is below this is not at rest, however little it is like a memory. */
#define LOWEST_REST 0.9f

/* A motionless sensor, or a flat picture, encodes as (0, 0, 0, 1) throughout. The levels must hold the cue. */
static bool is_at_rest(const model_workspace *work, float similarity)
{
    /* Whole levels add up in integers, as many at a time as are sure to fit. */
    const size_t stretch = 4 * (size_t)4096;
    float total = 0;
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH;) {
        level_sum sum = 0;
        do {
            sum += level_of_w(work, at);
            at += COMPONENTS;
        } while (at < MODEL_PATTERN_LENGTH && at % stretch != 0);

        total += (float)sum;
    }

    return total * work->share * (1 / LEVELS) >= larger(similarity, LOWEST_REST);
}
#elif IS_DECODABLE

/* A flat cue must share some of its memory's variance, unless that memory is itself one colour. */
#define LEAST_FLATNESS 0.9f
#define SHARED_VARIANCE 0.1f
#define FLAT_VARIANCE 1e-3f

/* Whether a picture is flat, and resembles its memory only by its mean colour. The levels must hold the cue. */
static bool is_flat(const model_workspace *work, int memory, float similarity)
{
    float sums[4] = {0, 0, 0, 0};
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += COMPONENTS) {
        for (size_t part = 0; part < 4; part++) {
            sums[part] += (float)work->levels[at + SLOT(part)];
        }
    }

    const neuron sum = {sums[0], sums[1], sums[2], sums[3]};
    const neuron mean = scaled(sum, work->share * (1 / LEVELS));
    if (dot(mean, mean) < LEAST_FLATNESS * LEAST_FLATNESS) {
        return false;
    }

    neuron own = {0, 0, 0, 0};
    for (size_t at = 0; at < MODEL_PATTERN_LENGTH; at += COMPONENTS) {
        const neuron n = stored_neuron(memory, at);
        const neuron more = {own.x + n.x, own.y + n.y, own.z + n.z, own.w + n.w};
        own = more;
    }

    own = scaled(own, scale_of(memory) / MODEL_NEURONS);
    const float variance = 1 - dot(own, own);
    return variance > FLAT_VARIANCE && similarity - dot(mean, own) < SHARED_VARIANCE * variance;
}
#endif

static qrpnn_reason find_reason(const float *cue, const qrpnn_classification *found, const model_workspace *work,
                                const qrpnn_options *options)
{
    const float threshold = has_minimum(options) ? options->min_similarity : THRESHOLD_OF(found->index);
    (void)cue;
    (void)work;
    if (found->known * NEURONS_PER_KNOWN < MODEL_NEURONS) {
        return QRPNN_REASON_TOO_LITTLE_KNOWN;
    }

#if HAS_REST
    if (is_at_rest(work, found->similarity)) {
        return QRPNN_REASON_BLANK;
    }
#elif IS_DECODABLE
    if (is_flat(work, found->index, found->similarity)) {
        return QRPNN_REASON_BLANK;
    }
#endif
    if (found->similarity < threshold) {
        return QRPNN_REASON_UNFAMILIAR;
    }

#if HAS_MOTION
    if (!size_fits(load(cue + TRAVEL_AT), found->index)) {
        return QRPNN_REASON_WRONG_SIZE;
    }
#endif
#if HAS_LEAST_SCORE
    /* A caller who asks for less similarity than the model does is not held to its score either. */
    if (found->score < LEAST_SCORE && (!has_minimum(options) || threshold >= MODEL_THRESHOLD)) {
        return QRPNN_REASON_AMBIGUOUS;
    }
#endif
    return QRPNN_REASON_NONE;
}

qrpnn_classification model_classify(const float *cue, model_workspace *work, const qrpnn_options *options)
{
    qrpnn_classification found = {false, -1, -1, 0, 0, 0, 0};
    work->reason = QRPNN_REASON_INVALID;
    if (!measure(cue, work, WANTED_FOR_LABEL)) {
        return found;
    }

    choose_label(work, &found);
    found.index = nearest_among(work->similarities, found.label, true);
    found.similarity = work->similarities[found.index];
    found.known = work->known;
    work->reason = find_reason(cue, &found, work, options);
    found.accepted = work->reason == QRPNN_REASON_NONE;
    return found;
}

qrpnn_reason model_reason(const model_workspace *work)
{
    return work->reason;
}

int model_rank(const float *cue, qrpnn_match *best, int wanted, model_workspace *work)
{
    if (wanted < 1 || !measure(cue, work, wanted)) {
        return 0;
    }

    int count = wanted < MODEL_MEMORIES ? wanted : MODEL_MEMORIES;
    for (int rank = 0; rank < count; rank++) {
        int memory = largest_of(work->similarities);
        best[rank].index = memory;
        best[rank].label = LABEL_AT(memory);
        best[rank].similarity = work->similarities[memory];
        work->similarities[memory] = TAKEN;
    }

    return count;
}
