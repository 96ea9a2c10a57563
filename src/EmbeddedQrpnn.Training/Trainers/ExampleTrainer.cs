using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>Checks examples, and hands them to the recipes as the tool hands over its files.</summary>
internal static class ExampleTrainer
{
    public static TrainingResult Train<T>(
        IEnumerable<T> examples,
        TrainingOptions options,
        IProgress<string>? progress,
        Func<T, int, Sample> toSample
    )
    {
        ArgumentNullException.ThrowIfNull(examples);
        List<Sample> samples = [.. examples.Select(toSample)];
        if (samples.Count == 0)
        {
            throw new TrainingException($"There is nothing to learn. Give at least one example.");
        }

        samples.ForEach(sample => Samples.RequireSameShape(samples[0], sample));
        CheckValues(options.Values, samples.Count);
        return new Trainer(options, new(progress)).Train(
            samples,
            options.Negatives.Count > 0 ? model => Cues(options.Negatives, model) : null
        );
    }

    private static void CheckValues(IReadOnlyList<double[]>? values, int count)
    {
        bool fit =
            values is null
            || (
                values.Count == count
                && values.All(row =>
                    row.Length > 0 && row.Length == values[0].Length && row.All(value => float.IsFinite((float)value))
                )
            );
        if (!fit)
        {
            throw new TrainingException(
                $"Values needs a row for each of the {count:N0} examples, all of one length, and of finite numbers."
            );
        }
    }

    private static List<Sample> Cues(IReadOnlyList<Example> negatives, ModelData model)
    {
        var runtime = new QrpnnModel(model, screen: false);
        List<Sample> cues = [.. negatives.Select((negative, index) => negative.AsCue(index, runtime))];
        cues.ForEach(cue => Samples.RequireCueOf(model, cue));
        return cues;
    }
}
