using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// Everything about a model but its weights, which are one run of floats: constant data, or a learning memory's
/// storage. A field that ends in At is an offset into them. The library trusts it, so leave it to generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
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

    /// <summary>
    /// The number of memories, or the most that a learning memory holds. It is the stride of a p × p matrix.
    /// </summary>
    public readonly int Capacity;

    public WeightType WeightType;
    public OutputLayer Output;
    public Excitation Excitation;
    public double Sharpness;

    /// <summary>
    /// The updates that take any state inside a certified radius to its memory; zero if there are no radii.
    /// </summary>
    public int Horizon;

    /// <summary>The most that rounding to int8 moves a memory, per neuron.</summary>
    public float ScreenError;

    public int WeightLength;

    /// <summary>The scratch that the generated code tells its callers to pass.</summary>
    public int WorkspaceLength;

    /// <summary>The factors that bring narrow memories to unit length.</summary>
    public int ScalesAt = Absent;

    /// <summary>The proof's tables: 2‖v‖/√n for each column of V, the certified radii, and C.</summary>
    public int GainsAt = Absent,
        RadiiAt = Absent,
        GramAt = Absent;

    /// <summary>C⁻¹ or V.</summary>
    public int OutputAt = Absent;

    /// <summary>The int8 copies of the memories, and the sum of each.</summary>
    public int ScreenAt = Absent,
        ScreenSumsAt = Absent;

    /// <summary>A smaller copy still, which rules memories out.</summary>
    public int SketchAt = Absent;

    /// <summary>
    /// The number of distinct labels, and each memory's. Without that table, a memory's label is its index.
    /// </summary>
    public int LabelCount,
        LabelsAt = Absent;

    /// <summary>The tables of label scores and of values, and the floats in a memory's value.</summary>
    public int ScoresAt = Absent,
        ValuesAt = Absent,
        ValueLength;

    /// <summary>Classify accepts a cue that is at least this similar to a memory of its label.</summary>
    public float MinSimilarity;

    /// <summary>A threshold for each memory, which takes the place of that one.</summary>
    public int ThresholdsAt = Absent;

    public InputEncoding Encoding;

    /// <summary>Whether an input in which nothing happens encodes as the quaternion 1 throughout.</summary>
    public bool RestsAtIdentity;

    public int ImageWidth,
        ImageHeight;
    public ColorMapping Mapping;

    /// <summary>The colour behind the memories' transparent pixels, as 0xRRGGBB, where the model records one.</summary>
    public int Background = Absent;

    /// <summary>
    /// The portable profile's access to the memories. Null in the vector profile, where they start the weights.
    /// </summary>
    public MemoryRows? Rows;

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

    /// <summary>Whether the memories are takes of gestures, which are compared under time warping.</summary>
#if NANOFRAMEWORK
    internal bool Warps => Encoding == InputEncoding.Motion;

    internal int RowLength => WeightType == WeightType.Bit ? BitRows.Pad(Neurons) : PatternLength;
#else
    internal readonly bool Warps => Encoding == InputEncoding.Motion;

    /// <summary>The components from one memory to the next.</summary>
    internal readonly int RowLength => WeightType == WeightType.Bit ? BitRows.Pad(Neurons) : PatternLength;
#endif

    /// <summary>Whether the weights are a learning memory's storage. Setting it lays that out.</summary>
    public bool Learns
    {
        get => CountAt != Absent;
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
