using System;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// The mean of the known pixels in a box around each one, with the picture's edges repeated. Each row of the pattern first
/// gets two padded planes of sums over the pixels above and below: red with blue, and the count with green, in 16 bits each.
/// </summary>
internal readonly ref struct BoxMeans<TModel>(TModel spec) : IMeans
    where TModel : struct, IPictures, allows ref struct
{
    /// <summary>16 bits hold the sum of this many levels.</summary>
    private const int MostLevels = 257;

    private const int RedAndBlue = 0xFF00FF,
        OneKnown = 1 << 16;

    private readonly TModel _spec = spec;

    /// <summary>The floats that a row's sums take.</summary>
    public int Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 2 * Padded;
    }

    /// <summary>Whether the sums fit their rows and their 16 bits.</summary>
    public bool Fit
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Length <= 4 * _spec.ImageWidth && Side <= MostLevels;
    }

    private int Radius
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ContrastEncoding.Radius(_spec.ImageWidth, _spec.ImageHeight);
    }

    private int Side
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (2 * Radius) + 1;
    }

    private int Padded
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _spec.ImageWidth + (2 * Radius);
    }

    [MethodImpl(Jit.Kernel)]
    public void SumDown(scoped Planes<TModel> planes)
    {
        nint radius = Radius,
            padded = Padded,
            bottom = planes.Height - 1;
        for (nint next = 0; next < planes.Width; next += Vector<int>.Count)
        {
            nint x = planes.Start(next);
            Split(planes.Colors(x, 0), out Vector<int> first, out Vector<int> second);
            (first, second) = (first * (int)(radius + 1), second * (int)(radius + 1));
            for (nint y = 0; y < radius; y++)
            {
                Split(planes.Colors(x, Math.Min(y, bottom)), out Vector<int> firstIn, out Vector<int> secondIn);
                (first, second) = (first + firstIn, second + secondIn);
            }

            for (nint y = 0; y <= bottom; y++)
            {
                Split(
                    planes.Colors(x, Math.Min(y + radius, bottom)),
                    out Vector<int> firstIn,
                    out Vector<int> secondIn
                );
                Split(
                    planes.Colors(x, Math.Max(y - radius - 1, 0)),
                    out Vector<int> firstOut,
                    out Vector<int> secondOut
                );
                (first, second) = (first + (firstIn - firstOut), second + (secondIn - secondOut));
                ref int sums = ref Unsafe.As<float, int>(ref planes.Row(y));
                first.StoreUnsafe(ref sums, (nuint)(radius + x));
                second.StoreUnsafe(ref sums, (nuint)(padded + radius + x));
            }
        }

        for (nint y = 0; y <= bottom; y++)
        {
            ref int sums = ref Unsafe.As<float, int>(ref planes.Row(y));
            RepeatEnds(ref sums, radius, planes.Width);
            RepeatEnds(ref Unsafe.Add(ref sums, padded), radius, planes.Width);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At(ref float place, out Vector<float> red, out Vector<float> green, out Vector<float> blue)
    {
        ref int sums = ref Unsafe.As<float, int>(ref place);
        Vector<int> reds = default,
            greens = default,
            blues = default,
            counts = default,
            lowHalf = new(ushort.MaxValue);
        nint side = Side,
            padded = Padded,
            column = 0;
        do
        {
            Vector<int> first = default,
                second = default;
            for (nint end = Math.Min(column + ColumnsAtOnce, side); column < end; column++)
            {
                first += Vector.LoadUnsafe(ref sums, (nuint)column);
                second += Vector.LoadUnsafe(ref sums, (nuint)(padded + column));
            }

            (reds, blues) = (reds + (first >>> 16), blues + (first & lowHalf));
            (counts, greens) = (counts + (second >>> 16), greens + (second & lowHalf));
        } while (column < side);

        Vector<float> count = Vector.ConvertToSingle(counts);
        red = Vector.ConvertToSingle(reds) / count;
        green = Vector.ConvertToSingle(greens) / count;
        blue = Vector.ConvertToSingle(blues) / count;
    }

    private int ColumnsAtOnce
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MostLevels / Side;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Split(Vector<int> colors, out Vector<int> first, out Vector<int> second)
    {
        Vector<int> unknown = colors >> 31;
        first = Vector.AndNot(colors & new Vector<int>(RedAndBlue), unknown);
        second = Vector.AndNot(((colors >> 8) & new Vector<int>(Pixels.Full)) | new Vector<int>(OneKnown), unknown);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RepeatEnds(ref int plane, nint radius, nint width)
    {
        int left = Unsafe.Add(ref plane, radius),
            right = Unsafe.Add(ref plane, radius + width - 1);
        for (nint at = 0; at < radius; at++)
        {
            Unsafe.Add(ref plane, at) = left;
            Unsafe.Add(ref plane, radius + width + at) = right;
        }
    }
}
