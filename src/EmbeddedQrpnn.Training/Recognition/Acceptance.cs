namespace EmbeddedQrpnn.Training;

/// <summary>
/// Places the threshold between the similarities of cues that should be accepted and of those that should not.
/// </summary>
internal static class Acceptance
{
    /// <summary>The share of each kind that may lie on the wrong side.</summary>
    public const double Tail = 0.01;

    /// <summary>How far the threshold stays above a negative.</summary>
    private const double Clearance = 0.005;

    /// <summary>A normal variable passes this many deviations once in a hundred. No floor is above the second.</summary>
    private const double ChanceDeviations = 2.33,
        HighestChance = 0.9;

    /// <summary>The similarity that a random cue of so many floats reaches by chance. No threshold is lower.</summary>
    public static double Chance(int patternLength) =>
        Math.Min(HighestChance, ChanceDeviations / Math.Sqrt(patternLength));

    /// <summary>The similarity that nearly all of the good cues reach.</summary>
    public static double Low(IEnumerable<double> good) => Quantile(good, Tail);

    /// <summary>Midway between the two kinds. Where they overlap, it keeps the good cues.</summary>
    /// <param name="low">What the good cues reach.</param>
    /// <param name="strangers">How similar cues are to the memories of other labels.</param>
    public static double Between(double low, IReadOnlyCollection<double> strangers)
    {
        double high = strangers.Count > 0 ? Quantile(strangers, 1 - Tail) : low / 2;
        return Math.Min(low, (low + high) / 2);
    }

    /// <summary>
    /// Raises a threshold above the user's negatives, but never so far that it rejects most good cues.
    /// </summary>
    public static double Tighten(double threshold, IReadOnlyCollection<double> negatives, IEnumerable<double> good) =>
        negatives.Count == 0
            ? threshold
            : Math.Max(threshold, Math.Min(Quantile(negatives, 1 - Tail) + Clearance, Quantile(good, 0.5)));

    /// <summary>Lowers a threshold to let good cues in, but by no more than half the way to the best rival.</summary>
    public static double Loosen(double threshold, double low, IEnumerable<double> rivals) =>
        Math.Min(threshold, rivals.Select(rival => (rival + threshold) / 2).Append(low).Max());

    public static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        return sorted[(int)Math.Round(share * (sorted.Length - 1))];
    }
}
