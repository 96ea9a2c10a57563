namespace EmbeddedQrpnn.Training;

/// <summary>The outcome of a recall in float64.</summary>
/// <param name="State">The final state; for an invalid cue, the cue as it was given.</param>
/// <param name="Status">How it ended.</param>
/// <param name="Index">The memory nearest the final state, or -1 for an invalid cue.</param>
/// <param name="Iterations">The updates made.</param>
/// <param name="Similarity">The overlap of the cue's known neurons with that memory.</param>
public sealed record NetworkResult(double[] State, RecallStatus Status, int Index, int Iterations, double Similarity)
{
    /// <summary>How many of the cue's neurons are not zero.</summary>
    public int Known { get; init; }
}
