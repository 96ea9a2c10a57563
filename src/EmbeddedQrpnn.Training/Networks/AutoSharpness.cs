namespace EmbeddedQrpnn.Training;

/// <summary>
/// Chooses the lowest sharpness at which a weak cue still singles out its memory. A cue with three quarters of its
/// neurons replaced by noise has a quarter of its memory's overlaps; all the other memories together must then weigh at
/// most 1%. A clean memory has far more contrast, so C is then close to the identity: well conditioned, with stable
/// fixed points.
/// </summary>
internal static class AutoSharpness
{
    private const double Signal = 0.25;
    private const double Crosstalk = 0.01;
    private const double Lowest = 2;

    /// <summary>Here a float32 rounding in an overlap already changes a weight by about 1%.</summary>
    public const double Highest = 1e5;

    public static double Choose(Matrix overlaps, Excitation excitation)
    {
        // Crosstalk falls as sharpness rises, so most memories pass at once at what earlier ones needed.
        double sharpness = Lowest;
        for (int memory = 0; memory < overlaps.Rows; memory++)
        {
            while (sharpness < Highest && WeightOfOthers(overlaps[memory], memory, excitation, sharpness) > Crosstalk)
            {
                // The next whole number with two significant digits.
                sharpness += Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(sharpness)) - 1));
            }
        }

        return sharpness;
    }

    private static double WeightOfOthers(
        ReadOnlySpan<double> overlaps,
        int memory,
        Excitation excitation,
        double sharpness
    )
    {
        double sum = 0;
        for (int other = 0; other < overlaps.Length; other++)
        {
            sum += other == memory ? 0 : ExcitationRatio.Of(excitation, sharpness, Signal * overlaps[other], Signal);
        }

        return sum;
    }
}
