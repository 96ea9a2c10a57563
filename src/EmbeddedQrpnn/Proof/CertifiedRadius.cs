namespace EmbeddedQrpnn.Proof;

/// <summary>
/// Finds the distance from a memory within which every state provably converges to it; docs/proof.md has the argument.
/// Distances are per neuron. The memory's gaps are 1 − overlap with each memory; gains are 2‖v‖/√n for each column of
/// V.
/// </summary>
internal static class CertifiedRadius
{
    /// <summary>A right angle. Only a lone memory comes near it.</summary>
    public const double Ceiling = 1.4;

    /// <summary>Contraction is checked down to here, a hundredth of the distance that counts as recalled.</summary>
    private const double Floor = 1e-5;

    /// <summary>
    /// The walk outwards starts with steps of the first factor, and ends when they are down to the second.
    /// </summary>
    private const double FirstGrowth = 16,
        LastGrowth = 1.004;

    /// <summary>The radius of one memory, or zero where nothing can be proven.</summary>
    /// <param name="spec">Gives a non-linear excitation, and where the gains lie in the table.</param>
    /// <param name="table">Holds the gaps and the gains, <paramref name="count"/> of each.</param>
    /// <param name="gapsAt">Where the gaps start.</param>
    /// <param name="count">The number of memories.</param>
    /// <param name="memory">The memory to certify.</param>
    /// <param name="excess">The most by which a rounded memory's mean square neuron length exceeds 1.</param>
    /// <param name="horizon">How many updates bring any state inside the radius to the memory.</param>
    public static float Find(
        in ModelSpec spec,
        ReadOnlyFloats table,
        int gapsAt,
        int count,
        int memory,
        double excess,
        out int horizon
    )
    {
        // The bound never decreases with distance, so one value at an interval's far end checks the whole interval.
        double radius = Floor;
        for (double growth = FirstGrowth; growth > LastGrowth && radius < Ceiling; )
        {
            double reach = ScalarMath.Min(radius * growth, Ceiling);
            if (NextDistance(spec, table, gapsAt, count, memory, excess, reach) <= Allowances.Contraction * radius)
            {
                radius = reach;
            }
            else
            {
                growth = Elementary.Sqrt(growth);
            }
        }

        horizon = 0;
        if (radius < Tolerances.RecalledDistance)
        {
            return 0;
        }

        for (double distance = radius; distance > Floor; horizon++)
        {
            distance = NextDistance(spec, table, gapsAt, count, memory, excess, distance);
        }

        return (float)(Allowances.RadiusShare * radius);
    }

    /// <summary>
    /// Bounds the distance after one update of any state that is within <paramref name="distance"/> of the memory.
    /// </summary>
    public static double NextDistance(
        in ModelSpec spec,
        ReadOnlyFloats table,
        int gapsAt,
        int count,
        int memory,
        double excess,
        double distance
    )
    {
        double cos = 1 - (distance * distance / 2);
        double sin = distance * Elementary.Sqrt(1 - (distance * distance / 4));
        double lowestPeak = ExcitationRatio.Clamp(cos - (Elementary.Sqrt(excess) * sin));
        double edge = Elementary.Sqrt(1 + excess) * cos;
        double bound = 0;
        for (int other = 0; other < count; other++)
        {
            if (other == memory)
            {
                continue;
            }

            // cos(A ∓ θ), where A is the angle between the memories; past 0 or π the overlap is at its extreme.
            double gap = table[gapsAt + other];
            double overlap = ExcitationRatio.Clamp(1 - gap);
            double swing = Elementary.Sqrt(ScalarMath.Abs(gap * (2 - gap)) + excess) * sin;
            double highest = overlap >= edge ? 1 : (overlap * cos) + swing;
            double lowest = overlap <= -edge ? -1 : (overlap * cos) - swing;

            double atMemory = ExcitationRatio.Of(spec.Excitation, spec.Sharpness, overlap, 1);
            bound +=
                table[spec.GainsAt + other]
                * NextStateBound.Deviation(spec.Excitation, spec.Sharpness, lowest, highest, lowestPeak, 1, atMemory);
        }

        return ScalarMath.IsFinite(bound) ? bound : double.MaxValue;
    }
}
