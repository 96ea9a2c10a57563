using System;
using System.ComponentModel;
#if NET
using System.Runtime.CompilerServices;
#endif

namespace EmbeddedQrpnn.Contracts;

/// <summary>Memories of int8 components, in an array of their own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[CLSCompliant(false)]
public sealed class Int8Rows(sbyte[] memories) : MemoryRows
{
    internal override float Read(ReadOnlyFloats weights, int at) => memories[at];

    internal override double Dot(ReadOnlyFloats weights, int at, ReadOnlyFloats state, int stateAt, int length)
    {
        sbyte[] rows = memories;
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
        sbyte[] rows = memories;
        for (int end = at + length; at < end; at++, sumsAt++)
        {
            sums[sumsAt] = sums[sumsAt] + (factor * rows[at]);
        }
    }
}

#if NET || GENERATOR
internal sealed class Int8Codec : WeightCodec
{
    public static readonly Int8Codec Instance = new();

    public override int Bits => 8 * sizeof(sbyte);

    public override string ElementType => "sbyte";

    protected override int FullScale => sbyte.MaxValue;

    public override float Read(byte[] rows, int at) => (sbyte)rows[at];

    public override void Write(byte[] rows, int at, double value) => rows[at] = (byte)(int)Math.Round(value);

    public override MemoryRows CreateRows(byte[] rows) => new Int8Rows(Reinterpret<sbyte>(rows));
}
#endif

#if NET
internal readonly record struct Int8Weight(sbyte Value) : IWeight<Int8Weight>
{
    public static int FullScale => sbyte.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(ref Int8Weight source, nint at)
        where T : struct, IVector<T> => T.Load(ref Unsafe.As<Int8Weight, sbyte>(ref source), at);
}
#endif
