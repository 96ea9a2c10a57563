using System.Numerics;
using System.Runtime.InteropServices;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Gestures;

/// <summary>Simulated motions, and streams made of them.</summary>
internal static class Motions
{
    public static float[] Encode(Quaternion[] readings)
    {
        float[] pattern = new float[4 * MotionEncoding.Neurons];
        Assert.True(MotionEncoding.Encode(readings, MemoryMarshal.Cast<float, Quaternion>(pattern.AsSpan())));
        return pattern;
    }

    /// <summary>Three takes of each of the sample's gestures.</summary>
    public static TrainedModel Train(WeightType weights = WeightType.Float32)
    {
        var sensor = new SimulatedSensor(seed: 1);
        string[] labels = [.. SimulatedSensor.Names.SelectMany(name => Enumerable.Repeat(name, 3))];
        double[][] patterns =
        [
            .. labels.Select(name => Array.ConvertAll(Encode(sensor.Perform(name, pause: 0)), value => (double)value)),
        ];
        return TrainedModel.Train(new(Algebra.Quaternion, patterns, labels, new MotionPatterns()), weights: weights);
    }

    public static TrainedModel Train((string Label, Quaternion[] Readings) take) =>
        TrainedModel.Train(
            new(Algebra.Quaternion, [Encode(take.Readings).Widen()], [take.Label], new MotionPatterns())
        );

    /// <summary>A radian about x and one about y, with a stop between them.</summary>
    public static Quaternion[] Corner(float speed, float stop)
    {
        static Quaternion[] Turn(Vector3 axis, float rate, float seconds) =>
            [
                .. Enumerable
                    .Range(0, (int)(seconds / SimulatedSensor.Seconds))
                    .Select(step => Quaternion.CreateFromAxisAngle(axis, rate * step * SimulatedSensor.Seconds)),
            ];
        return Splice([
            Turn(Vector3.UnitX, speed, 1 / speed),
            Turn(Vector3.UnitZ, rate: 0, stop),
            Turn(Vector3.UnitY, speed, 1 / speed),
        ]);
    }

    /// <summary>Joins recordings, turning each so that it starts where the last one ended.</summary>
    public static Quaternion[] Splice(IEnumerable<Quaternion[]> parts)
    {
        List<Quaternion> stream = [];
        foreach (Quaternion[] part in parts)
        {
            Quaternion turn = stream.Count == 0 ? Quaternion.Identity : stream[^1] * Quaternion.Conjugate(part[0]);
            stream.AddRange(part.Select(reading => Quaternion.Normalize(turn * reading)));
        }

        return [.. stream];
    }

    /// <summary>What a gyroscope would read.</summary>
    public static Vector3[] Rates(Quaternion[] stream) =>
        [
            .. stream
                .Prepend(stream[0])
                .Zip(stream, (before, after) => Quaternion.Conjugate(before) * after)
                .Select(turn => 2 * turn.AsVector4().AsVector3() / turn.W / SimulatedSensor.Seconds),
        ];

    /// <summary>The similarity that docs/gestures.md defines, with no band storage and nothing abandoned.</summary>
    public static double Similarity(float[] first, float[] second)
    {
        const int Steps = 24,
            Band = 6;
        double Apart(int i, int j, int part) =>
            Enumerable.Range(part, 4).Sum(at => Math.Pow(first[(8 * i) + at] - second[(8 * j) + at], 2));
        Dictionary<(int, int), double> costs = new() { [(-1, -1)] = 0 };
        for (int i = 0; i < Steps; i++)
        {
            for (int j = Math.Max(0, i - Band); j <= Math.Min(Steps - 1, i + Band); j++)
            {
                double before = new[] { (i - 1, j - 1), (i - 1, j), (i, j - 1) }.Min(cell =>
                    costs.GetValueOrDefault(cell, double.MaxValue)
                );
                costs[(i, j)] = before + Apart(i, j, 0) + (0.25 * Apart(i, j, 4));
            }
        }

        return 1 - (costs[(Steps - 1, Steps - 1)] / (2.5 * Steps));
    }
}
