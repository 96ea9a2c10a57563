/* The excitation as f(overlap) / f(peak), which cannot overflow below the peak. */

#if IS_EXPONENTIAL
static float excitation_ratio(float overlap, float peak)
{
    return expf(SHARPNESS * (overlap - peak));
}
#elif IS_HIGH_ORDER
static float excitation_ratio(float overlap, float peak)
{
    return peak > -1 && overlap > -1 ? expf(SHARPNESS * logf((1 + overlap) / (1 + peak))) : 0;
}
#elif IS_POTENTIAL
/* The paper's epsilon, 2^-26. */
#define EPSILON (1 / 67108864.0f)

static float excitation_ratio(float overlap, float peak)
{
    return expf(SHARPNESS * logf(larger(1 - peak + EPSILON, EPSILON) / larger(1 - overlap + EPSILON, EPSILON)));
}
#endif

static void excite(const float *overlaps, int nearest, model_workspace *work)
{
    for (int memory = 0; memory < MODEL_MEMORIES; memory++) {
#if !IS_IDENTITY
        work->excitations[memory] = excitation_ratio(overlaps[memory], overlaps[nearest]);
#elif IS_BIPOLAR
        /* Whole numbers add up exactly, so a tied neuron's potential is zero and not rounding noise. */
        work->excitations[memory] = floorf(overlaps[memory] * (float)work->known + 0.5f);
#else
        work->excitations[memory] = overlaps[memory];
#endif
    }
#if IS_IDENTITY

    (void)nearest;
#endif
}
