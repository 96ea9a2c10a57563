using System;

namespace EmbeddedQrpnn;

/// <summary>Adjusts one recall. <c>default</c> gives every default.</summary>
public readonly record struct RecallOptions
{
    private readonly int _iterationsOverDefault;

    /// <summary>
    /// Iteration stops once an update moves the state less than this Euclidean distance. Null means 1e-6·√n.
    /// Above 1e-4·√n, recall iterates plainly.
    /// </summary>
    public float? Tolerance
    {
        get;
        init =>
            field = value is null or >= 0
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Tolerance), "The tolerance must be zero or more.");
    }

    /// <summary>The most updates to make: 1,000 unless set.</summary>
    public int MaxIterations
    {
        get => _iterationsOverDefault + Tolerances.DefaultIterations;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(MaxIterations));
            _iterationsOverDefault = value - Tolerances.DefaultIterations;
        }
    }

    /// <summary>
    /// A cue that is less similar than this to the memory it leads to is <see cref="RecallStatus.Rejected"/>. Null
    /// rejects nothing.
    /// </summary>
    public float? MinSimilarity
    {
        get;
        init =>
            field = value is not float.NaN
                ? value
                : throw new ArgumentOutOfRangeException(nameof(MinSimilarity), "The minimum must be a number.");
    }

    /// <summary>Makes every update, instead of stopping as soon as the outcome is proven.</summary>
    public bool PlainIteration { get; init; }

    /// <summary>Exactly one update.</summary>
    public static RecallOptions OneStep => new() { MaxIterations = 1, PlainIteration = true };
}
