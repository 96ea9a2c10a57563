using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>
/// Approximate overlaps from int8 copies of the cue and the memories: a quarter of the bytes of a float32 pass.
/// </summary>
internal static class ScreenKernels<TShape, T>
    where TShape : struct, IPatternShape, allows ref struct
    where T : struct, IVector<T>
{
    /// <summary>A lane gains at most 4·200·127 from each vector, so int32 sums of this many cannot overflow.</summary>
    private const int Chunk = 1024;

    /// <summary>
    /// What 1 becomes in the int8 cue. On x64 the bytes are offset by as much to be unsigned, and two adjacent products
    /// must fit 16 bits. Two components of one unit neuron give at most 100·181 + 101·128; two bipolar ones, 2·128·127.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static int Levels(TShape shape) => shape.Components == 1 ? 64 : 100;

    [MethodImpl(AggressiveInlining)]
    public static int Offset(TShape shape) => Sse2.IsSupported ? Levels(shape) : 0;

    /// <summary>The int8 levels in one stored unit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float LevelsPerWeight<TWeight>(TShape shape)
        where TWeight : unmanaged, IWeight<TWeight> =>
        shape.Components == 1 ? 1 : (float)Int8Weight.FullScale / TWeight.FullScale;

    /// <summary>
    /// Bounds the error in a screened overlap, given how far rounding moved the cue and the memories, per neuron.
    /// That is Cauchy-Schwarz for each of the two; the last term covers the float32 sums.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static float OverlapError(TShape shape, float cueError, float screenError, int known)
    {
        float perKnown = (float)shape.Neurons / known;
        float rounding = ((Allowances.NeuronLength * cueError) + screenError) * MathF.Sqrt(perKnown);
        return rounding + (8 * MatrixKernels<TShape, T>.OverlapError(shape) * perKnown);
    }

    /// <summary>
    /// Rounds the state to bytes, followed by zeros up to a whole vector. Returns the squared rounding error, in
    /// levels.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static float Quantize(TShape shape, ref float state, ref byte bytes, int offset)
    {
        int length = shape.Neurons * shape.Components,
            whole = length & -T.Count;
        T levels = T.Create(Levels(shape)),
            bias = T.Create(Lanes.RoundingBias + offset),
            error = default;
        T.Store(default, ref Unsafe.As<byte, float>(ref bytes), ((length - 1) / 4) & -T.Count);
        for (nint at = 0; at < whole; at += T.Count)
        {
            T scaled = T.Load(ref state, at) * levels,
                rounded = scaled + bias,
                lost = scaled - (rounded - bias);
            T.StoreLowBytes(rounded, ref Unsafe.Add(ref bytes, at));
            error = T.MultiplyAdd(lost, lost, error);
        }

        if (length > whole)
        {
            T scaled = Lanes.LoadPartial<T>(ref state, whole, length - whole) * levels,
                rounded = scaled + bias,
                lost = scaled - (rounded - bias);
            T.StoreLowBytes(
                T.Select(Lanes.First<T>(length - whole), rounded, default),
                ref Unsafe.Add(ref bytes, whole)
            );
            error = T.MultiplyAdd(lost, lost, error);
        }

        return Lanes.Sum(error);
    }

    /// <summary>
    /// The dot product of the int8 cue with every row, less what its offset adds. Writes whole groups of four.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static void DotAll(TShape shape, ref sbyte rows, ref float rowSums, ref byte cue, ref float dots)
    {
        nint length = shape.Neurons * shape.Components,
            width = 4 * T.Count;
        int last = shape.Memories - 1;
        for (int row = 0; row <= last; row += 4)
        {
            ref sbyte row0 = ref Unsafe.Add(ref rows, row * length);
            ref sbyte row1 = ref Unsafe.Add(ref rows, Math.Min(row + 1, last) * length);
            ref sbyte row2 = ref Unsafe.Add(ref rows, Math.Min(row + 2, last) * length);
            ref sbyte row3 = ref Unsafe.Add(ref rows, Math.Min(row + 3, last) * length);
            Vector128<float> totals = Vector128.LoadUnsafe(ref rowSums, (nuint)row) * -Offset(shape);
            nint at = 0;
            do
            {
                T sum0 = default,
                    sum1 = default,
                    sum2 = default,
                    sum3 = default;
                for (
                    nint end = length <= Chunk * width ? length : Math.Min(at + (Chunk * width), length);
                    at < end;
                    at += width
                )
                {
                    T x = T.Load(ref Unsafe.As<byte, float>(ref Unsafe.Add(ref cue, at)), 0);
                    sum0 = T.AddByteProducts(sum0, x, Lanes.LoadBytes<T>(ref row0, at));
                    sum1 = T.AddByteProducts(sum1, x, Lanes.LoadBytes<T>(ref row1, at));
                    sum2 = T.AddByteProducts(sum2, x, Lanes.LoadBytes<T>(ref row2, at));
                    sum3 = T.AddByteProducts(sum3, x, Lanes.LoadBytes<T>(ref row3, at));
                }

                totals += Lanes.Sums(T.FromInt32(sum0), T.FromInt32(sum1), T.FromInt32(sum2), T.FromInt32(sum3));
            } while (at < length);

            totals.StoreUnsafe(ref dots, (nuint)row);
        }
    }
}
