using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>Accuracy and confusion on cues whose labels are known.</summary>
internal sealed class LabelledEvaluation(Judge judge, Terminal terminal)
{
    /// <summary>With more labels than this, a square table no longer fits a terminal.</summary>
    private const int WidestTable = 12;

    private const string NoAnswer = "(not recalled)";

    public void Run(List<Sample> cues, string? csvPath, OutputFiles files)
    {
        string[] labels = judge.Model.Labels,
            unknown = [.. cues.Select(cue => cue.Label).Except(labels)];
        if (cues.All(cue => unknown.Contains(cue.Label)))
        {
            throw new UserError(
                $"{cues[0].Name}: its label '{cues[0].Label}' is not one of the model's, such as '{labels[0]}', "
                    + "and nor is any other cue's. "
                    + "Put the cues in subfolders named after their labels, or see --label-by."
            );
        }

        if (unknown.Length > 0)
        {
            terminal.Warning(
                "The model has no label "
                    + $"'{unknown[0]}'{(unknown.Length > 1 ? $", nor {unknown.Length - 1} others" : "")}. "
                    + "Those cues count as wrong."
            );
        }

        Verdict[] verdicts = terminal.InParallel("recalling", cues.Count, index =>
            judge.Try(cues[index].Pattern, memory => labels[memory] == cues[index].Label)
        );
        (string Truth, string? Answer)[] Answers(Func<Verdict, int> pick) =>
            [.. cues.Select((cue, index) => (cue.Label, labels.ElementAtOrDefault(pick(verdicts[index]))))];
        (string Name, (string Truth, string? Answer)[] Answers)[] methods =
        [
            ("this model", Answers(verdict => verdict.Recalled)),
            ("nearest neighbour", Answers(verdict => verdict.Nearest)),
        ];
        foreach ((string name, (string Truth, string? Answer)[] answers) in methods)
        {
            int right = answers.Count(answer => answer.Truth == answer.Answer);
            terminal.Result($"Accuracy of {name}: {right} of {cues.Count} ({100.0 * right / cues.Count:F1}%)");
            PrintConfusion(answers);
            terminal.Result();
        }

        terminal.Result(
            Judge.SuggestMinimum(
                verdicts.Where((verdict, index) => labels.ElementAtOrDefault(verdict.Recalled) == cues[index].Label),
                verdicts
            )
        );
        if (csvPath != null)
        {
            IEnumerable<string> rows = methods.SelectMany(method =>
                method
                    .Answers.CountBy(answer => answer)
                    .Select(cell => PlainText.CsvRow(method.Name, cell.Key.Truth, cell.Key.Answer, cell.Value))
            );
            files.AddText(csvPath, [PlainText.CsvRow("method", "label", "answer", "cues"), .. rows]);
        }
    }

    private void PrintConfusion((string Truth, string? Answer)[] answers)
    {
        var counts = answers.CountBy(answer => answer).ToDictionary();
        string[] truths = [.. answers.Select(answer => answer.Truth).Distinct()];
        string?[] columns = [.. truths.Intersect(judge.Model.Labels).Union(answers.Select(answer => answer.Answer))];
        if (columns.Length <= WidestTable)
        {
            terminal.Table([
                ["label \\ answer", .. columns.Select(column => column ?? NoAnswer)],
                .. truths.Select(truth =>
                    columns.Select(column => $"{counts.GetValueOrDefault((truth, column))}").Prepend(truth)
                ),
            ]);
            return;
        }

        foreach (
            ((string truth, string? answer), int count) in counts
                .Where(cell => cell.Key.Truth != cell.Key.Answer)
                .OrderByDescending(cell => cell.Value)
                .Take(WidestTable)
        )
        {
            terminal.Result($"  {truth} came back as {answer ?? NoAnswer}: {count}");
        }
    }
}
