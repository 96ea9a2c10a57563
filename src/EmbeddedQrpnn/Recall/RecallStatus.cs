namespace EmbeddedQrpnn;

/// <summary>How a recall ended.</summary>
public enum RecallStatus
{
    /// <summary>The state ended within 0.001·√n of a memory.</summary>
    Recalled,

    /// <summary>The state settled away from every memory.</summary>
    Spurious,

    /// <summary>The state had not settled when the iteration limit was reached.</summary>
    IterationLimit,

    /// <summary>
    /// The cue is less similar to the memory it led to than the caller's minimum, or has too few known neurons to tell.
    /// </summary>
    Rejected,

    /// <summary>
    /// The cue holds NaN or infinity, or no known neuron. The index is -1 and the result is untouched.
    /// </summary>
    InvalidCue,
}
