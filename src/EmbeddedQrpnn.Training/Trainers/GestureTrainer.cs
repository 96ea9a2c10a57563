namespace EmbeddedQrpnn.Training;

/// <summary>The options of <see cref="GestureTrainer"/>.</summary>
public sealed record GestureOptions : TrainingOptions
{
    /// <summary>With <see cref="TrainingOptions.AsInPaper"/>, how a recording is resampled.</summary>
    public OrientationPatterns Orientations { get; init; } = new();

    /// <summary>With <see cref="TrainingOptions.AsInPaper"/>, the neurons that a recording becomes.</summary>
    public int Samples { get; init; } = 32;
}

/// <summary>Trains on labelled readings, as <c>qrpnn train</c> does on recordings.</summary>
public static class GestureTrainer
{
    /// <summary>Trains a model. On one machine, the same examples give the same bytes.</summary>
    /// <param name="examples">The takes.</param>
    /// <param name="options">Without them, it is <c>--encoding auto</c>.</param>
    /// <param name="progress">Hears of each stage, on any thread.</param>
    /// <exception cref="TrainingException">An example or an option cannot be used. The message has the remedy.</exception>
    public static TrainingResult Train(
        IEnumerable<GestureExample> examples,
        GestureOptions? options = null,
        IProgress<string>? progress = null
    )
    {
        options ??= new();
        PatternSet.CheckSizes(options.Samples, count: 1, Algebra.Quaternion);
        PatternEncoding encoding = options.AsInPaper ? options.Orientations : new MotionPatterns();
        return ExampleTrainer.Train(examples, options, progress, (example, index) =>
            Samples.OfRecording(example.Named(index), example.Recording, encoding, options.Samples, isCue: false)
        );
    }
}
