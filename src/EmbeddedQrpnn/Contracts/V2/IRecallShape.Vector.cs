using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// Contract 2's description of a model for recall: generated code implements them with
/// constants, on which the kernels specialise. The kernels trust it, so do not implement it by hand.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRecallShape : IPatternShape
{
    int Contract { get; }
    int Capacity { get; }
    bool Learns { get; }
    WeightType WeightType { get; }
    OutputLayer Output { get; }
    Excitation Excitation { get; }
    float Sharpness { get; }
    int Horizon { get; }
    float ScreenError { get; }
    int WeightLength { get; }
    int WorkspaceLength { get; }
    int ScalesAt { get; }
    int GainsAt { get; }
    int RadiiAt { get; }
    int GramAt { get; }
    int OutputAt { get; }
    int ScreenAt { get; }
    int ScreenSumsAt { get; }
    int SketchAt { get; }
}
