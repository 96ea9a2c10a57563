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
        for (int end = at + length; at < end; at++, stateAt++)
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
internal sealed class Int16Codec : Format.WeightCodec
{
    public static readonly Int16Codec Instance = new();

    public override int Size => sizeof(short);

    public override string ElementType => "short";

    protected override int FullScale => short.MaxValue;

    public override float Read(byte[] rows, int at) => BitConverter.ToInt16(rows, Size * at);

    public override void Write(byte[] rows, int at, double value) =>
        System.Buffers.Binary.BinaryPrimitives.WriteInt16LittleEndian(rows.AsSpan(Size * at), (short)Math.Round(value));

    public override MemoryRows CreateRows(byte[] rows) => new Int16Rows(Reinterpret<short>(rows, Size));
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
