/* Follows the last comparison's path back: each of the take's steps gets the sum of the cue's that were matched with
 * it. */
static void sum_along_path(qrpnn_warping *warping, float *pattern)
{
    memset(pattern, 0, TRAVEL_AT * sizeof(float));
    for (int row = QRPNN_STEPS, column = DIAGONAL; row > 0;) {
        float *matched = pattern + STEP_LENGTH * (row - 1 + column - DIAGONAL);
        store(matched, blend(load(matched), 1, weighted_neuron(warping, 2 * row - 2), 1));
        store(matched + 4, blend(load(matched + 4), 1, weighted_neuron(warping, 2 * row - 1), 1));

        const cost both = costs_in_row(warping, row - 1)[column], cue_only = costs_in_row(warping, row - 1)[column + 1];
        if (costs_in_row(warping, row)[column - 1] < cheaper(both, cue_only)) {
            column--;
        } else {
            column += cue_only < both ? 1 : 0;
            row--;
        }
    }

    store(pattern + TRAVEL_AT, warping->cue[2 * QRPNN_STEPS]);
}

int model_align(const float *cue, float *pattern, model_workspace *work)
{
    if (!measure(cue, work, 1)) {
        return -1;
    }

    int nearest = largest_of(work->similarities);
    warped_similarity(nearest, &work->job.warping, HOPELESS);
    sum_along_path(&work->job.warping, pattern);
    normalise_motion(pattern);
    return nearest;
}
