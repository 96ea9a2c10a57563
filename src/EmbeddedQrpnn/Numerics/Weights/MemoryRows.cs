using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// The portable profile's inner loops over the memories, with a subclass for each weight type: nanoFramework has no
/// generics, and a call for each weight would cost more than the loop. For generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class MemoryRows
{
    private protected MemoryRows() { }

    /// <summary>The dot product of stored components, from <paramref name="at"/>, with part of a state.</summary>
    internal abstract double Dot(ReadOnlyFloats weights, int at, ReadOnlyFloats state, int stateAt, int length);

    /// <summary>One stored component.</summary>
    internal abstract float Read(ReadOnlyFloats weights, int at);

    /// <summary>Adds stored components, times a factor, to sums.</summary>
    internal abstract void Add(ReadOnlyFloats weights, int at, float factor, Floats sums, int sumsAt, int length);
}
