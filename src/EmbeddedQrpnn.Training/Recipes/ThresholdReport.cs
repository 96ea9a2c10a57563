namespace EmbeddedQrpnn.Training;

/// <summary>Tells the user what threshold training set, and what it costs.</summary>
internal sealed class ThresholdReport(ClassThresholds least, TrainingLog log)
{
    /// <summary>The share of the unwanted cues that may pass, or of the good ones that may fail, unremarked.</summary>
    private const double Tolerated = 0.1;

    public void Announce(Sample[] faint)
    {
        string others = faint.Length > 1 ? $" and {faint.Length - 1} more" : "";
        string exception = faint.Length > 0 ? $" It asks less for faint pictures: {faint[0].Name}{others}." : "";
        string score = least.Score > 0 ? $", with a score of {least.Score:F3} or more" : "";
        log.Notice($"Classify accepts a similarity of {least.Similarity:F3} or more{score}.{exception}");
    }

    /// <param name="good">Cues that should be accepted.</param>
    /// <param name="strangers">Such cues against the memories of other labels.</param>
    /// <param name="negatives">The user's negatives.</param>
    public void Qualify(Trial[] good, Trial[] strangers, Trial[] negatives)
    {
        if (negatives.Length == 0 && Passing(strangers) > Tolerated)
        {
            log.Notice(
                "These patterns are alike: if its label were not stored, a cue would pass for another in "
                    + $"{100 * Passing(strangers):F0}% of tries. To reject unknown ones, give --negatives."
            );
        }

        if (negatives.Length > 0 && (Passing(negatives) > Tolerated || Passing(good) < 1 - Tolerated))
        {
            log.Warning(
                WarningKind.AcceptedNegatives,
                "Some negatives are as similar to the memories as good cues are: "
                    + $"the threshold accepts {100 * Passing(negatives):F0}% of the negatives and "
                    + $"{100 * Passing(good):F0}% of the good cues. Check that no negative shows a stored pattern, "
                    + "or store those look-alikes under a label of their own."
            );
        }
    }

    private double Passing(Trial[] trials) => trials.Count(least.Accept) / Math.Max(1.0, trials.Length);
}
