using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>Turns recordings into the takes of a model of gestures, and learns their pace.</summary>
internal sealed class TakeRecipe(GestureOptions options, TrainingLog log)
{
    /// <summary>
    /// A recording plainly holds repeats if it has this many motions, or two whose patterns overlap by this much.
    /// </summary>
    private const int ManyMotions = 4;
    private const double RepeatOverlap = 0.85;

    public float[] Pace { get; private set; } = [];

    public List<Sample> Prepare(List<Sample> recordings)
    {
        if (options.Pause is not (null or (>= GestureOptions.ShortestPause and <= GestureOptions.LongestPause)))
        {
            throw new TrainingException(
                $"--pause must be from {GestureOptions.ShortestPause} to {GestureOptions.LongestPause} seconds."
            );
        }

        if (options.Split && options.Values != null)
        {
            throw new TrainingException(
                $"--values has a row for each file, and --split makes several takes of one. Leave one of them out."
            );
        }

        List<Sample> takes = options.Split ? [.. recordings.SelectMany(Split)] : recordings;
        WarnOfRepeats(options.Split ? [] : takes);
        Pace = Training.Pace.Learn(takes, options.Pause);
        if (takes[0].Encoding is not AccelerationPatterns encoding)
        {
            log.Notice("Chose the motion encoding, which ignores a gesture's speed and the way the user faces.");
            return takes;
        }

        encoding = encoding with
        {
            Unit = takes[0].Recording!.Unit,
            Gravity = Gravity.Of(takes.Select(take => take.Recording!)),
        };
        log.Notice($"Read {(encoding.WithRates ? "six axes" : "the accelerometer")}: acceleration {encoding.Scale}.");
        if (takes.Find(take => Gravity.Doubt(take.Recording!, encoding) != null) is Sample odd)
        {
            log.Warning(WarningKind.MixedUnits, $"{odd.Name}: {Gravity.Doubt(odd.Recording!, encoding)}");
        }

        return takes.ConvertAll(take =>
            Samples.OfRecording(take, take.Recording!, encoding, take.Neurons, isCue: false, Pace)
        );
    }

    private static Sample Part(Sample whole, Stretch stretch, bool isCue) =>
        Samples.OfRecording(
            whole,
            whole.Recording!.Part(stretch.Start, stretch.End),
            whole.Encoding,
            whole.Neurons,
            isCue
        );

    private IEnumerable<Sample> Split(Sample whole)
    {
        List<Stretch> repeats = Repeats.Find(whole.Recording!, options.Pause);
        if (repeats.Count == 0)
        {
            throw new TrainingException(
                $"{whole.Name}: no motion stands out from the rest. Check --rate, or leave the file out."
            );
        }

        log.Notice($"{whole.Name}: found {repeats.Count} {(repeats.Count == 1 ? "take" : "takes")}.");
        return repeats.Select(
            (repeat, index) => Part(whole with { Path = whole.Name, Position = index }, repeat, isCue: false)
        );
    }

    private void WarnOfRepeats(List<Sample> takes)
    {
        (Sample Take, int Count)[] repeated =
        [
            .. takes.Select(take => (take, Count: CountRepeats(take))).Where(each => each.Count > 1),
        ];
        if (repeated is [var first, .. var others])
        {
            string more = others.Length > 0 ? $", and so do {others.Length} more" : "";
            log.Warning(
                WarningKind.SeveralGestures,
                $"{first.Take.Name} seems to hold {first.Count} gestures{more}, but is stored as one. "
                    + "Add --split to make a take of each."
            );
        }
    }

    private int CountRepeats(Sample take)
    {
        List<Stretch> parts = take.Recording is null ? [] : Repeats.Find(take.Recording, options.Pause);
        bool AreAlike(Stretch first, Stretch second) =>
            TensorPrimitives.CosineSimilarity<double>(
                Part(take, first, isCue: true).Pattern,
                Part(take, second, isCue: true).Pattern
            ) > RepeatOverlap;

        return parts.Count >= ManyMotions || parts.Zip(parts.Skip(1), AreAlike).Any(alike => alike) ? parts.Count : 1;
    }
}
