namespace EmbeddedQrpnn;

/// <summary>A gesture that a spotter found.</summary>
/// <param name="Label">The number of its label.</param>
/// <param name="Score">Its similarity to the nearest take of that label, up to 1.</param>
/// <param name="Start">Its first reading, counting every one that was pushed from 0.</param>
/// <param name="End">Its last reading.</param>
public readonly record struct SpottedGesture(int Label, float Score, long Start, long End);
