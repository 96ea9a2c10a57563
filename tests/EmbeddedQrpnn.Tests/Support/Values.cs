using System.Text;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Support;

internal static class Values
{
    public static readonly Algebra[] Algebras = Enum.GetValues<Algebra>();

    public static float[] Narrow(this double[] values) => Array.ConvertAll(values, value => (float)value);

    public static float[] Narrow(this ReadOnlySpan<double> values) => values.ToArray().Narrow();

    public static double[] Widen(this float[] values) => Array.ConvertAll(values, value => (double)value);

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static PatternSet RandomPatterns(Algebra algebra, int neurons, int count, int seed = 1) =>
        new(algebra, Noise.Patterns(algebra, neurons, count, Noise.Seeded(seed, 0)));

    public static TrainedModel RandomModel(int neurons = 13, int count = 5, int seed = 1) =>
        TrainedModel.Train(RandomPatterns(Algebra.Quaternion, neurons, count, seed), new() { Sharpness = 12.5 });

    public static string Text(this TrainedModel model)
    {
        using var stream = new MemoryStream();
        model.Save(stream);
        return Encoding.ASCII.GetString(stream.ToArray());
    }

    public static TrainedModel Parse(string text) => TrainedModel.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public static double Difference(double[] first, double[] second) =>
        first.Length != second.Length
            ? double.PositiveInfinity
            : first.Zip(second, (a, b) => double.IsNaN(a - b) ? double.PositiveInfinity : Math.Abs(a - b)).Max();

    public static void AssertNear(double[] expected, double[] actual, double tolerance, string what = "") =>
        Assert.True(
            Difference(expected, actual) <= tolerance,
            $"{what} differs by {Difference(expected, actual)}, more than {tolerance}."
        );

    public static void AssertNear(double[] expected, float[] actual, double tolerance, string what = "") =>
        AssertNear(expected, actual.Widen(), tolerance, what);

    public static long BytesAllocatedBy(Action action)
    {
        // Another test's collection would otherwise count the unused rest of this thread's allocation buffer.
        GC.Collect(0);
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>Overwrites, inserts, deletes or cuts off bytes at a few random places.</summary>
    public static byte[] Mutate(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(random.Pick(Math.Min(400, bytes.Count), bytes.Count));
            byte value = random.Pick((byte)random.Next(256), random.Pick("0199-.,;:\"'()\n\t #\\"u8.ToArray()));
            int kind = random.Next(10);
            bytes.RemoveRange(
                at,
                kind == 0 ? bytes.Count - at
                    : kind < 7 ? 1
                    : 0
            );
            bytes.InsertRange(
                at,
                Enumerable.Repeat(
                    value,
                    kind < 3 ? 0
                        : kind < 9 ? 1
                        : 12
                )
            );
        }

        return [.. bytes];
    }

    /// <summary>The weight types that can hold an algebra's patterns.</summary>
    public static WeightType[] WeightTypes(Algebra algebra) =>
        [.. Enum.GetValues<WeightType>().Where(type => type != WeightType.Bit || algebra == Algebra.Bipolar)];
}
