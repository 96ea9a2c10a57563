namespace EmbeddedQrpnn.Recall;

/// <summary>
/// The parts of B = Σ g |r − C|, which bounds the next state's distance from a memory. Training, learning and scalar
/// recall all sum these; the vector kernels compute the same a vector at a time.
/// </summary>
internal static class NextStateBound
{
    /// <summary>
    /// g, from the mean square length of the neurons in a column of V. Normalising at most doubles a distance.
    /// </summary>
    public static float Gain(double meanSquare, bool narrow) =>
        (float)(2 * (narrow ? Allowances.NeuronLength : 1.0) * Elementary.Sqrt(meanSquare));

    /// <summary>The most that |r − C| can be, for an overlap and a peak that each lie in an interval.</summary>
    public static double Deviation(
        Excitation excitation,
        double sharpness,
        double low,
        double high,
        double lowPeak,
        double highPeak,
        double atMemory
    )
    {
        double above = ExcitationRatio.Of(excitation, sharpness, ExcitationRatio.Clamp(high), lowPeak) - atMemory;

        // A noisy cue usually excites the others more than the memory does, and then the lower end cannot matter.
        if (!ScalarMath.IsFinite(above) || above >= atMemory)
        {
            return above;
        }

        double below = atMemory - ExcitationRatio.Of(excitation, sharpness, ExcitationRatio.Clamp(low), highPeak);
        return ScalarMath.Max(above, below);
    }
}
