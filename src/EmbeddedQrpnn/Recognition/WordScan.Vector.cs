using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// The dot products of a cue with every int8 memory of quaternions, in integers. The cue is rounded to int16, which moves an
/// overlap by at most 3.1e-5. A neuron's four bytes are two words, whose low bytes meet the cue's x and z and whose high
/// bytes meet its y and w.
/// </summary>
internal static class WordScan
{
    private const float Levels = short.MaxValue;

    /// <summary>A neuron adds under 2²² + 2¹⁶ to its lane, so this many vectors fit int32.</summary>
    private const int MostVectors = 500;

    /// <summary>A tile is whole vectors of neurons, and takes two floats of scratch for each.</summary>
    private static int TileLength(int scratch) =>
        4 * Vector<int>.Count * Math.Min(scratch / (2 * Vector<int>.Count), MostVectors);

    /// <summary>The cue's neurons are of unit length or zero. The rows are padded.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void DotAll(ref sbyte rows, ReadOnlySpan<float> cue, Span<float> scratch, Span<float> dots)
    {
        ref Vector<short> words = ref Unsafe.As<float, Vector<short>>(ref scratch[0]);
        dots.Clear();
        for (int at = 0, tile = TileLength(scratch.Length); at < cue.Length; at += tile)
        {
            ReadOnlySpan<float> part = cue.Slice(at, Math.Min(tile, cue.Length - at));
            Round(part, ref words);
            Add(ref Unsafe.Add(ref rows, at), cue.Length, ref words, part.Length, dots);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Round(ReadOnlySpan<float> cue, ref Vector<short> words)
    {
        Span<float> tail = stackalloc float[4 * Vector<float>.Count];
        for (int at = 0; at < cue.Length; at += tail.Length)
        {
            scoped ReadOnlySpan<float> block = cue[at..];
            if (block.Length < tail.Length)
            {
                tail.Clear();
                block.CopyTo(tail);
                block = tail;
            }

            ref float first = ref MemoryMarshal.GetReference(block);
            Vector<long> a = Pairs(ref first, 0),
                b = Pairs(ref first, 1),
                c = Pairs(ref first, 2),
                d = Pairs(ref first, 3);
            words = Vector.Narrow(Vector.Narrow(a, b), Vector.Narrow(c, d));
            Unsafe.Add(ref words, 1) = Vector.Narrow(
                Vector.Narrow(a >>> 32, b >>> 32),
                Vector.Narrow(c >>> 32, d >>> 32)
            );
            words = ref Unsafe.Add(ref words, 2);
        }
    }

    /// <summary>Two components in each lane, each rounded into the low word of its half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Pairs(ref float block, int vector) =>
        Vector.AsVectorInt64(
            (Vector.LoadUnsafe(ref block, (nuint)(vector * Vector<float>.Count)) * Levels)
                + new Vector<float>(Lanes.RoundingBias)
        );

    [MethodImpl(Jit.Kernel)]
    private static void Add(ref sbyte rows, nint stride, ref Vector<short> words, nint length, Span<float> dots)
    {
        // Four runs through the memories at once, which the prefetcher follows better than four neighbouring rows.
        int quarter = (dots.Length + 3) / 4,
            last = dots.Length - 1;
        for (int memory = 0; memory < quarter; memory++)
        {
            ref sbyte row0 = ref Unsafe.Add(ref rows, memory * stride);
            ref sbyte row1 = ref Unsafe.Add(ref rows, Math.Min(memory + quarter, last) * stride);
            ref sbyte row2 = ref Unsafe.Add(ref rows, Math.Min(memory + (2 * quarter), last) * stride);
            ref sbyte row3 = ref Unsafe.Add(ref rows, Math.Min(memory + (3 * quarter), last) * stride);
            Vector<int> sum0 = default,
                sum1 = default,
                sum2 = default,
                sum3 = default;
            for (nint at = 0; at < length; at += Vector<sbyte>.Count)
            {
                ref Vector<short> cue = ref Unsafe.AddByteOffset(ref words, 2 * at);
                Vector<short> low = cue,
                    high = Unsafe.Add(ref cue, 1);
                sum0 += Products(ref row0, at, low, high);
                sum1 += Products(ref row1, at, low, high);
                sum2 += Products(ref row2, at, low, high);
                sum3 += Products(ref row3, at, low, high);
            }

            AddSum(dots, memory, sum0);
            AddSum(dots, memory + quarter, sum1);
            AddSum(dots, memory + (2 * quarter), sum2);
            AddSum(dots, memory + (3 * quarter), sum3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Products(ref sbyte row, nint at, Vector<short> low, Vector<short> high)
    {
        Vector<short> bytes = Vector.AsVectorInt16(Vector.LoadUnsafe(ref row, (nuint)at));
        return Wide.MultiplyPairs(Wide.LowBytes(bytes), low) + Wide.MultiplyPairs(bytes >> 8, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddSum(Span<float> dots, int memory, Vector<int> sums)
    {
        if ((uint)memory < (uint)dots.Length)
        {
            dots[memory] += Vector.Sum(Vector.ConvertToSingle(sums)) * (1 / Levels);
        }
    }
}
