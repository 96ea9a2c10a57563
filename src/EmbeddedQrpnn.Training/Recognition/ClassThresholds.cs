namespace EmbeddedQrpnn.Training;

/// <summary>How a cue did: its best label's score, and its similarity to the nearest memory.</summary>
internal readonly record struct Trial(double Score, double Similarity);

/// <summary>
/// What a model of classes asks of a cue. The score turns away what is ambiguous, and the similarity what is foreign.
/// </summary>
internal readonly record struct ClassThresholds(double Score, double Similarity)
{
    /// <summary>The shares of the right answers that each test gives up.</summary>
    private const double ScoreTail = 0.05,
        SimilarityTail = 0.02;

    /// <summary>Against negatives, the score is tried at this many steps up to the median.</summary>
    private const int ScoreSteps = 20;

    /// <param name="right">The examples that got their own label when they were left out of training.</param>
    /// <param name="damaged">Damaged copies of examples, that got theirs.</param>
    /// <param name="throughCamera">How similar such a copy typically is to its own example.</param>
    public static ClassThresholds From(Trial[] right, Trial[] damaged, double throughCamera)
    {
        // Examples that differ less than a camera's frames do would ask too much.
        bool areTooAlike = damaged.Length > 0 && Median(right).Similarity > throughCamera;
        (ClassThresholds own, ClassThresholds other) = (Low(right), Low(areTooAlike ? damaged : right));
        return new(Math.Min(own.Score, other.Score), Math.Min(own.Similarity, other.Similarity));
    }

    /// <summary>A score of zero or less is no test.</summary>
    public bool Accept(Trial trial) => (Score <= 0 || trial.Score >= Score) && trial.Similarity >= Similarity;

    /// <summary>Raises the two so as to turn away the most negatives, and then to keep the most right answers.</summary>
    public ClassThresholds Tighten(Trial[] negatives, Trial[] right)
    {
        (double score, double similarity) = this;
        double[] similarities = [.. right.Select(trial => trial.Similarity)];
        double highest = Math.Max(score, Median(right).Score);
        return Enumerable
            .Range(0, ScoreSteps + 1)
            .Select(step => double.Lerp(score, highest, (double)step / ScoreSteps))
            .Select(least => new ClassThresholds(
                least,
                Acceptance.Tighten(
                    similarity,
                    [.. negatives.Where(trial => trial.Score >= least).Select(trial => trial.Similarity)],
                    similarities
                )
            ))
            .Where((raised, step) => step == 0 || 2 * right.Count(raised.Accept) >= right.Length)
            .MinBy(raised =>
                (
                    Math.Max(negatives.Count(raised.Accept), (int)(Acceptance.Tail * negatives.Length)),
                    -right.Count(raised.Accept)
                )
            );
    }

    private static Trial Median(Trial[] trials) =>
        new(
            Acceptance.Quantile(trials.Select(trial => trial.Score), 0.5),
            Acceptance.Quantile(trials.Select(trial => trial.Similarity), 0.5)
        );

    private static ClassThresholds Low(Trial[] trials) =>
        new(
            Low(trials.Select(trial => trial.Score), ScoreTail),
            Low(trials.Select(trial => trial.Similarity), SimilarityTail)
        );

    /// <summary>
    /// A percentile. One new value in n + 1 falls below the least of n, so with too few values it goes on down, by up to as
    /// far as the median is above that.
    /// </summary>
    private static double Low(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        double shortfall = 1 - (share * (sorted.Length + 1)),
            place = share * (sorted.Length - 1);
        return shortfall > 0
            ? sorted[0] - (shortfall * (sorted[sorted.Length / 2] - sorted[0]))
            : double.Lerp(sorted[(int)place], sorted[(int)place + 1], place - (int)place);
    }
}
