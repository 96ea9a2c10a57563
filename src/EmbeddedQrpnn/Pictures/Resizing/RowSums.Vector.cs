using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Pictures;

/// <summary>The downward half of a resize: adds rows of channels, each times its weight, in 16 bits.</summary>
internal readonly ref struct RowSums<TUnpacker>
    where TUnpacker : struct, IUnpacker
{
    /// <summary>255 times this is the most that 16 bits hold.</summary>
    public const int MostWeight = 257;

    private readonly TUnpacker _unpacker;
    private readonly ref byte _topLeft;
    private readonly nint _stride,
        _length;
    private readonly int _rowHeight;

    /// <param name="unpacker">The format.</param>
    /// <param name="rows">The frame's buffer, from the first byte of its top row that is wanted.</param>
    /// <param name="stride">The bytes from one row to the next.</param>
    /// <param name="length">The channels wanted of each row, which fill at least one vector.</param>
    /// <param name="rowHeight">The weight of a whole row.</param>
    public RowSums(TUnpacker unpacker, ReadOnlySpan<byte> rows, int stride, int length, int rowHeight)
    {
        _unpacker = unpacker;
        _topLeft = ref MemoryMarshal.GetReference(rows);
        _stride = stride;
        _length = length;
        _rowHeight = rowHeight;
    }

    /// <summary>Writes the sums over an interval of at most <see cref="MostWeight"/>. They are padded to whole vectors.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Write(long top, int weight, ref ushort sums)
    {
        (long row, long above) = Math.DivRem(top, _rowHeight);
        ref byte line = ref Unsafe.Add(ref _topLeft, (nint)row * _stride);
        int share = Math.Min(_rowHeight - (int)above, weight);
        TUnpacker unpacker = _unpacker;

        // The processor's own prefetcher loses track of four rows that share a page.
        nint fourRows = 4 * _stride;
        for (bool first = true; weight > 0; first = false)
        {
            ref byte line0 = ref line;
            Vector<ushort> weight0 = new((ushort)share);
            line = ref Next(ref line, ref share, ref weight);
            ref byte line1 = ref line;
            Vector<ushort> weight1 = new((ushort)share);
            line = ref Next(ref line, ref share, ref weight);
            ref byte line2 = ref line;
            Vector<ushort> weight2 = new((ushort)share);
            line = ref Next(ref line, ref share, ref weight);
            ref byte line3 = ref line;
            Vector<ushort> weight3 = new((ushort)share);
            line = ref Next(ref line, ref share, ref weight);

            // A lane holds two channels. Its sum wraps around, but with the sum of the odd ones it gives the even ones'.
            for (nint slot = 0, length = _length; slot < length; slot += Vector<byte>.Count)
            {
                nint at = Math.Min(slot, length - Vector<byte>.Count);
                nint ahead = (TUnpacker.Doubles ? at >> 1 : at) + fourRows;
                Wide.Prefetch(ref line0, ahead);
                Wide.Prefetch(ref line1, ahead);
                Wide.Prefetch(ref line2, ahead);
                Wide.Prefetch(ref line3, ahead);
                Vector<ushort> a = Load(unpacker, ref line0, at),
                    b = Load(unpacker, ref line1, at);
                Vector<ushort> c = Load(unpacker, ref line2, at),
                    d = Load(unpacker, ref line3, at);
                Vector<ushort> both = (a * weight0) + (b * weight1) + ((c * weight2) + (d * weight3));
                Vector<ushort> odd =
                    ((a >> 8) * weight0) + ((b >> 8) * weight1) + (((c >> 8) * weight2) + ((d >> 8) * weight3));
                ref ushort partial = ref Unsafe.Add(ref sums, slot);
                if (!first)
                {
                    both += Vector.LoadUnsafe(ref partial);
                    odd += Vector.LoadUnsafe(ref partial, (nuint)Vector<ushort>.Count);
                }

                if (weight > 0)
                {
                    Store(both, odd, ref partial);
                }
                else
                {
                    StoreInOrder(both - (odd << 8), odd, ref Unsafe.Add(ref sums, at));
                }
            }
        }
    }

    /// <summary>Past the interval's end, the last row is given again with no weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte Next(ref byte line, scoped ref int share, scoped ref int weight)
    {
        weight -= share;
        share = Math.Min(_rowHeight, weight);
        return ref Unsafe.Add(ref line, weight > 0 ? _stride : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> Load(TUnpacker unpacker, ref byte line, nint at) =>
        Vector.AsVectorUInt16(
            unpacker.Unpack(
                TUnpacker.Doubles
                    ? Wide.LoadHalf(ref Unsafe.Add(ref line, at >> 1))
                    : Vector.LoadUnsafe(ref line, (nuint)at)
            )
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreInOrder(Vector<ushort> even, Vector<ushort> odd, ref ushort sums) =>
        Store(
            Vector.AsVectorUInt16(Vector.WidenLower(even) | (Vector.WidenLower(odd) << 16)),
            Vector.AsVectorUInt16(Vector.WidenUpper(even) | (Vector.WidenUpper(odd) << 16)),
            ref sums
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<ushort> first, Vector<ushort> second, ref ushort sums)
    {
        first.StoreUnsafe(ref sums);
        second.StoreUnsafe(ref sums, (nuint)Vector<ushort>.Count);
    }
}
