namespace EmbeddedQrpnn;

/// <summary>The thresholds of recall. A distance is per neuron: the Euclidean distance divided by √n.</summary>
internal static class Tolerances
{
    public const int DefaultIterations = 1000;

    /// <summary>Float32 cannot settle below about 4e-8.</summary>
    public const float DefaultStep = 1e-6f,
        SquaredDefaultStep = DefaultStep * DefaultStep;

    public const float RecalledDistance = 1e-3f,
        SquaredRecalledDistance = RecalledDistance * RecalledDistance;

    /// <summary>
    /// Patterns whose overlap is within this of 1 are less than two <see cref="RecalledDistance"/>s apart.
    /// </summary>
    public const double DuplicateGap = 2e-6;

    /// <summary>The ε of the potential function: the square root of float64's epsilon.</summary>
    public const double PotentialEpsilon = 1.0 / (1 << 26);

    /// <summary>Smaller weights become zero, since arithmetic on denormals is 10 to 100 times slower.</summary>
    public const float Negligible = 1e-18f;

    /// <summary>
    /// The skipped columns' coefficients add up to at most this share of the largest: one float32 rounding.
    /// </summary>
    public const float SkippedShare = 1f / (1 << 24);

    /// <summary>So few neurons can match a memory by chance, unless they are a quarter of the pattern.</summary>
    private const int FewKnown = 8;

    /// <summary>Whether recall rejects a cue. A minimum of -1 or less rejects nothing.</summary>
#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
#endif
    public static bool Rejects(double minSimilarity, double similarity, int known, int neurons) =>
        minSimilarity > -1 && (similarity < minSimilarity || (known < FewKnown && 4 * known < neurons));
}
