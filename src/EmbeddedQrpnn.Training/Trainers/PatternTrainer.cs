namespace EmbeddedQrpnn.Training;

/// <summary>Trains on labelled neurons, as <c>qrpnn train</c> does on arrays.</summary>
public static class PatternTrainer
{
    /// <summary>Trains a model. On one machine, the same examples give the same bytes.</summary>
    /// <param name="examples">The patterns.</param>
    /// <param name="options">Without them, it is <c>--encoding auto</c>.</param>
    /// <param name="progress">Hears of each stage, on any thread.</param>
    /// <exception cref="TrainingException">An example or an option cannot be used. The message has the remedy.</exception>
    public static TrainingResult Train(
        IEnumerable<PatternExample> examples,
        TrainingOptions? options = null,
        IProgress<string>? progress = null
    ) => ExampleTrainer.Train(examples, options ?? new(), progress, (example, index) => example.AsSample(index));
}
