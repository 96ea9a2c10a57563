using System;

namespace EmbeddedQrpnn.Numerics;

/// <summary>
/// The bulk operations that every target needs, on arrays. Those of <see cref="Array"/> are native on nanoFramework.
/// </summary>
internal static class Buffers
{
    public static void Clear(float[] values, int at, int length) => Array.Clear(values, at, length);

    public static void Copy(float[] source, int sourceAt, float[] target, int targetAt, int length) =>
        Array.Copy(source, sourceAt, target, targetAt, length);

    public static void Copy(byte[] source, int sourceAt, byte[] target, int length) =>
        Array.Copy(source, sourceAt, target, 0, length);

    public static bool Overlap(float[] first, float[] second) => first == second;

    public static double SquaredDistance(float[] values, int firstAt, int secondAt, int length)
    {
        double sum = 0;
        int end = firstAt + length;
        for (int lastPair = end - 2; firstAt <= lastPair; firstAt += 2, secondAt += 2)
        {
            double first = values[firstAt] - values[secondAt],
                second = values[firstAt + 1] - values[secondAt + 1];
            sum += (first * first) + (second * second);
        }

        if (firstAt < end)
        {
            double difference = values[firstAt] - values[secondAt];
            sum += difference * difference;
        }

        return sum;
    }

    /// <summary>
    /// The squared length of the sum of the first <paramref name="count"/> rows, each times its factor.
    /// </summary>
    public static double SquaredCombination(float[] values, int length, int factorsAt, int count)
    {
        double square = 0;
        for (int column = 0; column < length; column++)
        {
            double sum = 0;
            for (int row = 0, at = column; row < count; row++, at += length)
            {
                sum += values[factorsAt + row] * values[at];
            }

            square += sum * sum;
        }

        return square;
    }

    /// <summary>In float64.</summary>
    public static double Dot(float[] first, int firstAt, float[] second, int secondAt, int length)
    {
        double sum = 0;
        for (int end = firstAt + length; firstAt < end; firstAt++, secondAt++)
        {
            sum += (double)first[firstAt] * second[secondAt];
        }

        return sum;
    }
}
