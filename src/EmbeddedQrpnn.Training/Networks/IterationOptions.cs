namespace EmbeddedQrpnn.Training;

/// <summary>Adjusts one recall of a float64 network.</summary>
public sealed record IterationOptions
{
    /// <summary>
    /// Iteration stops once an update moves the state less than this Euclidean distance. Null means 1e-6·√n.
    /// </summary>
    public double? Tolerance { get; init; }

    /// <summary>The most updates to make: 1,000 unless set.</summary>
    public int MaxIterations { get; init; } = Tolerances.DefaultIterations;

    /// <summary>
    /// A cue that is less similar than this to the memory it leads to is rejected. Null rejects nothing.
    /// </summary>
    public double? MinSimilarity { get; init; }

    /// <summary>
    /// Updates the neurons one by one, in order, each seeing those before it. An iteration is then one sweep.
    /// </summary>
    public bool Asynchronous { get; init; }

    /// <summary>Called after each iteration.</summary>
    public IterationObserver? Observer { get; init; }
}

/// <summary>Watches a recall.</summary>
/// <param name="iteration">The count of updates so far, from 1.</param>
/// <param name="state">The state after this update.</param>
/// <param name="step">The Euclidean distance that this update moved it.</param>
public delegate void IterationObserver(int iteration, ReadOnlySpan<double> state, double step);
