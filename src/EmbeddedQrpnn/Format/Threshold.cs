using System;
using System.Linq;

namespace EmbeddedQrpnn.Format;

/// <summary>
/// The similarity that Classify asks for: the one that training set, or else one estimated from the memories alone.
/// </summary>
internal static class Threshold
{
    /// <summary>
    /// The estimate compares this many memories with at most this many others, so that loading stays quick.
    /// </summary>
    private const int Probes = 16,
        Others = 256;

    public static float Of(ModelData model)
    {
        if (model.Acceptance.Length > 0)
        {
            return model.Acceptance[0];
        }

        if (model.OwnThresholds.Length > 0)
        {
            return model.OwnThresholds.Min();
        }

        // A memory's nearest memory of another label shows how similar a stranger can be.
        int[] probes = Spread(model.Memories, Probes),
            others = Spread(model.Memories, Others);
        float[][] rows = Array.ConvertAll(probes, probe => Row(model, probe));
        double[] stranger = new double[probes.Length],
            sibling = [.. probes.Select(_ => -1.0)];
        foreach (int other in others)
        {
            float[] row = Row(model, other);
            for (int probe = 0; probe < probes.Length; probe++)
            {
                double[] best = model.Labels[other] == model.Labels[probes[probe]] ? sibling : stranger;
                double overlap =
                    Dot(rows[probe], row) * model.ScaleOf(probes[probe]) * model.ScaleOf(other) / model.Neurons;
                best[probe] = other == probes[probe] ? best[probe] : Math.Max(best[probe], overlap);
            }
        }

        double typical = stranger.OrderBy(overlap => overlap).ElementAt(probes.Length / 2);
        double threshold = Recognition.Thresholds.Above(typical);

        // Where labels are classes, a new example is only as similar to its class as the stored ones are to each other.
        double[] classLike = [.. sibling.Where((overlap, probe) => overlap > stranger[probe])];
        return (float)
            Math.Round(2 * classLike.Length > probes.Length ? Math.Min(threshold, classLike.Min()) : threshold, 5);
    }

    private static int[] Spread(int count, int most) =>
        [.. Enumerable.Range(0, Math.Min(count, most)).Select(step => step * count / Math.Min(count, most))];

    private static float[] Row(ModelData model, int memory)
    {
        float[] row = new float[model.PatternLength];
        model.ReadRow(memory, row);
        return row;
    }

    private static double Dot(float[] first, float[] second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }
}
