using System.Numerics;
using EmbeddedQrpnn.Tool.Inputs.Recordings;

namespace EmbeddedQrpnn.Tests.Gestures;

/// <summary>
/// What a user would write: nearest neighbour under time warping, over either of two series of 32 samples.
/// </summary>
internal static class PlainWarping
{
    private const int Samples = 32;

    /// <summary>The orientations, evenly along the path and relative to their mean.</summary>
    public static Quaternion[] Orientations(Recording recording) => Resample(recording, Samples, Resampling.Rotation);

    /// <summary>The angular rates, evenly in time.</summary>
    public static Quaternion[] Rates(Recording recording)
    {
        Quaternion[] samples = Resample(recording, Samples + 1, Resampling.Time);
        return [.. samples.Zip(samples.Skip(1), (before, after) => Quaternion.Conjugate(before) * after)];
    }

    public static float Distance(Quaternion[] first, Quaternion[] second)
    {
        float[] costs = [0, .. Enumerable.Repeat(float.MaxValue, Samples)];
        foreach (Quaternion sample in first)
        {
            (float diagonal, costs[0]) = (costs[0], float.MaxValue);
            for (int column = 1; column <= Samples; column++)
            {
                float before = Math.Min(diagonal, Math.Min(costs[column], costs[column - 1]));
                (diagonal, costs[column]) = (costs[column], before + (sample - second[column - 1]).LengthSquared());
            }
        }

        return costs[Samples];
    }

    private static Quaternion[] Resample(Recording recording, int count, Resampling resampling)
    {
        var samples = new Quaternion[count];
        OrientationEncoding.Encode(
            System.Runtime.InteropServices.MemoryMarshal.Cast<float, Quaternion>(recording.Orientations()),
            samples,
            resampling
        );
        return samples;
    }
}
