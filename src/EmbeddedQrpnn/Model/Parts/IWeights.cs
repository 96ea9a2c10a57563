using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>A model's weights, which are one run of floats: constant data, or a learning memory's storage.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IWeights : IPatternShape
{
    /// <summary>The version of the generator that described the model.</summary>
    int Contract { get; }

    /// <summary>
    /// The number of memories, or the most that a learning memory holds. It is the stride of a p × p matrix.
    /// </summary>
    int Capacity { get; }

    /// <summary>Whether the weights are a learning memory's storage.</summary>
    bool Learns { get; }

    WeightType WeightType { get; }

    int WeightLength { get; }

    /// <summary>The scratch that the generated code tells its callers to pass.</summary>
    int WorkspaceLength { get; }

    /// <summary>The factors that bring narrow memories to unit length.</summary>
    int ScalesAt { get; }

    /// <summary>
    /// The portable profile's access to the memories. Null in the vector profile, where they start the weights.
    /// </summary>
    MemoryRows? Rows { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public WeightType WeightType;
    public int WeightLength;
    public int WorkspaceLength;
    public int ScalesAt = Absent;
    public MemoryRows? Rows;
}

#if NET
internal readonly ref partial struct SpecView : IWeights
{
    public int Contract => Model.Contract.Newest;
    public int Capacity => _spec.Capacity;
    public bool Learns => _spec.Learns;
    public WeightType WeightType => _spec.WeightType;
    public int WeightLength => _spec.WeightLength;
    public int WorkspaceLength => _spec.WorkspaceLength;
    public int ScalesAt => _spec.ScalesAt;
    public MemoryRows? Rows => _spec.Rows;
}
#endif
