namespace EmbeddedQrpnn.Recall;

/// <summary>The portable profile's early finish; docs/proof.md has the argument.</summary>
internal static class ScalarProof
{
    private const float Error = Allowances.ScalarOverlap;

    /// <summary>
    /// The rows that are left early may together take about this share of a radius. A gain is about 2.
    /// </summary>
    private const double LeftShare = 0.25,
        TypicalGain = 2;

    /// <summary>
    /// The overlap below which a memory hardly counts in the bound. Any value is sound, and this one is quick.
    /// </summary>
    public static float Floor(Excitation excitation, double sharpness, int count, float peak, float radius) =>
        radius > 0
            ? (float)
                ScalarMath.Max(
                    Scanning.Hopeless,
                    ExcitationRatio.OverlapAt(excitation, sharpness, LeftShare * radius / (TypicalGain * count), peak)
                )
            : Scanning.Hopeless;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// The first proof, which starts from a guess and reads no more than it needs. If it fails, the start of the
        /// workspace holds every overlap, and <paramref name="nearest"/> is the first of the largest.
        /// </summary>
        public bool ByGuess(float[] weights, float[] state, int known, float[] overlaps, out int nearest)
        {
            int count = Memories.Count(spec, weights),
                guess = nearest = ScalarScan.Guess(spec, weights, count, state, 0);
            float floor = Scanning.Hopeless;
            for (int step = 0; step < count; step++)
            {
                int memory = Scanning.InTurn(step, guess);
                float overlap = overlaps[memory] = ScalarScan.Overlap(spec, weights, memory, state, 0, known, floor);
                if (step > 0 && overlap <= overlaps[nearest])
                {
                    continue;
                }

                nearest = memory;
                float radius = weights[spec.RadiiAt + memory];
                if (known == spec.Neurons && Allowances.IsInsideRadius(overlap, Error, radius))
                {
                    return true;
                }

                // It never falls, so it stays above every row that has been left.
                floor =
                    spec.GainsAt == ModelSpec.Absent
                        ? floor
                        : (float)ScalarMath.Max(floor, Floor(spec.Excitation, spec.Sharpness, count, overlap, radius));
            }

            if (ByBound(spec, weights, nearest, overlaps, 0, floor))
            {
                return true;
            }

            for (int memory = 0; memory < count; memory++)
            {
                overlaps[memory] =
                    overlaps[memory] == Scanning.Hopeless
                        ? ScalarScan.Overlap(spec, weights, memory, state, 0, known, Scanning.Hopeless)
                        : overlaps[memory];
            }

            nearest = Scanning.Largest(overlaps, count);
            return ByBound(spec, weights, nearest, overlaps, 0, Scanning.Hopeless);
        }

        /// <summary>Whether a whole state, or the next one, is inside the radius of the nearest memory.</summary>
        public bool ByOverlaps(float[] weights, int nearest, float[] overlaps, int overlapsAt) =>
            Allowances.IsInsideRadius(overlaps[overlapsAt + nearest], Error, weights[spec.RadiiAt + nearest])
            || ByBound(spec, weights, nearest, overlaps, overlapsAt, Scanning.Hopeless);

        /// <summary>Whether a whole state is inside a memory's radius.</summary>
        public bool ByDistance(float[] weights, int memory, float[] state)
        {
            float overlap = ScalarScan.Overlap(spec, weights, memory, state, 0, spec.Neurons, Scanning.Hopeless);
            return Allowances.IsInsideRadius(overlap, Error, weights[spec.RadiiAt + memory]);
        }

        /// <summary>
        /// B, or a value of at least <paramref name="enough"/> once B is known to reach that. A hopeless overlap is below
        /// the floor.
        /// </summary>
        public double BoundNextDistance(
            float[] weights,
            int nearest,
            float[] overlaps,
            int overlapsAt,
            double enough,
            float floor = Scanning.Hopeless
        )
        {
            double peak = overlaps[overlapsAt + nearest],
                atFloor = ExcitationAt(spec, floor, peak),
                bound = 0;
            for (int memory = 0, count = Memories.Count(spec, weights); memory < count && bound < enough; memory++)
            {
                float overlap = overlaps[overlapsAt + memory];
                bound +=
                    memory == nearest ? 0
                    : overlap == Scanning.Hopeless ? ShareOfLeft(spec, weights, nearest, memory, atFloor)
                    : Share(spec, weights, nearest, memory, overlap, peak);
            }

            return ScalarMath.IsFinite(bound) ? bound : enough;
        }

        /// <summary>The most that a memory whose overlap is under the floor can be excited.</summary>
        public double ExcitationAt(float floor, double peak) =>
            ExcitationRatio.Of(spec.Excitation, spec.Sharpness, ExcitationRatio.Clamp(floor), peak - Error);

        /// <summary>One memory's term of B.</summary>
        public double Share(ReadOnlyFloats weights, int nearest, int memory, double overlap, double peak)
        {
            double atMemory = GramEntry(spec, weights, nearest, memory);
            double deviation = NextStateBound.Deviation(
                spec.Excitation,
                spec.Sharpness,
                overlap - Error,
                overlap + Error,
                peak - Error,
                ExcitationRatio.Clamp(peak + Error),
                atMemory
            );
            return weights[spec.GainsAt + memory]
                * (deviation + (Allowances.Excitation * (deviation + (2 * atMemory))));
        }

        /// <summary>
        /// The same for a row that was left early: r and C are both positive, so |r − C| is at most their sum.
        /// </summary>
#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        public double ShareOfLeft(ReadOnlyFloats weights, int nearest, int memory, double atFloor) =>
            weights[spec.GainsAt + memory]
            * (atFloor + GramEntry(spec, weights, nearest, memory))
            * (1 + Allowances.Excitation);

#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        private double GramEntry(ReadOnlyFloats weights, int nearest, int memory) =>
            spec.GramAt == ModelSpec.Absent ? 0 : weights[spec.GramAt + (nearest * spec.Capacity) + memory];

        private bool ByBound(float[] weights, int nearest, float[] overlaps, int overlapsAt, float floor)
        {
            float radius = weights[spec.RadiiAt + nearest];
            bool boundable =
                spec.GainsAt != ModelSpec.Absent && overlaps[overlapsAt + nearest] >= Allowances.LowestProvableOverlap;
            return boundable && BoundNextDistance(spec, weights, nearest, overlaps, overlapsAt, radius, floor) < radius;
        }
    }
}
