using System.ComponentModel;

namespace EmbeddedQrpnn.Kernels;

/// <summary>Contract 1's description of a model. Offsets count bytes, and are -1 for an absent table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModelShape
{
    int Neurons { get; }
    int Components { get; }
    int Memories { get; }
    int MatrixStride { get; }
    WeightType WeightType { get; }
    OutputLayer Output { get; }
    bool IsLinear { get; }
    int Horizon { get; }
    float ScreenError { get; }
    int WeightBytes { get; }
    int ScalesAt { get; }
    int GainsAt { get; }
    int RadiiAt { get; }
    int GramAt { get; }
    int OutputAt { get; }
    int ScreenAt { get; }
    int ScreenSumsAt { get; }

    T Excite<T>(T overlap, T peak)
        where T : struct, ILanes<T>;

    /// <summary>Never called: the library orders the steps itself.</summary>
    RecallResult Recall<TSteps>(ref TSteps steps)
        where TSteps : IRecallSteps, allows ref struct;
}

/// <summary>The steps that contract 1's source names. Nothing implements them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRecallSteps
{
    bool IsMoving { get; }
    bool LoadCue();
    bool ProveByScreen();
    void ComputeOverlaps();
    bool ProveByOverlaps();
    void Update();
    bool ProveByDistance();
    RecallResult FinishAtMemory();
    RecallResult Finish();
}
