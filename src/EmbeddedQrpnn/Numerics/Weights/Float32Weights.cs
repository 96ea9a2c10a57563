using System;
using System.ComponentModel;
#if NET
using System.Runtime.CompilerServices;
#endif

namespace EmbeddedQrpnn.Contracts;

/// <summary>Memories of float32 components, at the start of the weights.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Float32Rows : MemoryRows
{
    internal override float Read(ReadOnlyFloats weights, int at) => weights[at];

    internal override double Dot(ReadOnlyFloats weights, int at, ReadOnlyFloats state, int stateAt, int length)
    {
        double sum = 0;
        int end = at + length;
        for (int lastFour = end - 4; at <= lastFour; at += 4, stateAt += 4)
        {
            sum +=
                (double)(weights[at] * state[stateAt])
                + (weights[at + 1] * state[stateAt + 1])
                + (weights[at + 2] * state[stateAt + 2])
                + (weights[at + 3] * state[stateAt + 3]);
        }

        for (; at < end; at++, stateAt++)
        {
            sum += weights[at] * state[stateAt];
        }

        return sum;
    }

    internal override void Add(ReadOnlyFloats weights, int at, float factor, Floats sums, int sumsAt, int length) =>
        AddScaled(weights, at, factor, sums, sumsAt, length);

    internal static void AddScaled(ReadOnlyFloats weights, int at, float factor, Floats sums, int sumsAt, int length)
    {
        for (int end = at + length; at < end; at++, sumsAt++)
        {
            sums[sumsAt] = sums[sumsAt] + (factor * weights[at]);
        }
    }
}

#if NET || GENERATOR
internal sealed class Float32Codec : WeightCodec
{
    public static readonly Float32Codec Instance = new();

    public override int Bits => 8 * sizeof(float);

    public override string? ElementType => null;

    protected override int FullScale => 1;

    public override float Read(byte[] rows, int at) => BitConverter.ToSingle(rows, sizeof(float) * at);

    public override void Write(byte[] rows, int at, double value) =>
        System.Runtime.InteropServices.MemoryMarshal.Cast<byte, float>(rows.AsSpan())[at] = UnitNeurons.Flush(value);

    public override MemoryRows CreateRows(byte[] rows) => new Float32Rows();
}
#endif

#if NET
internal readonly record struct Float32Weight(float Value) : IWeight<Float32Weight>
{
    public static int FullScale => 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(ref Float32Weight source, nint at)
        where T : struct, IVector<T> => T.Load(ref Unsafe.As<Float32Weight, float>(ref source), at);
}
#endif
