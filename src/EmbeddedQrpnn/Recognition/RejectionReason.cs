namespace EmbeddedQrpnn;

/// <summary>Why a cue was turned away. Where several hold, it is the first of these.</summary>
public enum RejectionReason
{
    /// <summary>It was accepted.</summary>
    None,

    /// <summary>It holds NaN or infinity, or no known neuron.</summary>
    Invalid,

    /// <summary>The learning memory is empty.</summary>
    NoMemories,

    /// <summary>Under a quarter of its neurons are known.</summary>
    TooLittleKnown,

    /// <summary>It is a flat picture, or a motionless sensor.</summary>
    Blank,

    /// <summary>It is not similar enough to a memory of its best label.</summary>
    Unfamiliar,

    /// <summary>It has a gesture's shape, but is far larger or smaller.</summary>
    WrongSize,

    /// <summary>It is like the memories, but no label scores high enough.</summary>
    Ambiguous,

    /// <summary>A spotter was given rates that no gyroscope measures, as degrees a second are when taken for radians.</summary>
    WrongUnit,
}
