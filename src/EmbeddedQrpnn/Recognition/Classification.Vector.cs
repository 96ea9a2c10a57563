namespace EmbeddedQrpnn;

/// <summary>
/// What a cue is, and how sure that is. <c>default</c> is the answer to an invalid cue: not accepted, and no label.
/// </summary>
public readonly record struct Classification
{
    // Complements, so that default gives -1.
    private readonly int _label,
        _index;

    // None stands for Invalid, so that default gives that.
    private readonly RejectionReason _reason;

    /// <summary>Whether to trust the label. If not, <see cref="Reason"/> says why.</summary>
    public bool Accepted { get; init; }

    /// <summary>Why the cue was turned away.</summary>
    public RejectionReason Reason
    {
        get =>
            Accepted ? RejectionReason.None
            : _reason == RejectionReason.None ? RejectionReason.Invalid
            : _reason;
        init => _reason = value == RejectionReason.Invalid ? RejectionReason.None : value;
    }

    /// <summary>The number of the best label, even if it is not accepted; -1 if there is none.</summary>
    public int Label
    {
        get => ~_label;
        init => _label = ~value;
    }

    /// <summary>That label's most similar memory; -1 if there is none.</summary>
    public int Index
    {
        get => ~_index;
        init => _index = ~value;
    }

    /// <summary>
    /// The label's score: 1 for a stored pattern. It is the similarity, unless the model has projection scores.
    /// </summary>
    public float Score { get; init; }

    /// <summary>How far the score is above the next label's.</summary>
    public float Margin { get; init; }

    /// <summary>The cue's similarity to the memory, from -1 to 1. The threshold applies to this.</summary>
    public float Similarity { get; init; }

    /// <summary>How many of the cue's neurons are not zero.</summary>
    public int Known { get; init; }
}
