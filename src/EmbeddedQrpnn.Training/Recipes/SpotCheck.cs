using System.Numerics;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Training;

/// <summary>Plays every take through the spotter, and warns of each that is not found.</summary>
internal static class SpotCheck
{
    public static void Run(ModelData model, List<Sample> takes, TrainingLog log)
    {
        var runtime = new QrpnnModel(model, screen: false);
        string?[] causes = log.InParallel("spotting the takes", takes.Count, index => Cause(runtime, takes[index]));
        foreach ((Sample take, string? cause) in takes.Zip(causes).Where(each => each.Second != null))
        {
            string untimed = take.Recording!.Steps is null
                ? $" It has no times; give --rate unless it has {Recording.AssumedRate} readings a second."
                : "";
            log.Warning(WarningKind.UnspottedTakes, $"{take.Name} is not spotted: {cause}{untimed}");
        }
    }

    private static string? Cause(QrpnnModel model, Sample take)
    {
        List<RejectedMotion> rejected = [];
        List<SpottedGesture>? found = take.Recording?.Spot(model, SpotMode.AtPauses, onRejection: rejected.Add);
        if (found is null || found.Exists(gesture => model.Labels[gesture.Label] == take.Label))
        {
            return null;
        }

        float pause = Segmenter.PauseAfter(model.Shape, peakSpeed: 0);
        double rest = Pace.LongestRest(
            new(take.Recording!),
            new Vector2(Segmenter.Speed(model.Shape), model.Shape.MovingJolt)
        );
        return (found, rejected) switch
        {
            (_, [{ Reason: RejectionReason.WrongUnit }, ..]) =>
                "its rates are too fast for radians a second. Give --gyro deg.",
            _ when found.Count + rejected.Count > 1 && rest >= pause =>
                $"it rests for {rest:F2} s, which ends a motion. Give --pause {rest + pause:F1}.",
            ([var other, ..], _) => $"it is taken for '{model.Labels[other.Label]}'. Check its label.",
            (_, []) => "it is so gentle that it passes for rest. Record it more briskly, or remove it.",
            _ => "the spotter sees only its brisker parts, which are unlike the whole. "
                + "Record it at a more even pace, or give a longer --pause.",
        };
    }
}
