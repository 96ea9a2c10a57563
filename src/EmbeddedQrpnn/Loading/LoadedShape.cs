using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn;

/// <summary>
/// The shape of a model loaded at run time. It wraps one reference, so that the kernels pass it in a register.
/// </summary>
internal readonly struct LoadedShape(ModelSpec spec) : IRecallShape
{
    private readonly StrongBox<ModelSpec> _spec = new(spec);

    public ref readonly ModelSpec Spec => ref _spec.Value;
    public int Contract => Model.Contract.Newest;
    public int Neurons => _spec.Value.Neurons;
    public int Components => _spec.Value.Components;
    public int Memories => _spec.Value.Capacity;
    public int Capacity => _spec.Value.Capacity;
    public bool Learns => false;
    public WeightType WeightType => _spec.Value.WeightType;
    public OutputLayer Output => _spec.Value.Output;
    public Excitation Excitation => _spec.Value.Excitation;
    public float Sharpness => (float)_spec.Value.Sharpness;
    public int Horizon => _spec.Value.Horizon;
    public float ScreenError => _spec.Value.ScreenError;
    public int WeightLength => _spec.Value.WeightLength;
    public int WorkspaceLength => _spec.Value.WorkspaceLength;
    public int ScalesAt => _spec.Value.ScalesAt;
    public int GainsAt => _spec.Value.GainsAt;
    public int RadiiAt => _spec.Value.RadiiAt;
    public int GramAt => _spec.Value.GramAt;
    public int OutputAt => _spec.Value.OutputAt;
    public int ScreenAt => _spec.Value.ScreenAt;
    public int ScreenSumsAt => _spec.Value.ScreenSumsAt;
    public int SketchAt => _spec.Value.SketchAt;
}
