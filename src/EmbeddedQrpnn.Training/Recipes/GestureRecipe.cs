using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Raises each gesture's threshold above what the user's negatives score, as whole motions and as streams.
/// </summary>
internal static class GestureRecipe
{
    /// <summary>A spotter reports the best stretch, and a threshold that stops it can uncover another.</summary>
    private const int MostPasses = 4;

    public static ModelData Tighten(ModelData model, List<Sample> negatives, TrainingLog log)
    {
        int[] labels = model.LabelNumbers();
        float[] siblings = negatives.Count > 0 ? TakeThresholds.Of(model).Siblings : [];
        (int Label, double Similarity)[] alarms = FalseAlarms(model, negatives, log);
        for (int pass = 0; pass < MostPasses && alarms.Length > 0; pass++)
        {
            ILookup<int, double> byLabel = alarms.ToLookup(alarm => alarm.Label, alarm => alarm.Similarity);
            IEnumerable<double> Repeats(int label) =>
                siblings.Where((_, take) => labels[take] == label).Select(sibling => (double)sibling);
            model = model with
            {
                OwnThresholds =
                [
                    .. model.OwnThresholds.Zip(labels, (threshold, label) =>
                        (float)Acceptance.Tighten(threshold, [.. byLabel[label]], Repeats(label))
                    ),
                ],
            };
            alarms = FalseAlarms(model, negatives, log);
        }

        log.Notice(
            $"Each gesture has a threshold of its own: similarities from {model.OwnThresholds.Min():F3} to "
                + $"{model.OwnThresholds.Max():F3}."
        );
        if (alarms.Length > 0)
        {
            log.Warning(
                WarningKind.AcceptedNegatives,
                $"The negatives hold motions that are as like '{model.LabelNames[alarms[0].Label]}' as its own "
                    + "takes are, and those still pass. "
                    + "Check that no negative shows a stored gesture, or record more takes."
            );
        }

        return model;
    }

    private static (int, double)[] FalseAlarms(ModelData model, List<Sample> negatives, TrainingLog log)
    {
        var runtime = new QrpnnModel(model, screen: false);
        return
        [
            .. log.InParallel("trying the negatives", negatives.Count, index => FalseAlarms(runtime, negatives[index]))
                .SelectMany(alarms => alarms),
        ];
    }

    private static (int, double)[] FalseAlarms(QrpnnModel model, Sample negative)
    {
        IEnumerable<SpottedGesture> spotted = Enum.GetValues<SpotMode>()
            .SelectMany(mode => negative.Recording?.Spot(model, mode) ?? []);
        Classification whole = model.Classify(negative.Floats);
        return
        [
            .. spotted.Select(gesture => (gesture.Label, (double)gesture.Score)),
            .. whole.Accepted ? [(whole.Label, whole.Similarity)] : Array.Empty<(int, double)>(),
        ];
    }
}
