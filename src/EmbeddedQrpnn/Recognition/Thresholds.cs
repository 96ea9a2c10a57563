namespace EmbeddedQrpnn.Recognition;

/// <summary>The similarity to a memory at which a cue is accepted.</summary>
internal static class Thresholds
{
    /// <summary>An estimate lies this share of the way from a stranger's similarity to 1.</summary>
    private const double Caution = 0.25;

    /// <summary>With few memories, the nearest rival says little: a stranger is taken to reach at least this.</summary>
    private const double AnyStranger = 0.35;

    /// <summary>Keeps room for noise above the threshold of a picture that is nearly one colour.</summary>
    private const double FlattestStranger = 0.96;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IRecognition, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public float Of(ReadOnlyFloats weights, int position) =>
            spec.ThresholdsAt != ModelSpec.Absent ? weights[spec.ThresholdsAt + position]
            : spec.Learns ? (float)Above(NearestRival(spec, weights, position))
            : spec.MinSimilarity;

        private double NearestRival(ReadOnlyFloats storage, int position)
        {
            double nearest = AnyStranger;
            for (
                int other = Memories.Count(spec, storage) - 1, label = MemoryLabels.LabelAt(spec, storage, position);
                other >= 0;
                other--
            )
            {
                if (MemoryLabels.LabelAt(spec, storage, other) != label)
                {
                    nearest = ScalarMath.Max(nearest, 1 - Memories.Gap(spec, storage, position, other));
                }
            }

            return nearest;
        }
    }

    /// <summary>An estimate, from how similar the nearest memory of another label is.</summary>
    public static double Above(double stranger) => stranger + (Caution * (1 - stranger));

    /// <summary>For an encoding in which unrelated pictures are about as similar to a memory as its mean neuron is.</summary>
    public static double AboveFlat(double flatSimilarity) => Above(ScalarMath.Min(flatSimilarity, FlattestStranger));

    /// <summary>Cells that pool pixels are smooth, and so any two pictures agree in some of what their mean leaves.</summary>
    public static double AboveFlatCells(double flatSimilarity) =>
        Above(flatSimilarity + (AnyStranger * (1 - flatSimilarity)));
}
