using System;
using System.ComponentModel;
#if NET
using System.Runtime.CompilerServices;
#endif

namespace EmbeddedQrpnn.Contracts;

/// <summary>Memories of int16 components, in an array of their own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Int16Rows(short[] memories) : MemoryRows
{
    internal override float Read(ReadOnlyFloats weights, int at) => memories[at];

    internal override double Dot(ReadOnlyFloats weights, int at, ReadOnlyFloats state, int stateAt, int length)
    {
        short[] rows = memories;
        double sum = 0;
        int end = at + length;
        for (int lastFour = end - 4; at <= lastFour; at += 4, stateAt += 4)
        {
            sum +=
                (double)((float)rows[at] * state[stateAt])
                + ((float)rows[at + 1] * state[stateAt + 1])
                + ((float)rows[at + 2] * state[stateAt + 2])
                + ((float)rows[at + 3] * state[stateAt + 3]);
        }

        for (; at < end; at++, stateAt++)
        {
            sum += (float)rows[at] * state[stateAt];
        }

        return sum;
    }

    internal override void Add(ReadOnlyFloats weights, int at, float factor, Floats sums, int sumsAt, int length)
    {
        short[] rows = memories;
        for (int end = at + length; at < end; at++, sumsAt++)
        {
            sums[sumsAt] = sums[sumsAt] + (factor * rows[at]);
        }
    }
}

#if NET || GENERATOR
internal sealed class Int16Codec : WeightCodec
{
    public static readonly Int16Codec Instance = new();

    public override int Bits => 8 * sizeof(short);

    public override string ElementType => "short";

    protected override int FullScale => short.MaxValue;

    public override float Read(byte[] rows, int at) => BitConverter.ToInt16(rows, sizeof(short) * at);

    public override void Write(byte[] rows, int at, double value) =>
        System.Buffers.Binary.BinaryPrimitives.WriteInt16LittleEndian(
            rows.AsSpan(sizeof(short) * at),
            (short)Math.Round(value)
        );

    public override MemoryRows CreateRows(byte[] rows) => new Int16Rows(Reinterpret<short>(rows));
}
#endif

#if NET
internal readonly record struct Int16Weight(short Value) : IWeight<Int16Weight>
{
    public static int FullScale => short.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(ref Int16Weight source, nint at)
        where T : struct, IVector<T> => T.Load(ref Unsafe.As<Int16Weight, short>(ref source), at);
}
#endif
