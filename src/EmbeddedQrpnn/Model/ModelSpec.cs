using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// A model's parts as a record: what the portable profile runs on, and what a loaded model is described by. Each part
/// adds its fields beside its interface. One that ends in At is an offset into the weights. The library trusts it, so
/// leave it to generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
[System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Auto)]
public partial struct ModelSpec
#endif
{
    /// <summary>The offset of a table that the model does not have.</summary>
    internal const int Absent = -1;

    /// <summary>The table of labels holds this for label 0, so that zeroed storage means no label.</summary>
    internal const int FirstLabel = 1;

    public readonly int Neurons,
        Components,
        PatternLength;

    public readonly int Capacity;

    /// <summary>The rest of a learning memory's storage; see <see cref="StorageLayout"/>.</summary>
    internal int IndicesAt = Absent,
        RemainderAt = Absent,
        CountAt = Absent;

    public ModelSpec(int contract, int neurons, Algebra algebra, int capacity)
    {
        Contract.Require(contract);
        Neurons = neurons;
        Components = (int)algebra;
        PatternLength = neurons * Components;
        Capacity = capacity;
    }

    /// <summary>The components from one memory to the next.</summary>
#if NANOFRAMEWORK
    internal int RowLength => WeightType == WeightType.Bit ? BitRows.Pad(Neurons) : PatternLength;
#else
    internal readonly int RowLength => WeightType == WeightType.Bit ? BitRows.Pad(Neurons) : PatternLength;
#endif

    /// <summary>The record as the library's rules take it.</summary>
#if NET
    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    internal readonly SpecView View => new(in this);
#else
    internal ModelSpec View => this;
#endif

    /// <summary>Whether the weights are a learning memory's storage. Setting it lays that out.</summary>
    public bool Learns
    {
#if NANOFRAMEWORK
        get => CountAt != Absent;
#else
        readonly get => CountAt != Absent;
#endif

        set
        {
            if (!value)
            {
                return;
            }

            Output = OutputLayer.Inverse;
            WeightLength = (int)StorageLayout.Length(PatternLength, Capacity);
            GainsAt = PatternLength * Capacity;
            RadiiAt = GainsAt + Capacity;
            IndicesAt = RadiiAt + Capacity;
            LabelsAt = IndicesAt + Capacity;
            GramAt = LabelsAt + Capacity;
            OutputAt = GramAt + (Capacity * Capacity);
            RemainderAt = OutputAt + (Capacity * Capacity);
            CountAt = RemainderAt + (Capacity * Capacity);
        }
    }
}
