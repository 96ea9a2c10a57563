qrpnn_result model_recall_packed(const uint8_t *cue, uint8_t *result, float *state, model_workspace *work,
                                 const qrpnn_options *options)
{
    for (size_t at = 0; at < MODEL_NEURONS; at++) {
        state[at] = BIT_AT(cue, at) ? 1.0f : -1.0f;
    }

    qrpnn_result outcome = model_recall(state, state, work, options);
    memset(result, 0, MODEL_PACKED_LENGTH);
    for (size_t at = 0; at < MODEL_NEURONS; at++) {
        result[at / 8] |= (uint8_t)((state[at] > 0 ? 1u : 0u) << (at % 8));
    }

    return outcome;
}
