namespace EmbeddedQrpnn.Training;

/// <summary>A weakness of a model that trained.</summary>
/// <param name="Kind">What is weak.</param>
/// <param name="Message">The examples at fault, and the remedy.</param>
public sealed record TrainingWarning(WarningKind Kind, string Message);

/// <summary>What a <see cref="TrainingWarning"/> is about.</summary>
public enum WarningKind
{
    /// <summary>Some memories are duplicates, or nearly so.</summary>
    AlikeMemories,

    /// <summary>Recall may be inaccurate in float32.</summary>
    IllConditioned,

    /// <summary>Some memories are not recalled even from themselves.</summary>
    LostMemories,

    /// <summary>The mapping or the weights lose or confuse colours.</summary>
    LostColors,

    /// <summary>Some negatives are still accepted.</summary>
    AcceptedNegatives,

    /// <summary>A take seems to hold several gestures.</summary>
    SeveralGestures,

    /// <summary>A spotter does not find a take in its own readings.</summary>
    UnspottedTakes,

    /// <summary>The takes seem to be in different units.</summary>
    MixedUnits,
}
