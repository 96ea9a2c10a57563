/* From a window of the canvas to a pattern, or to the workspace's cue. */

#if ENCODES_IN_INTEGERS
static void encode_window(window part, float *pattern, model_workspace *work)
{
    encode_coarse(part, pattern, work);
    widen(pattern);
}

/* False if none of the window is known. */
static bool take_window(window part, float *scratch, model_workspace *work)
{
    encode_coarse(part, scratch, work);
    return take_coarse((const overlaid16 *)scratch, MODEL_NEURONS, MODEL_NEURONS, work);
}
#else
static void encode_window(window part, float *pattern, model_workspace *work)
{
    encode_floats(part, pattern, work);
}

/* False if none of the window is known. */
static bool take_window(window part, float *scratch, model_workspace *work)
{
    encode_floats(part, scratch, work);
    return take_cue(scratch, work);
}
#endif
