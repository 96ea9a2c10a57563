namespace EmbeddedQrpnn;

/// <summary>A motion that a spotter turned away.</summary>
/// <param name="Reason">Why.</param>
/// <param name="Label">The number of the nearest gesture's label, or -1.</param>
/// <param name="Similarity">The motion's similarity to that gesture's nearest take.</param>
/// <param name="Threshold">What that had to reach.</param>
/// <param name="Size">How many times larger than the take it is: in rotation, or with an accelerometer in acceleration.</param>
/// <param name="Start">Its first reading, counting every one that was pushed from 0.</param>
/// <param name="End">Its last reading.</param>
public readonly record struct RejectedMotion(
    RejectionReason Reason,
    int Label,
    float Similarity,
    float Threshold,
    float Size,
    long Start,
    long End
);
