namespace EmbeddedQrpnn.Recall;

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
        LastGrowth = 1.004,
        RoughGrowth = 1.03;

    /// <summary>All the faint entries of a row of C together are at most this share of the floor.</summary>
    private const double FaintShare = 0.01;

    /// <summary>At the radius, a faint memory this many times further than the nearest weighs almost nothing.</summary>
    private const double FarFactor = 1.5;

    /// <summary>Beyond the largest gap, which is 2.</summary>
    private const float NoGap = 3;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>The radius of one memory, or zero where nothing can be proven.</summary>
        /// <param name="table">Holds the gaps and the gains, <paramref name="count"/> of each.</param>
        /// <param name="gapsAt">Where the gaps start.</param>
        /// <param name="count">The number of memories.</param>
        /// <param name="memory">The memory to certify.</param>
        /// <param name="excess">The most by which a rounded memory's mean square neuron length exceeds 1.</param>
        /// <param name="horizon">How many updates bring any state inside the radius to the memory.</param>
        public float Find(ReadOnlyFloats table, int gapsAt, int count, int memory, double excess, out int horizon)
        {
            double faintGap = FaintGap(spec, count),
                nearest = double.MaxValue / 2;
            for (int other = 0; other < count; other++)
            {
                nearest = other != memory && table[gapsAt + other] < nearest ? table[gapsAt + other] : nearest;
            }

            // Rounded, as the gaps are, so that one which was measured only this far counts as far.
            float farGap = (float)ScalarMath.Min(FarGap(faintGap, nearest) * (1 - Allowances.Excitation), NoGap);

            return Walk(
                spec,
                table,
                gapsAt,
                count,
                memory,
                excess,
                faintGap,
                farGap,
                farGains: 0,
                LastGrowth,
                out horizon
            );
        }

        /// <summary>
        /// Nearly the same radius with far fewer exponentials, for exponential excitation and a memory whose others are all
        /// faint. Each counts as a share of the nearest. A radius ends before half way to that, and since the difference of
        /// two overlaps is concave in the angle, the share is largest at one end of that way or the other.
        /// </summary>
        public float FindAmongFaint(
            ReadOnlyFloats table,
            int gapsAt,
            int count,
            int memory,
            float nearestGap,
            out int horizon
        )
        {
            double cosHalf = Elementary.Sqrt(ScalarMath.Max(0, 1 - (nearestGap / 2.0))),
                sinHalf = Elementary.Sqrt(nearestGap / 2.0),
                gains = 0;
            for (int other = 0; other < count; other++)
            {
                if (other != memory)
                {
                    double gap = table[gapsAt + other],
                        halfWay = ((1 - gap) * cosHalf) + (Elementary.Sqrt(ScalarMath.Abs(gap * (2 - gap))) * sinHalf);
                    gains +=
                        table[spec.GainsAt + other]
                        * Elementary.Exp(spec.Sharpness * ScalarMath.Max(nearestGap - gap, halfWay - cosHalf));
                }
            }

            return Walk(
                spec,
                table,
                gapsAt,
                count: 0,
                memory: -1,
                excess: 0,
                nearestGap,
                nearestGap,
                gains,
                RoughGrowth,
                out horizon
            );
        }

        private float Walk(
            ReadOnlyFloats table,
            int gapsAt,
            int count,
            int memory,
            double excess,
            double faintGap,
            float farGap,
            double farGains,
            double lastGrowth,
            out int horizon
        )
        {
            // The bound never decreases with distance, so one value at an interval's far end checks the whole interval.
            double radius = Floor;
            for (double growth = FirstGrowth; growth > lastGrowth && radius < Ceiling; )
            {
                double reach = ScalarMath.Min(radius * growth, Ceiling);
                if (
                    NextDistance(spec, table, gapsAt, count, memory, excess, reach, faintGap, farGap, farGains)
                    <= Allowances.Contraction * radius
                )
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
                distance = NextDistance(
                    spec,
                    table,
                    gapsAt,
                    count,
                    memory,
                    excess,
                    distance,
                    faintGap,
                    farGap,
                    farGains
                );
            }

            return (float)(Allowances.RadiusShare * radius);
        }

        /// <summary>The gap from which a memory's entry in C is too small to matter, even at the floor.</summary>
        public double FaintGap(int count) =>
            1 - ExcitationRatio.OverlapAt(spec.Excitation, spec.Sharpness, Floor * FaintShare / count, 1);

        /// <summary>
        /// Bounds the distance after one update of any state that is within <paramref name="distance"/> of the memory.
        /// It holds for any faint gap, and any far gap that is no less.
        /// </summary>
        public double NextDistance(
            ReadOnlyFloats table,
            int gapsAt,
            int count,
            int memory,
            double excess,
            double distance,
            double faintGap = NoGap,
            float farGap = NoGap,
            double farGains = 0
        )
        {
            double cos = 1 - (distance * distance / 2),
                sin = distance * Elementary.Sqrt(1 - (distance * distance / 4));
            double lowestPeak = excess > 0 ? ExcitationRatio.Clamp(cos - (Elementary.Sqrt(excess) * sin)) : cos;
            double edge = excess > 0 ? Elementary.Sqrt(1 + excess) * cos : cos;
            double bound = 0;

            // One more turn stands for all the far memories.
            for (int other = 0, gainsAt = spec.GainsAt; other <= count; other++)
            {
                double gap = other < count ? table[gapsAt + other] : farGap,
                    gain = other < count ? table[gainsAt + other] : farGains;
                if (other == memory || gain == 0 || (other < count && gap >= farGap))
                {
                    farGains += other == memory ? 0 : gain;
                    continue;
                }

                // cos(A ∓ θ), where A is the angle between the memories; past 0 or π the overlap is at its extreme.
                double overlap = gap < 2 ? 1 - gap : -1,
                    spread = gap * (2 - gap);
                double swing = Elementary.Sqrt((spread < 0 ? -spread : spread) + excess) * sin;
                double highest = overlap >= edge ? 1 : (overlap * cos) + swing;
                if (other == count || gap >= faintGap)
                {
                    // The highest ratio is at least C, and so bounds |r − C| alone.
                    bound +=
                        gain
                        * ExcitationRatio.Of(spec.Excitation, spec.Sharpness, highest < 1 ? highest : 1, lowestPeak);
                    continue;
                }

                double lowest = overlap <= -edge ? -1 : (overlap * cos) - swing;
                double atMemory = ExcitationRatio.Of(
                    spec.Excitation,
                    spec.Sharpness,
                    ExcitationRatio.Clamp(overlap),
                    1
                );
                bound +=
                    gain
                    * NextStateBound.Deviation(
                        spec.Excitation,
                        spec.Sharpness,
                        lowest,
                        highest,
                        lowestPeak,
                        1,
                        atMemory
                    );
            }

            return ScalarMath.IsFinite(bound) ? bound : double.MaxValue;
        }
    }

    /// <summary>The gap from which memories are bounded all together, as if each were that near.</summary>
    public static double FarGap(double faintGap, double nearestGap) => ScalarMath.Max(faintGap, FarFactor * nearestGap);
}
