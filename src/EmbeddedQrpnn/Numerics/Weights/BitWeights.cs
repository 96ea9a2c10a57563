using System.ComponentModel;
#if NET
using System.Runtime.CompilerServices;
#endif

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// Bipolar memories with a bit for each neuron, lowest first and set for +1, in an array of their own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BitRows(byte[] memories) : MemoryRows
{
    /// <summary>Each row starts at a multiple of this many bits.</summary>
    internal const int WordBits = 64;

    internal byte[] Bytes => memories;

    /// <summary>A row's bits, with those that pad it.</summary>
    internal static int Pad(int neurons) => (neurons + WordBits - 1) & -WordBits;

    internal override float Read(ReadOnlyFloats weights, int at) => (2 * ((memories[at >> 3] >> (at & 7)) & 1)) - 1;

    internal override double Dot(ReadOnlyFloats weights, int at, ReadOnlyFloats state, int stateAt, int length)
    {
        byte[] rows = memories;
        double sum = 0;
        for (int end = at + length; at < end; at++, stateAt++)
        {
            sum += ((rows[at >> 3] >> (at & 7)) & 1) != 0 ? state[stateAt] : -state[stateAt];
        }

        return sum;
    }

    internal override void Add(ReadOnlyFloats weights, int at, float factor, Floats sums, int sumsAt, int length)
    {
        byte[] rows = memories;
        for (int end = at + length; at < end; at++, sumsAt++)
        {
            sums[sumsAt] = sums[sumsAt] + (((rows[at >> 3] >> (at & 7)) & 1) != 0 ? factor : -factor);
        }
    }
}

#if NET || GENERATOR
internal sealed class BitCodec : WeightCodec
{
    public static readonly BitCodec Instance = new();

    public override int Bits => 1;

    public override string ElementType => "byte";

    protected override int FullScale => 1;

    public override int RowLength(int patternLength) => BitRows.Pad(patternLength);

    public override float Read(byte[] rows, int at) => (2 * ((rows[at >> 3] >> (at & 7)) & 1)) - 1;

    public override float Element(byte[] rows, int at) => rows[at];

    public override void Write(byte[] rows, int at, double value) =>
        rows[at >> 3] |= (byte)((value > 0 ? 1 : 0) << (at & 7));

    public override MemoryRows CreateRows(byte[] rows) => new BitRows(rows);
}
#endif

#if NET
internal readonly record struct BitWeights(ulong Word) : IWeight<BitWeights>
{
    public static int FullScale => 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Holding(nint components) => (components + BitRows.WordBits - 1) >> 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(ref BitWeights source, nint at)
        where T : struct, IVector<T> =>
        T.Signs(
            Unsafe.ReadUnaligned<ushort>(ref Unsafe.Add(ref Unsafe.As<BitWeights, byte>(ref source), at >> 3))
                >> (int)(at & 7)
        );
}
#endif
