namespace EmbeddedQrpnn;

/// <summary>The outcome of a recall. <c>default</c> is <see cref="InvalidCue"/>.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Index">The memory nearest the final state, or -1 if there is none.</param>
/// <param name="Iterations">The updates made, counting one that was bounded instead of computed.</param>
/// <param name="Similarity">The overlap of the cue's known neurons with that memory, from -1 to 1.</param>
public readonly record struct RecallResult(RecallStatus Status, int Index, int Iterations, float Similarity)
{
    private const int StatusMask = 0xFF,
        ProvenBit = 1 << 8,
        KnownShift = 9;

    // The status and the index are stored relative to an invalid cue's. Packing keeps the struct at 16 bytes, which
    // return in registers.
    private readonly int _packed = (int)(Status ^ RecallStatus.InvalidCue) & StatusMask;
    private readonly int _index = ~Index;

    /// <summary>The result for a cue with NaN, infinity or no known neuron.</summary>
    public static RecallResult InvalidCue => default;

    /// <summary>How it ended.</summary>
    public RecallStatus Status
    {
        get => (RecallStatus)(_packed & StatusMask) ^ RecallStatus.InvalidCue;
        init => _packed = (_packed & ~StatusMask) | ((int)(value ^ RecallStatus.InvalidCue) & StatusMask);
    }

    /// <summary>The memory nearest the final state, or -1 if there is none.</summary>
    public int Index
    {
        get => ~_index;
        init => _index = ~value;
    }

    /// <summary>Whether recall finished early, with a proof that the iteration converges to the memory.</summary>
    public bool Proven
    {
        get => (_packed & ProvenBit) != 0;
        init => _packed = value ? _packed | ProvenBit : _packed & ~ProvenBit;
    }

    /// <summary>
    /// How many of the cue's neurons are not zero. It describes the cue and not the outcome, so equality ignores it.
    /// </summary>
    public int Known
    {
        get => _packed >> KnownShift;
        init => _packed = (_packed & (StatusMask | ProvenBit)) | (value << KnownShift);
    }

    /// <inheritdoc/>
    public bool Equals(RecallResult other) => Outcome.Equals(other.Outcome);

    /// <inheritdoc/>
    public override int GetHashCode() => Outcome.GetHashCode();

    private (RecallStatus, int, int, float, bool) Outcome => (Status, Index, Iterations, Similarity, Proven);
}
