namespace EmbeddedQrpnn.Training;

/// <summary>Collects what the recipes find, and passes their progress on.</summary>
internal sealed class TrainingLog(IProgress<string>? progress) : IProgress<string>
{
    public List<string> Notices { get; } = [];

    public List<TrainingWarning> Warnings { get; } = [];

    /// <summary>The share of the examples that the labels' scores name when each is left out.</summary>
    public double? LeaveOneOut { get; set; }

    /// <summary>Hears of each notice at once, since a later stage may take long, or fail.</summary>
    public Action<string>? OnNotice { get; init; }

    public void Notice(string text)
    {
        Notices.Add(text);
        OnNotice?.Invoke(text);
    }

    public void Warning(WarningKind kind, string text) => Warnings.Add(new(kind, text));

    public void Report(string value) => progress?.Report(value);
}
