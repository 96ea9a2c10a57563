using System;

namespace EmbeddedQrpnn;

/// <summary>The bulk operations that src/Shared needs, on arrays. Those of <see cref="Array"/> are native on nanoFramework.</summary>
internal static class Buffers
{
    public static void Clear(float[] values, int at, int length) => Array.Clear(values, at, length);

    public static void Copy(float[] source, int sourceAt, float[] target, int targetAt, int length) =>
        Array.Copy(source, sourceAt, target, targetAt, length);

    public static bool Overlap(float[] first, float[] second) => first == second;

    public static double SquaredDistance(float[] values, int firstAt, int secondAt, int length)
    {
        double sum = 0;
        for (int end = firstAt + length; firstAt < end; firstAt++, secondAt++)
        {
            double difference = values[firstAt] - values[secondAt];
            sum += difference * difference;
        }

        return sum;
    }
}
