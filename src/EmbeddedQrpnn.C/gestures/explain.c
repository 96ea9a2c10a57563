/* Says why a spotter turned a motion away. It compares the motion again, so that pushing pays nothing for it. */

static qrpnn_rejection compare_motion(qrpnn_spotter *spotter)
{
    const neuron last = spotter->warping.cue[2 * QRPNN_STEPS];
    qrpnn_rejection found = {QRPNN_REASON_UNFAMILIAR,  0, HOPELESS, 0, 0, NOTE(spotter, MOTION_START),
                             NOTE(spotter, MOTION_END)};
    int nearest = 0;
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
        const float similarity = warped_similarity(memory, &spotter->warping, found.similarity);
        nearest = similarity > found.similarity ? memory : nearest;
        found.similarity = larger(similarity, found.similarity);
    }

    found.label = LABEL_AT(nearest);
    found.threshold = threshold_for(spotter, nearest);
#if HAS_ACCELERATION
    /* The size of an acceleration is part of its similarity, so it is the first cause. */
    const bool is_wrong_size = !size_fits(last, nearest);
    found.size = expf(SIZE_UNIT * tail_gaps(last, nearest).y);
#else
    const bool is_wrong_size = found.similarity >= found.threshold && !size_fits(last, nearest);
    found.size = travel_in(last) / travel_of(nearest);
#endif
    found.reason = is_wrong_size ? QRPNN_REASON_WRONG_SIZE : QRPNN_REASON_UNFAMILIAR;
    return found;
}

bool model_explain(qrpnn_spotter *spotter, qrpnn_rejection *rejection)
{
    const qrpnn_rejection wrong_unit = {QRPNN_REASON_WRONG_UNIT, -1, 0, 0, 0, spotter->readings - 1,
                                        spotter->readings - 1};
    if (NOTE(spotter, SPEEDING) == SPEEDING_NOW) {
        *rejection = wrong_unit;
        return true;
    }

    if (!NOTE(spotter, MOTION_ENDED) || NOTE(spotter, MOTION_FOUND) || NOTE(spotter, SPEEDING) == SPEEDING_ENDED) {
        return false;
    }

    *rejection = compare_motion(spotter);
    return true;
}
