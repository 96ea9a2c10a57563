using System.ComponentModel;

namespace EmbeddedQrpnn.Kernels;

/// <summary>The steps of one recall, on vectors of the CPU's width. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRecallSteps
{
    /// <summary>Whether the last update moved the state by the tolerance or more, and another is allowed.</summary>
    bool IsMoving { get; }

    /// <summary>Makes the normalised cue the state. Returns false, having written nothing, if the cue is invalid.</summary>
    bool LoadCue();

    /// <summary>Tries to prove convergence from int8 overlaps.</summary>
    bool ProveByScreen();

    /// <summary>s = Uᵀx / n.</summary>
    void ComputeOverlaps();

    /// <summary>Tries to prove convergence from the overlaps, without making the update.</summary>
    bool ProveByOverlaps();

    /// <summary>x = σ(V f(s)).</summary>
    void Update();

    /// <summary>Whether the update brought the state inside a certified radius.</summary>
    bool ProveByDistance();

    /// <summary>Copies out the memory that a proof named.</summary>
    RecallResult FinishAtMemory();

    /// <summary>Finds the memory nearest the state and judges the outcome.</summary>
    RecallResult Finish();
}
