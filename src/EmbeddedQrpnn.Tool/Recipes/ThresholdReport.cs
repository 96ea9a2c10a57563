namespace EmbeddedQrpnn.Tool.Recipes;

/// <summary>Tells the user what threshold training set, and what it costs.</summary>
internal static class ThresholdReport
{
    /// <summary>
    /// The share of the negatives that may pass, or of the good cues that may fail, without a warning.
    /// </summary>
    private const double Tolerated = 0.1;

    public static void Print(Terminal terminal, double threshold, double[] good, double[] negatives)
    {
        double Passing(double[] similarities) =>
            similarities.Count(similarity => similarity >= threshold) / Math.Max(1.0, similarities.Length);
        terminal.Notice($"Classify accepts a similarity of {threshold:F3} or more.");
        if (negatives.Length > 0 && (Passing(negatives) > Tolerated || Passing(good) < 1 - Tolerated))
        {
            terminal.Warning(
                "Some negatives are as similar to the memories as good cues are: "
                    + $"the threshold accepts {100 * Passing(negatives):F0}% of the negatives and "
                    + $"{100 * Passing(good):F0}% of the good cues. Check that no negative shows a stored pattern, "
                    + "or store those look-alikes under a label of their own."
            );
        }
    }
}
