namespace EmbeddedQrpnn.Training;

/// <summary>The options of <see cref="GestureTrainer"/>.</summary>
public sealed record GestureOptions : TrainingOptions
{
    internal const float ShortestPause = 0.05f,
        LongestPause = 10;

    /// <summary>The defaults.</summary>
    public GestureOptions() { }

    internal GestureOptions(TrainingOptions common)
        : base(common) { }

    /// <summary>With <see cref="TrainingOptions.AsInPaper"/>, how a recording is resampled.</summary>
    public OrientationPatterns Orientations { get; init; } = new();

    /// <summary>With <see cref="TrainingOptions.AsInPaper"/>, the neurons that a recording becomes.</summary>
    public int Samples { get; init; } = 32;

    /// <summary>Whether each example holds its gesture many times, with pauses. A take is then made of each.</summary>
    public bool Split { get; init; }

    /// <summary>The seconds of rest that end a motion; null to learn that from the takes.</summary>
    public float? Pause { get; init; }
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
        PatternEncoding Encoding(GestureExample example) =>
            !options.AsInPaper ? example.Encoding
            : example.Encoding is MotionPatterns && options is { Split: false, Pause: null } ? options.Orientations
            : throw new TrainingException(
                $"The paper's encoding has no accelerometer, Split or Pause. Leave out AsInPaper."
            );

        return ExampleTrainer.Train(examples, options, progress, (example, index) =>
            Samples.OfRecording(
                example.Named(index),
                example.Recording,
                Encoding(example),
                options.Samples,
                isCue: false
            )
        );
    }
}
