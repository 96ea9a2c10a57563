using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>The labels of the memories.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILabels : IWeights
{
    /// <summary>The number of distinct labels.</summary>
    int LabelCount { get; }

    /// <summary>Each memory's label. Without this table, a memory's label is its index.</summary>
    int LabelsAt { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public int LabelCount;
    public int LabelsAt = Absent;
}

#if NET
internal readonly ref partial struct SpecView : ILabels
{
    public int LabelCount => _spec.LabelCount;
    public int LabelsAt => _spec.LabelsAt;
}
#endif
