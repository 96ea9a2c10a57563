using System.Numerics;

namespace EmbeddedQrpnn.Benchmarks.Peers;

/// <summary>Nearest neighbour under banded time warping, on 32 standardised means of the readings.</summary>
internal sealed class WarpingPeer(IEnumerable<Vector3[]> takes)
{
    public const int Samples = 32;

    private const int Band = 8;

    private readonly Vector3[][] _takes = [.. takes.Select(take => Standardize(take, new Vector3[Samples]))];

    public static Vector3[] Standardize(Vector3[] readings, Vector3[] samples)
    {
        Vector3 mean = default;
        for (int sample = 0; sample < Samples; sample++)
        {
            Span<Vector3> own = readings.AsSpan(
                (sample * readings.Length / Samples)..((sample + 1) * readings.Length / Samples)
            );
            Vector3 sum = default;
            foreach (Vector3 reading in own)
            {
                sum += reading;
            }

            mean += (samples[sample] = sum / own.Length) / Samples;
        }

        float squares = 0;
        foreach (ref Vector3 sample in samples.AsSpan())
        {
            squares += (sample -= mean).LengthSquared();
        }

        foreach (ref Vector3 sample in samples.AsSpan())
        {
            sample /= MathF.Sqrt(squares / Samples);
        }

        return samples;
    }

    public int Nearest(Vector3[] cue)
    {
        (float Cost, int Index) best = (float.MaxValue, -1);
        for (int take = 0; take < _takes.Length; take++)
        {
            float cost = Cost(cue, _takes[take]);
            best = cost < best.Cost ? (cost, take) : best;
        }

        return best.Index;
    }

    private static float Cost(Vector3[] cue, Vector3[] take)
    {
        Span<float> costs = stackalloc float[Samples + 1];
        costs.Fill(float.MaxValue);
        costs[0] = 0;
        for (int row = 0; row < Samples; row++)
        {
            int first = Math.Max(0, row - Band),
                end = Math.Min(Samples, row + Band + 1);
            float diagonal = costs[first],
                left = costs[first] = float.MaxValue;
            for (int column = first; column < end; column++)
            {
                float above = costs[column + 1];
                costs[column + 1] = left =
                    Vector3.DistanceSquared(cue[row], take[column])
                    + float.MinNative(left, float.MinNative(diagonal, above));
                diagonal = above;
            }
        }

        return costs[Samples];
    }
}
