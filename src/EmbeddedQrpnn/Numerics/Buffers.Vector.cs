using System;
using System.Numerics;

namespace EmbeddedQrpnn.Numerics;

/// <summary>The bulk operations that every target needs, on spans.</summary>
internal static class Buffers
{
    public static void Clear(Span<float> values, int at, int length) => values.Slice(at, length).Clear();

    public static void Copy(ReadOnlySpan<float> source, int sourceAt, Span<float> target, int targetAt, int length) =>
        source.Slice(sourceAt, length).CopyTo(target[targetAt..]);

    public static void Copy(ReadOnlySpan<byte> source, int sourceAt, Span<byte> target, int length) =>
        source.Slice(sourceAt, length).CopyTo(target);

    public static bool Overlap(ReadOnlySpan<float> first, ReadOnlySpan<float> second) => first.Overlaps(second);

    public static double SquaredDistance(ReadOnlySpan<float> values, int firstAt, int secondAt, int length)
    {
        ReadOnlySpan<float> first = values.Slice(firstAt, length),
            second = values.Slice(secondAt, length);
        Vector<double> lowerSums = default,
            upperSums = default;
        int at = 0;
        for (; at <= length - Vector<float>.Count; at += Vector<float>.Count)
        {
            Vector.Widen(
                new Vector<float>(first[at..]) - new Vector<float>(second[at..]),
                out Vector<double> lower,
                out Vector<double> upper
            );
            lowerSums += lower * lower;
            upperSums += upper * upper;
        }

        double sum = Vector.Sum(lowerSums + upperSums);
        for (; at < length; at++)
        {
            double difference = first[at] - second[at];
            sum += difference * difference;
        }

        return sum;
    }

    /// <summary>
    /// The squared length of the sum of the first <paramref name="count"/> rows, each times its factor.
    /// A whole vector must be readable from anywhere in the rows.
    /// </summary>
    public static double SquaredCombination(ReadOnlySpan<float> values, int length, int factorsAt, int count)
    {
        double square = 0;
        for (int column = 0; column < length; column += Vector<float>.Count)
        {
            Vector<float> sums = default;
            for (int row = 0; row < count; row++)
            {
                sums += values[factorsAt + row] * new Vector<float>(values[((row * length) + column)..]);
            }

            Vector<int> inRow = Vector.LessThan(Vector<int>.Indices, new(length - column));
            square += Vector.Sum(Vector.ConditionalSelect(inRow, sums * sums, default));
        }

        return square;
    }

    /// <summary>In float64.</summary>
    public static double Dot(
        ReadOnlySpan<float> first,
        int firstAt,
        ReadOnlySpan<float> second,
        int secondAt,
        int length
    )
    {
        first = first.Slice(firstAt, length);
        second = second.Slice(secondAt, length);
        Vector<double> lowerSums = default,
            upperSums = default;
        int at = 0;
        for (; at <= length - Vector<float>.Count; at += Vector<float>.Count)
        {
            Vector<float> left = new(first[at..]),
                right = new(second[at..]);
            lowerSums += Vector.WidenLower(left) * Vector.WidenLower(right);
            upperSums += Vector.WidenUpper(left) * Vector.WidenUpper(right);
        }

        double sum = Vector.Sum(lowerSums + upperSums);
        for (; at < length; at++)
        {
            sum += (double)first[at] * second[at];
        }

        return sum;
    }
}
