namespace EmbeddedQrpnn;

/// <summary>One memory in a ranking.</summary>
/// <param name="Index">The memory.</param>
/// <param name="Label">The number of its label.</param>
/// <param name="Similarity">The cue's similarity to it, from -1 to 1.</param>
public readonly record struct Match(int Index, int Label, float Similarity);
