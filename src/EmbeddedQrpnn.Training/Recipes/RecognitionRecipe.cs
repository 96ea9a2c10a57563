using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Adds what Classify and Interpolate need to a trained network: label scores, values and a threshold.
/// </summary>
internal sealed class RecognitionRecipe(ModelData model, List<Sample> samples, TrainingLog log)
{
    private readonly Matrix _overlaps = StoredMemories.Of(model).Overlaps;

    public ModelData Fit(List<Sample> negatives, double[][]? values)
    {
        float[] blend = values is null ? [] : ValueBlend.Fit(_overlaps, values);
        if (model.Warps)
        {
            return GestureRecipe.Tighten(model with { Values = blend }, negatives, log);
        }

        LabelScores? scores = FitScores();
        log.Report("setting the threshold");
        ModelData scored = model with { Scores = scores?.Fit.ToTable() ?? [], Values = blend };

        // Edges are meant for classes, however hard those are.
        bool areClasses = scores is { Generalizes: true } || model.Encoding is ImagePatterns { Traits.Pools: true };
        return new ThresholdRecipe(scored, samples, log).Fit(negatives, areClasses ? scores?.RightTrials ?? [] : []);
    }

    private LabelScores? FitScores()
    {
        int[] labels = model.LabelNumbers();
        if (!LabelScores.Suit(labels))
        {
            return null;
        }

        log.Report("fitting the labels' scores");
        var scores = LabelScores.Choose(_overlaps, labels, model.Encoding);
        log.LeaveOneOut = scores.Accuracy;
        log.Notice(
            $"Leaving one out, the labels' scores get {scores.Right:N0} of {scores.Tried:N0} right "
                + $"({100 * scores.Accuracy:F1}%)."
        );
        return scores;
    }
}
