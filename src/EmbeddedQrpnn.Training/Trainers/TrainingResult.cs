namespace EmbeddedQrpnn.Training;

/// <summary>A model, and what training found.</summary>
/// <param name="Model">The model. Saved, it has the bytes that <c>qrpnn train</c> writes.</param>
/// <param name="Warnings">Its weaknesses.</param>
/// <param name="Notices">What training chose, and why.</param>
/// <param name="Kept">For each memory, the index of its example, of its nearest if it was learnt, or of its split take.</param>
public sealed record TrainingResult(
    TrainedModel Model,
    IReadOnlyList<TrainingWarning> Warnings,
    IReadOnlyList<string> Notices,
    IReadOnlyList<int> Kept
)
{
    /// <summary>The share of the examples that get their own label when left out. Null unless labels are shared.</summary>
    public double? LeaveOneOut { get; init; }

    /// <summary>The similarity that <c>Classify</c> asks for.</summary>
    public float Threshold => Format.Threshold.Of(Model.Data);

    /// <summary>The score that <c>Classify</c> asks for too. Null unless the labels are classes.</summary>
    public float? MinScore => Model.Data.LeastScore is [float least] ? least : null;
}
