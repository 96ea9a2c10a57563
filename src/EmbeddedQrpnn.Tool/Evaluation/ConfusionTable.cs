using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>How often one method gave each answer for each label. A null answer is a rejection.</summary>
internal sealed class ConfusionTable(string method, List<Sample> cues, string?[] answers)
{
    /// <summary>With more labels than this, a square table no longer fits a terminal.</summary>
    private const int WidestTable = 12;

    private const string NoAnswer = "(none)";

    private readonly Dictionary<(string Truth, string? Answer), int> _counts = cues.Select(cue => cue.Label)
        .Zip(answers)
        .CountBy(pair => pair)
        .ToDictionary();

    public IEnumerable<string> CsvRows =>
        _counts.Select(cell => PlainText.CsvRow(method, cell.Key.Truth, cell.Key.Answer, cell.Value));

    public void Print(Terminal terminal)
    {
        int right = _counts.Where(cell => cell.Key.Truth == cell.Key.Answer).Sum(cell => cell.Value);
        terminal.Result($"Accuracy of {method}: {right} of {cues.Count} ({100.0 * right / cues.Count:F1}%)");
        string[] truths = [.. cues.Select(cue => cue.Label).Distinct().Order(StringComparer.Ordinal)];
        string?[] columns = [.. truths.Union(answers)];
        if (columns.Length <= WidestTable)
        {
            IEnumerable<string> Row(string truth) =>
                columns.Select(column => $"{_counts.GetValueOrDefault((truth, column))}").Prepend(truth);
            terminal.Table([
                ["label \\ answer", .. columns.Select(column => column ?? NoAnswer)],
                .. truths.Select(Row),
            ]);
        }
        else
        {
            foreach (
                ((string truth, string? answer), int count) in _counts
                    .Where(cell => cell.Key.Truth != cell.Key.Answer)
                    .OrderByDescending(cell => cell.Value)
                    .Take(WidestTable)
            )
            {
                terminal.Result($"  {truth} came back as {answer ?? NoAnswer}: {count}");
            }
        }

        terminal.Result();
    }
}
