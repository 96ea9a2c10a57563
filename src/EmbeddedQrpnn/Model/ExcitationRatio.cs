namespace EmbeddedQrpnn;

/// <summary>
/// The excitations as ratios, which cannot overflow below the peak, in float64. The vector form is beside it.
/// </summary>
internal static class ExcitationRatio
{
    /// <summary>f(overlap) / f(peak), for both in [-1, 1]. The identity gives the overlap itself.</summary>
    public static double Of(Excitation excitation, double sharpness, double overlap, double peak) =>
        excitation switch
        {
            Excitation.Identity => overlap,
            Excitation.HighOrder => peak > -1 ? Elementary.Pow((1 + overlap) / (1 + peak), sharpness) : 0,
            Excitation.Potential => Elementary.Pow(
                (1 - peak + Tolerances.PotentialEpsilon) / (1 - overlap + Tolerances.PotentialEpsilon),
                sharpness
            ),
            _ => Elementary.Exp(sharpness * (overlap - peak)),
        };

    /// <summary>The overlap at which a non-linear excitation is a given share of the peak's.</summary>
    public static double OverlapAt(Excitation excitation, double sharpness, double share, double peak)
    {
        double logarithm = Elementary.Log(share) / sharpness;
        return excitation switch
        {
            Excitation.HighOrder => ((1 + peak) * Elementary.Exp(logarithm)) - 1,
            Excitation.Potential => 1 - ((1 - peak + Tolerances.PotentialEpsilon) * Elementary.Exp(-logarithm)),
            _ => peak + logarithm,
        };
    }

    public static double Clamp(double overlap) =>
        overlap > 1 ? 1
        : overlap < -1 ? -1
        : overlap;
}
