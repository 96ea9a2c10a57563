using System.ComponentModel;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// Everything about a model but its weights. Generated code implements it with constants, on which the kernels
/// specialise. The kernels trust it, so do not implement it by hand.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModelShape
{
    /// <summary>n, the neurons in a pattern.</summary>
    int Neurons { get; }

    /// <summary>The floats in a neuron.</summary>
    int Components { get; }

    /// <summary>p, the number of memories.</summary>
    int Memories { get; }

    /// <summary>The floats from one row of a p × p matrix to the next.</summary>
    int MatrixStride { get; }

    /// <summary>How the memories are stored. They start the weights, a row each.</summary>
    WeightType WeightType { get; }

    /// <summary>How V is stored.</summary>
    OutputLayer Output { get; }

    /// <summary>Whether the excitation is the identity.</summary>
    bool IsLinear { get; }

    /// <summary>The updates that take any state inside a certified radius to its memory; zero if there are no radii.</summary>
    int Horizon { get; }

    /// <summary>The most that rounding to int8 moves a memory, per neuron.</summary>
    float ScreenError { get; }

    /// <summary>The size of the weights.</summary>
    int WeightBytes { get; }

    /// <summary>The byte offset of the factors that bring narrow memories to unit length, or -1.</summary>
    int ScalesAt { get; }

    /// <summary>The byte offset of 2‖v‖/√n for each column of V, or -1.</summary>
    int GainsAt { get; }

    /// <summary>The byte offset of the certified radii, or -1.</summary>
    int RadiiAt { get; }

    /// <summary>The byte offset of C, or -1.</summary>
    int GramAt { get; }

    /// <summary>The byte offset of C⁻¹ or V, or -1.</summary>
    int OutputAt { get; }

    /// <summary>The byte offset of the int8 memories for screening, or -1.</summary>
    int ScreenAt { get; }

    /// <summary>The byte offset of the sums of the screen's rows, or -1.</summary>
    int ScreenSumsAt { get; }

    /// <summary>f(overlap) / f(peak), or the overlap itself for the identity.</summary>
    T Excite<T>(T overlap, T peak)
        where T : struct, ILanes<T>;

    /// <summary>Takes the steps of one recall.</summary>
    RecallResult Recall<TSteps>(ref TSteps steps)
        where TSteps : IRecallSteps, allows ref struct;
}
