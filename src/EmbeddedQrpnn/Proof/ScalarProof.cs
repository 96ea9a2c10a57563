namespace EmbeddedQrpnn.Proof;

/// <summary>The portable profile's early finish; docs/proof.md has the argument.</summary>
internal static class ScalarProof
{
    private const float Error = Allowances.ScalarOverlap;

    /// <summary>Whether the state, or the next one, is inside the radius of the nearest memory.</summary>
    public static bool ByOverlaps(
        in ModelSpec spec,
        float[] weights,
        int nearest,
        bool whole,
        float[] overlaps,
        int overlapsAt
    )
    {
        float peak = overlaps[overlapsAt + nearest],
            radius = weights[spec.RadiiAt + nearest];
        if (whole && Allowances.IsInsideRadius(peak, Error, radius))
        {
            return true;
        }

        bool boundable = spec.GramAt != ModelSpec.Absent && peak >= Allowances.LowestProvableOverlap;
        return boundable && BoundNextDistance(spec, weights, nearest, overlaps, overlapsAt, radius) < radius;
    }

    /// <summary>Whether a whole state is inside a memory's radius.</summary>
    public static bool ByDistance(in ModelSpec spec, float[] weights, int memory, float[] state)
    {
        float overlap = (float)ScalarMemories.Overlap(spec, weights, memory, state, spec.Neurons);
        return Allowances.IsInsideRadius(overlap, Error, weights[spec.RadiiAt + memory]);
    }

    /// <summary>B, or a value of at least <paramref name="enough"/> once B is known to reach that.</summary>
    public static double BoundNextDistance(
        in ModelSpec spec,
        float[] weights,
        int nearest,
        float[] overlaps,
        int overlapsAt,
        double enough
    )
    {
        double peak = overlaps[overlapsAt + nearest],
            bound = 0;
        double lowPeak = peak - Error,
            highPeak = ExcitationRatio.Clamp(peak + Error);
        for (int memory = 0, count = Memories.Count(spec, weights); memory < count && bound < enough; memory++)
        {
            if (memory == nearest)
            {
                continue;
            }

            double overlap = overlaps[overlapsAt + memory];
            double atMemory = weights[spec.GramAt + (nearest * spec.Capacity) + memory];
            double deviation = NextStateBound.Deviation(
                spec.Excitation,
                spec.Sharpness,
                overlap - Error,
                overlap + Error,
                lowPeak,
                highPeak,
                atMemory
            );
            if (!ScalarMath.IsFinite(deviation))
            {
                return enough;
            }

            double rounding = Allowances.Excitation * (deviation + (2 * atMemory));
            bound += weights[spec.GainsAt + memory] * (deviation + rounding);
        }

        return bound;
    }
}
