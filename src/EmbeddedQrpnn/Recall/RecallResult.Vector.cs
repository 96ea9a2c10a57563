namespace EmbeddedQrpnn;

/// <summary>The outcome of a recall. <c>default</c> is <see cref="InvalidCue"/>.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Index">The memory nearest the final state, or -1 if there is none.</param>
/// <param name="Iterations">The updates made, counting one that was bounded instead of computed.</param>
/// <param name="Similarity">The overlap of the cue's known neurons with that memory, from -1 to 1.</param>
public readonly record struct RecallResult(RecallStatus Status, int Index, int Iterations, float Similarity)
{
    // These two are stored relative to an invalid cue's. A byte keeps the struct at 16 bytes, which return in
    // registers.
    private readonly byte _status = (byte)(Status ^ RecallStatus.InvalidCue);
    private readonly int _index = ~Index;

    /// <summary>The result for a cue with NaN, infinity or no known neuron.</summary>
    public static RecallResult InvalidCue => default;

    /// <summary>How it ended.</summary>
    public RecallStatus Status
    {
        get => (RecallStatus)_status ^ RecallStatus.InvalidCue;
        init => _status = (byte)(value ^ RecallStatus.InvalidCue);
    }

    /// <summary>The memory nearest the final state, or -1 if there is none.</summary>
    public int Index
    {
        get => ~_index;
        init => _index = ~value;
    }

    /// <summary>Whether recall finished early, with a proof that the iteration converges to the memory.</summary>
    public bool Proven { get; init; }
}
