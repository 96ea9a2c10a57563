using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Pictures;

/// <summary>The sideways half of a resize, with a new pixel's channels in one vector of int32.</summary>
internal static class ColumnSums
{
    /// <summary>255 times this still fits int32.</summary>
    public const int MostArea = 1 << 23;

    /// <summary>The row sums under a new pixel, and how much of the first and of the last lies outside it.</summary>
    public readonly record struct Column(int First, int Last, int CutBefore, int CutAfter);

    [MethodImpl(Jit.Kernel)]
    public static void Add(
        ReadOnlySpan<Column> columns,
        ref ushort rowSums,
        nint channels,
        int pixelWidth,
        ref Vector128<int> sums
    )
    {
        var whole = Vector128.Create(pixelWidth);
        foreach (ref readonly Column column in columns)
        {
            Vector128<int> first = Wide.LoadFour(ref Unsafe.Add(ref rowSums, column.First)),
                last = first,
                sum = first;
            for (nint at = column.First + channels, end = column.Last; at <= end; at += channels)
            {
                last = Wide.LoadFour(ref Unsafe.Add(ref rowSums, at));
                sum += last;
            }

            sums += pixelWidth == 1 ? sum : (sum * whole) - (first * column.CutBefore) - (last * column.CutAfter);
            sums = ref Unsafe.Add(ref sums, 1);
        }
    }

    /// <summary>
    /// Replaces the sums by four bytes for each pixel, and works on whole vectors of those. The fourth byte is 255 only
    /// if all of the area was.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static void Average(ref Vector128<int> sums, int count, int area)
    {
        ref Vector<int> source = ref Unsafe.As<Vector128<int>, Vector<int>>(ref sums),
            target = ref source;
        var divisor = new Divisor(area);
        for (int done = 0; done < count; done += Vector<int>.Count)
        {
            Vector<short> lower = Vector.Narrow(divisor.Mean(source), divisor.Mean(Unsafe.Add(ref source, 1)));
            Vector<short> upper = Vector.Narrow(
                divisor.Mean(Unsafe.Add(ref source, 2)),
                divisor.Mean(Unsafe.Add(ref source, 3))
            );
            target = Vector.AsVectorInt32(Vector.Narrow(lower, upper));
            source = ref Unsafe.Add(ref source, 4);
            target = ref Unsafe.Add(ref target, 1);
        }
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Divisor(int area)
    {
        private readonly Vector<int> _area = new(area);
        private readonly Vector<float> _inverse = new(1f / area);

        /// <summary>The sum below which a lane is zeroed: none for a colour, and all of the area for opacity.</summary>
        private readonly Vector<int> _least =
            Vector.Equals(Vector<int>.Indices & new Vector<int>(3), new(3)) & new Vector<int>(Pixels.Full * area);

        /// <summary>A float32 estimate is out by at most one, as its remainder shows. A half goes to the even side.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> Mean(Vector<int> sum)
        {
            Vector<int> mean = Vector.ConvertToInt32Native(
                (Vector.ConvertToSingle(sum) * _inverse) + new Vector<float>(0.5f)
            );
            Vector<int> twiceRest = (sum - (mean * _area)) << 1,
                limit = _area - (mean & Vector<int>.One);
            mean += Vector.LessThan(twiceRest, -limit) - Vector.GreaterThan(twiceRest, limit);
            return Vector.AndNot(mean, Vector.LessThan(sum, _least));
        }
    }
}
