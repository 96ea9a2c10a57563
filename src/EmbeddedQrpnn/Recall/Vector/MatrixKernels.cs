using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>
/// Products of the weights with a vector. They take four rows at a time, so that each load of the vector serves four.
/// </summary>
internal static class MatrixKernels<TShape, T>
    where TShape : struct, IPatternShape, allows ref struct
    where T : struct, IVector<T>
{
    /// <summary>Sums restart after this many vectors, which bounds rounding error at any size.</summary>
    private const int Chunk = 256;

    /// <summary>
    /// Bounds the error in a float32 overlap: a rounding for each term of a chunk, each chunk, and what comes before
    /// and after.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static float OverlapError(TShape shape)
    {
        int vectors = shape.Neurons * shape.Components / T.Count;
        int roundings = (vectors < Chunk ? vectors : Chunk) + (vectors / Chunk) + Allowances.VectorOverlapRoundings;
        return roundings * (Allowances.NeuronLength * Allowances.Rounding);
    }

    /// <summary>The dot product of the state with every memory. Writes whole groups of four.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void DotAll<TWeight>(TShape shape, ref TWeight rows, ref float state, ref float dots)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        nint length = shape.Neurons * shape.Components,
            whole = length & -T.Count;
        nint stride = TWeight.Holding(length);
        int last = shape.Memories - 1;
        T tail = length > whole ? Lanes.LoadPartial<T>(ref state, whole, (int)(length - whole)) : default;
        for (int row = 0; row <= last; row += 4)
        {
            ref TWeight row0 = ref Unsafe.Add(ref rows, row * stride);
            ref TWeight row1 = ref Unsafe.Add(ref rows, Math.Min(row + 1, last) * stride);
            ref TWeight row2 = ref Unsafe.Add(ref rows, Math.Min(row + 2, last) * stride);
            ref TWeight row3 = ref Unsafe.Add(ref rows, Math.Min(row + 3, last) * stride);
            T sum0 = default,
                sum1 = default,
                sum2 = default,
                sum3 = default;
            if (length > whole)
            {
                sum0 = tail * TWeight.Load<T>(ref row0, whole);
                sum1 = tail * TWeight.Load<T>(ref row1, whole);
                sum2 = tail * TWeight.Load<T>(ref row2, whole);
                sum3 = tail * TWeight.Load<T>(ref row3, whole);
            }

            Vector128<float> totals = default;
            nint at = 0;
            do
            {
                for (
                    nint end = whole <= Chunk * T.Count ? whole : Math.Min(at + (Chunk * T.Count), whole);
                    at < end;
                    at += T.Count
                )
                {
                    T x = T.Load(ref state, at);
                    sum0 = T.MultiplyAdd(x, TWeight.Load<T>(ref row0, at), sum0);
                    sum1 = T.MultiplyAdd(x, TWeight.Load<T>(ref row1, at), sum1);
                    sum2 = T.MultiplyAdd(x, TWeight.Load<T>(ref row2, at), sum2);
                    sum3 = T.MultiplyAdd(x, TWeight.Load<T>(ref row3, at), sum3);
                }

                totals += Lanes.Sums(sum0, sum1, sum2, sum3);
                sum0 = sum1 = sum2 = sum3 = default;
            } while (at < whole);

            totals.StoreUnsafe(ref dots, (nuint)row);
        }
    }

    /// <summary>The dot product of the state with one memory.</summary>
    [MethodImpl(Jit.Kernel)]
    public static float Dot<TWeight>(TShape shape, ref TWeight row, ref float state)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        nint length = shape.Neurons * shape.Components,
            whole = length & -T.Count,
            at = 0;
        T even =
            length > whole
                ? Lanes.LoadPartial<T>(ref state, whole, (int)(length - whole)) * TWeight.Load<T>(ref row, whole)
                : default;
        T odd =
            whole % (2 * T.Count) != 0
                ? T.Load(ref state, whole - T.Count) * TWeight.Load<T>(ref row, whole - T.Count)
                : default;
        nint paired = whole & -(2 * T.Count);
        float total = 0;
        do
        {
            for (nint end = Math.Min(at + (Chunk * T.Count), paired); at < end; at += 2 * T.Count)
            {
                even = T.MultiplyAdd(T.Load(ref state, at), TWeight.Load<T>(ref row, at), even);
                odd = T.MultiplyAdd(T.Load(ref state, at + T.Count), TWeight.Load<T>(ref row, at + T.Count), odd);
            }

            total += Lanes.Sum(even + odd);
            even = odd = default;
        } while (at < paired);

        return total;
    }

    /// <summary>
    /// Sums <paramref name="length"/> floats of the listed rows, a multiple of four in number, times their factors.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static void Combine<TWeight>(
        ref TWeight rows,
        nint stride,
        ref int indices,
        ref float factors,
        int count,
        ref float sums,
        nint length
    )
        where TWeight : unmanaged, IWeight<TWeight>
    {
        for (nint at = 0; at < length; at += T.Count)
        {
            T.Store(default, ref sums, at);
        }

        // Backwards, since the rows that the overlaps read last are the ones still in cache.
        for (nint entry = count - 4; entry >= 0; entry -= 4)
        {
            ref TWeight row0 = ref Unsafe.Add(ref rows, Unsafe.Add(ref indices, entry) * stride);
            ref TWeight row1 = ref Unsafe.Add(ref rows, Unsafe.Add(ref indices, entry + 1) * stride);
            ref TWeight row2 = ref Unsafe.Add(ref rows, Unsafe.Add(ref indices, entry + 2) * stride);
            ref TWeight row3 = ref Unsafe.Add(ref rows, Unsafe.Add(ref indices, entry + 3) * stride);
            T factor0 = T.Create(Unsafe.Add(ref factors, entry)),
                factor1 = T.Create(Unsafe.Add(ref factors, entry + 1));
            T factor2 = T.Create(Unsafe.Add(ref factors, entry + 2)),
                factor3 = T.Create(Unsafe.Add(ref factors, entry + 3));
            for (nint at = 0; at < length; at += T.Count)
            {
                T sum = factor0 * TWeight.Load<T>(ref row0, at);
                sum = T.MultiplyAdd(factor1, TWeight.Load<T>(ref row1, at), sum);
                sum = T.MultiplyAdd(factor2, TWeight.Load<T>(ref row2, at), sum);
                sum = T.MultiplyAdd(factor3, TWeight.Load<T>(ref row3, at), sum);
                T.Store(T.Load(ref sums, at) + sum, ref sums, at);
            }
        }
    }
}
