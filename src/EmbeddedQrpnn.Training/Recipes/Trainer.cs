using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>From samples to a model: encodes them, trains the network, and adds what the options ask for.</summary>
internal sealed class Trainer(TrainingOptions options, TrainingLog log)
{
    /// <summary>A negative gets the search that a camera's cue would.</summary>
    public const int NegativesSearch = 1;

    public static PatternSet Patterns(IReadOnlyList<Sample> samples) =>
        new(
            samples[0].Algebra,
            [.. samples.Select(sample => sample.Pattern)],
            [.. samples.Select(sample => sample.Label)],
            samples[0].Encoding,
            sources: [.. samples.Select(sample => sample.Name)]
        );

    /// <param name="samples">The examples, all of one shape.</param>
    /// <param name="negatives">Reads the negatives as cues of the model; null if there are none.</param>
    public TrainingResult Train(List<Sample> samples, Func<ModelData, List<Sample>>? negatives)
    {
        PictureOptions? pictures = samples[0].IsPicture ? options as PictureOptions : null;
        if (options is PictureOptions { PerLabel: int perLabel })
        {
            return TrainPrototypes(samples, perLabel, negatives);
        }

        samples = pictures is null ? samples : new PictureRecipe(samples, pictures, log).Encode();
        TakeRecipe? takes = samples[0].Encoding is MotionPatterns or AccelerationPatterns
            ? new(options as GestureOptions ?? new(), log)
            : null;
        samples = takes?.Prepare(samples) ?? samples;

        int[] kept = WithoutDuplicates(samples);
        samples = [.. kept.Select(index => samples[index])];

        ModelData model = Store(samples) with { Pace = takes?.Pace ?? [] };

        // Without any of these, the model stays in format 1.
        if (!options.AsInPaper || negatives != null || options.Values != null)
        {
            model = new RecognitionRecipe(model, samples, log).Fit(
                negatives?.Invoke(model) ?? [],
                options.Values is null ? null : [.. kept.Select(index => options.Values[index])]
            );
        }

        if (takes != null)
        {
            SpotCheck.Run(model, samples, log);
        }

        return Finish(model, kept);
    }

    /// <summary>Refuses what cannot go with learning a few memories of each label.</summary>
    public static void CheckPerLabel(PictureOptions options)
    {
        string? fault =
            options.PerLabel is null ? null
            : options.PerLabel < 1 ? "--per-label must be at least 1. Try 3, or leave it out to store every example."
            : options.AsInPaper ? "--per-label needs an encoding. Add --encoding edges, or --encoding auto."
            : options.Values != null
                ? "--values belong to single examples, which --per-label does not store. Leave one of them out."
            : null;
        if (fault != null)
        {
            throw new TrainingException($"{fault}");
        }
    }

    private TrainingResult TrainPrototypes(
        List<Sample> examples,
        int perLabel,
        Func<ModelData, List<Sample>>? negatives
    )
    {
        var pictures = (PictureOptions)options;
        CheckPerLabel(pictures);
        if (!examples[0].IsPicture)
        {
            throw new TrainingException(
                $"{examples[0].Name}: --per-label is for pictures. Leave it out, or choose fewer with --take."
            );
        }

        var recipe = new PrototypeRecipe(examples, new PictureRecipe(examples, pictures, log).ChooseEncoding(), log);
        (Sample Memory, int Example)[] learnt = recipe.Learn(perLabel);
        learnt = [.. WithoutDuplicates([.. learnt.Select(each => each.Memory)]).Select(index => learnt[index])];
        List<Sample> memories = [.. learnt.Select(each => each.Memory)];
        ModelData model = Store(memories);
        return Finish(
            recipe.Fit(model, memories, negatives?.Invoke(model) ?? []),
            [.. learnt.Select(each => each.Example)]
        );
    }

    private ModelData Store(List<Sample> samples) =>
        TrainedModel.Train(Patterns(samples), options.Network, options.Weights, log).Data with
        {
            Pictures = options is PictureOptions pictures ? PictureRecipe.Pack(samples, pictures) : [],
        };

    private TrainingResult Finish(ModelData model, int[] kept)
    {
        ModelBuilder.CheckSize(model);
        log.Report("checking recall");
        return new(new(model), [.. log.Warnings, .. ModelWarnings.Of(model)], log.Notices, kept)
        {
            LeaveOneOut = log.LeaveOneOut,
        };
    }

    /// <summary>The samples to store. With --duplicates stop that is all, and training names any duplicates.</summary>
    private int[] WithoutDuplicates(List<Sample> samples)
    {
        (int First, int Second)[] duplicates =
            options.Duplicates == DuplicateChoice.Stop
                ? []
                :
                [
                    .. StoredMemories
                        .Of(ModelBuilder.Rounded(Patterns(samples), options.Weights))
                        .FindDuplicates(Tolerances.DuplicateGap),
                ];
        foreach ((int first, int second) in duplicates)
        {
            log.Notice($"{samples[second].Name}: left out, as a duplicate of {samples[first].Name}.");
        }

        return [.. Enumerable.Range(0, samples.Count).Except(duplicates.Select(pair => pair.Second))];
    }
}
