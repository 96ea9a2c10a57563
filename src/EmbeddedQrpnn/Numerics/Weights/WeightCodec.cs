#if NET || GENERATOR
using System;

namespace EmbeddedQrpnn.Numerics;

/// <summary>
/// How one weight type is stored in a file and in generated code. Each has a file in the Weights folder.
/// </summary>
internal abstract class WeightCodec
{
    /// <summary>The bits in a component.</summary>
    public abstract int Bits { get; }

    /// <summary>
    /// The C# type of the array that the portable profile keeps the memories in; null if they are in its floats.
    /// </summary>
    public abstract string? ElementType { get; }

    /// <summary>What a component of 1 is stored as, in a neuron of several components.</summary>
    protected abstract int FullScale { get; }

    /// <summary>Whether components are integers, which a factor for each memory brings to unit length.</summary>
    public bool IsNarrow => ElementType != null;

    public static WeightCodec Of(WeightType type) =>
        type switch
        {
            WeightType.Float32 => Float32Codec.Instance,
            WeightType.Int16 => Int16Codec.Instance,
            WeightType.Int8 => Int8Codec.Instance,
            WeightType.Bit => BitCodec.Instance,
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };

    /// <summary>What a component of 1 is stored as. Bipolar neurons stay ±1, which keeps their sums exact.</summary>
    public int Levels(int components) => components == 1 ? 1 : FullScale;

    /// <summary>The components from one row to the next.</summary>
    public virtual int RowLength(int patternLength) => patternLength;

    /// <summary>An element of the portable profile's array.</summary>
    public virtual float Element(byte[] rows, int at) => Read(rows, at);

    /// <summary>A component as it is stored, before scaling.</summary>
    public abstract float Read(byte[] rows, int at);

    /// <summary>Stores a component that has been multiplied by <see cref="Levels"/>.</summary>
    public abstract void Write(byte[] rows, int at, double value);

    public abstract MemoryRows CreateRows(byte[] rows);

    protected T[] Reinterpret<T>(byte[] rows)
    {
        var values = new T[rows.Length / (Bits / 8)];
        Buffer.BlockCopy(rows, 0, values, 0, rows.Length);
        return values;
    }
}
#endif
