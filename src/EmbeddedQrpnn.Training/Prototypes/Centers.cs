using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Training;

/// <summary>K-means on patterns of unit quaternions, starting from those that are farthest apart.</summary>
internal static class Centers
{
    private const int Rounds = 20;

    /// <summary>Returns up to so many centres: fewer if the patterns are not that many different ones.</summary>
    public static float[][] Of(float[][] patterns, int count)
    {
        float[][] centers = FarthestApart(patterns, count);
        int[] before = [];
        for (int round = 0; round < Rounds; round++)
        {
            int[] nearest = [.. patterns.Select(pattern => Nearest(centers, pattern))];
            if (nearest.SequenceEqual(before))
            {
                break;
            }

            centers =
            [
                .. patterns
                    .Zip(nearest)
                    .GroupBy(pair => pair.Second, pair => pair.First)
                    .OrderBy(group => group.Key)
                    .Select(group => Mean([.. group])),
            ];
            before = nearest;
        }

        return centers;
    }

    /// <summary>The index of the pattern that is most like another.</summary>
    public static int Nearest(float[][] patterns, float[] other) =>
        TensorPrimitives.IndexOfMax<float>(Dots(patterns, other));

    private static float[][] FarthestApart(float[][] patterns, int count)
    {
        List<float[]> chosen = [patterns[Nearest(patterns, Mean(patterns))]];
        float[] closeness = Dots(patterns, chosen[0]);
        while (chosen.Count < count)
        {
            chosen.Add(patterns[TensorPrimitives.IndexOfMin<float>(closeness)]);
            TensorPrimitives.Max<float>(closeness, Dots(patterns, chosen[^1]), closeness);
        }

        return [.. chosen];
    }

    private static float[] Dots(float[][] patterns, float[] other) =>
        [.. patterns.Select(pattern => TensorPrimitives.Dot<float>(pattern, other))];

    /// <summary>Every encoding that is learnt from has neurons with a positive w, so no sum is zero.</summary>
    private static float[] Mean(float[][] patterns)
    {
        float[] sum = new float[patterns[0].Length];
        Array.ForEach(patterns, pattern => TensorPrimitives.Add<float>(sum, pattern, sum));
        foreach (ref Vector4 neuron in MemoryMarshal.Cast<float, Vector4>(sum.AsSpan()))
        {
            neuron = Vector4.Normalize(neuron);
        }

        return sum;
    }
}
