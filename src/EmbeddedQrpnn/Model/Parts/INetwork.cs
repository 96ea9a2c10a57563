using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>How overlaps become the next state.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface INetwork : IWeights
{
    Excitation Excitation { get; }

    double Sharpness { get; }

    OutputLayer Output { get; }

    /// <summary>C⁻¹ or V.</summary>
    int OutputAt { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public Excitation Excitation;
    public double Sharpness;
    public OutputLayer Output;
    public int OutputAt = Absent;
}

#if NET
internal readonly ref partial struct SpecView : INetwork
{
    public Excitation Excitation => _spec.Excitation;
    public double Sharpness => _spec.Sharpness;
    public OutputLayer Output => _spec.Output;
    public int OutputAt => _spec.OutputAt;
}
#endif
