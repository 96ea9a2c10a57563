namespace EmbeddedQrpnn.Training;

/// <summary>What to do with an example that is the same as an earlier one.</summary>
public enum DuplicateChoice
{
    /// <summary>Stop, and name them.</summary>
    Stop,

    /// <summary>Keep the first.</summary>
    First,
}

/// <summary>What every kind of training takes. Each option is the flag of <c>qrpnn train</c> that has its name.</summary>
public record TrainingOptions
{
    /// <summary>The rule, the excitation, the sharpness and ρ.</summary>
    public NetworkOptions Network { get; init; } = new();

    /// <summary>How the memories are stored; float32 unless set.</summary>
    public WeightType Weights { get; init; }

    /// <summary>Whether duplicates stop training, as they do unless this is set.</summary>
    public DuplicateChoice Duplicates { get; init; }

    /// <summary>Examples that <c>Classify</c> should reject. Their labels are ignored.</summary>
    public IReadOnlyList<Example> Negatives { get; init; } = [];

    /// <summary>A row of numbers for each example, for <c>Interpolate</c>.</summary>
    public IReadOnlyList<double[]>? Values { get; init; }

    /// <summary>
    /// Trains as the tool does without <c>--encoding</c>: in the paper's encodings, and with no measured threshold unless
    /// there are negatives or values.
    /// </summary>
    public bool AsInPaper { get; init; }
}
