namespace EmbeddedQrpnn;

/// <summary>Whether a pattern was stored. Anything but <see cref="Stored"/> leaves the memory as it was.</summary>
public enum StoreStatus
{
    /// <summary>The pattern is now a memory.</summary>
    Stored,

    /// <summary>The pattern is within 0.002·√n of a memory, whose index is given.</summary>
    Duplicate,

    /// <summary>
    /// The pattern is so close to a blend of the memories that float32 recall would be inaccurate. A higher sharpness
    /// admits it.
    /// </summary>
    IllConditioned,

    /// <summary>The memory is at its capacity. Forget a pattern first.</summary>
    Full,

    /// <summary>The pattern holds NaN, infinity or a zero neuron.</summary>
    InvalidPattern,
}
