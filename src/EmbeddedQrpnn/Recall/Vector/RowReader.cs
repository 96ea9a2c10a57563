using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>Dot products of an int8 cue with a list of int8 rows, or with a part of each.</summary>
internal readonly ref struct RowReader<T>
    where T : struct, IVector<T>
{
    /// <summary>The rows to read, filled up to a group of four with rows that exist; and a sum for each.</summary>
    public readonly ref int Listed,
        Sums;

    /// <summary>The cue's bytes, followed by zeros up to a whole vector.</summary>
    public readonly ref sbyte Cue;

    /// <param name="scratch">Two padded vectors over the memories, and then room for the cue's bytes.</param>
    /// <param name="memories">The number of rows.</param>
    [MethodImpl(AggressiveInlining)]
    public RowReader(ref float scratch, int memories)
    {
        int padded = WorkspaceLayout.Pad(memories);
        Listed = ref Unsafe.As<float, int>(ref scratch);
        Sums = ref Unsafe.Add(ref Listed, padded);
        Cue = ref Unsafe.As<int, sbyte>(ref Unsafe.Add(ref Sums, padded));
    }

    [MethodImpl(Jit.Kernel)]
    public void ListAll(int count)
    {
        for (int entry = 0; entry < WorkspaceLayout.Pad(count); entry++)
        {
            Unsafe.Add(ref Listed, entry) = Math.Min(entry, count - 1);
        }
    }

    /// <summary>Multiplies the cue with the start of each listed row.</summary>
    /// <param name="rows">The first row.</param>
    /// <param name="stride">The bytes from one row to the next.</param>
    /// <param name="from">The cue's first byte to use. Unless that is 0, the products add to the sums so far.</param>
    /// <param name="length">The bytes to use.</param>
    /// <param name="count">The entries of the list.</param>
    [MethodImpl(Jit.Kernel)]
    public void Read(ref sbyte rows, nint stride, nint from, nint length, int count)
    {
        nint width = 4 * T.Count;
        ref sbyte cue = ref Unsafe.Add(ref Cue, from);
        T zeroRow = default;
        for (nint at = 0; at < length; at += width)
        {
            zeroRow = AddProducts(zeroRow, default, Lanes.LoadBytes<T>(ref cue, at));
        }

        var offset = Vector128.Create(Vector128.Sum(T.FoldInt32(zeroRow)));
        for (nint entry = 0; entry < count; entry += 4)
        {
            ref sbyte row0 = ref Unsafe.Add(ref rows, Unsafe.Add(ref Listed, entry) * stride);
            ref sbyte row1 = ref Unsafe.Add(ref rows, Unsafe.Add(ref Listed, entry + 1) * stride);
            ref sbyte row2 = ref Unsafe.Add(ref rows, Unsafe.Add(ref Listed, entry + 2) * stride);
            ref sbyte row3 = ref Unsafe.Add(ref rows, Unsafe.Add(ref Listed, entry + 3) * stride);
            T sum0 = default,
                sum1 = default,
                sum2 = default,
                sum3 = default;
            for (nint at = 0; at < length; at += width)
            {
                T x = Lanes.LoadBytes<T>(ref cue, at);
                sum0 = AddProducts(sum0, Lanes.LoadBytes<T>(ref row0, at), x);
                sum1 = AddProducts(sum1, Lanes.LoadBytes<T>(ref row1, at), x);
                sum2 = AddProducts(sum2, Lanes.LoadBytes<T>(ref row2, at), x);
                sum3 = AddProducts(sum3, Lanes.LoadBytes<T>(ref row3, at), x);
            }

            Vector128<int> before = from == 0 ? default : Vector128.LoadUnsafe(ref Sums, (nuint)entry);
            (before + Lanes.Int32Sums(sum0, sum1, sum2, sum3) - offset).StoreUnsafe(ref Sums, (nuint)entry);
        }
    }

    /// <summary>
    /// On x64 one side must be unsigned. With the row on that side, the correction depends on the cue alone, and so is
    /// known for any part of a row without a table. Two products fit 16 bits: 101 · (128 · √2 + 128) for one unit
    /// neuron.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static T AddProducts(T sums, T row, T cue) =>
        T.AddByteProducts(sums, Sse2.IsSupported ? T.FlipByteSigns(row) : row, cue);
}
