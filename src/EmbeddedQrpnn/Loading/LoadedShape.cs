using System.Runtime.CompilerServices;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Kernels;

namespace EmbeddedQrpnn;

/// <summary>The shape of a model loaded at run time. It wraps one reference, so that the kernels pass it in a register.</summary>
internal readonly struct LoadedShape(ModelData model, WeightLayout layout, float screenError) : IModelShape
{
    private readonly Values _values = new(model, layout, screenError);

    public int Neurons => _values.Neurons;

    public int Components => _values.Components;

    public int Memories => _values.Memories;

    public int MatrixStride => _values.Memories;

    public WeightType WeightType => _values.WeightType;

    public OutputLayer Output => _values.Output;

    public bool IsLinear => _values.Excitation == Excitation.Identity;

    public int Horizon => _values.Horizon;

    public float ScreenError => _values.ScreenError;

    public int WeightBytes => _values.WeightBytes;

    public int ScalesAt => _values.ScalesAt;

    public int GainsAt => _values.GainsAt;

    public int RadiiAt => _values.RadiiAt;

    public int GramAt => _values.GramAt;

    public int OutputAt => _values.OutputAt;

    public int ScreenAt => _values.ScreenAt;

    public int ScreenSumsAt => _values.ScreenSumsAt;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Excite<T>(T overlap, T peak)
        where T : struct, ILanes<T> => Excitations.Of(_values.Excitation, _values.Sharpness, overlap, peak);

    public RecallResult Recall<TSteps>(ref TSteps steps)
        where TSteps : IRecallSteps, allows ref struct => StandardSteps.Take(ref steps);

    /// <summary>Copies what it needs, so that the file's blocks can be collected.</summary>
    private sealed class Values(ModelData model, WeightLayout layout, float screenError)
    {
        public readonly int Neurons = model.Neurons, Components = model.Components, Memories = model.Memories, Horizon = model.Horizon;
        public readonly int ScalesAt = layout.ScalesAt, GainsAt = layout.GainsAt, RadiiAt = layout.RadiiAt, GramAt = layout.GramAt;
        public readonly int OutputAt = layout.OutputAt, ScreenAt = layout.ScreenAt, ScreenSumsAt = layout.ScreenSumsAt, WeightBytes = layout.WeightBytes;
        public readonly float Sharpness = (float)model.Sharpness, ScreenError = screenError;
        public readonly WeightType WeightType = model.WeightType;
        public readonly OutputLayer Output = model.Output;
        public readonly Excitation Excitation = model.Excitation;
    }
}
