using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Plots;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>Accuracy, confusion and rejection on cues whose labels are known.</summary>
internal sealed class LabelledEvaluation(Judge judge, List<Sample> cues, Terminal terminal)
{
    private const int Thresholds = 40;

    private readonly string[] _labels = judge.Model.Labels;

    /// <summary>Cues of nothing that is stored.</summary>
    public List<Sample> Negatives { get; init; } = [];

    /// <summary>With a minimum similarity, a cue that it rejects counts as having no answer.</summary>
    public void Run(double? minSimilarity, int search, string stem, bool saveConfusion, OutputFiles files)
    {
        CheckLabels();
        Classification[] Classify(List<Sample> some) =>
            terminal.InParallel("classifying", some.Count, index =>
                judge.Runtime.Classify(some[index].Floats, (float?)minSimilarity)
            );

        Classification[] found = Classify(cues),
            strangers = Classify(Negatives);
        string?[] ours =
        [
            .. found.Select(answer =>
                minSimilarity is null || answer.Accepted ? _labels.ElementAtOrDefault(answer.Index) : null
            ),
        ];
        Verdict[] verdicts = terminal.InParallel("recalling", cues.Count, index =>
            judge.Try(cues[index].Pattern, memory => _labels[memory] == cues[index].Label)
        );
        ConfusionTable[] tables = [new("this model", cues, ours), NearestNeighbor(verdicts, search)];
        Array.ForEach(tables, table => table.Print(terminal));

        ReportOutcomes(found, strangers);
        ReportAcceptance(found, stem + "-acceptance", files);
        DrawMistakes(
            [.. cues.Concat(Negatives).Zip([.. found, .. strangers], (cue, answer) => new Mistake(cue, answer))],
            stem + "-mistakes.svg",
            files
        );
        terminal.Result(
            Judge.SuggestMinimum(
                verdicts.Where((verdict, index) => _labels.ElementAtOrDefault(verdict.Recalled) == cues[index].Label),
                verdicts
            )
        );
        if (saveConfusion)
        {
            files.AddText(
                stem + "-confusion.csv",
                [PlainText.CsvRow("method", "label", "answer", "cues"), .. tables.SelectMany(table => table.CsvRows)]
            );
        }
    }

    private void CheckLabels()
    {
        string[] unknown = [.. cues.Select(cue => cue.Label).Except(_labels)];
        if (cues.All(cue => unknown.Contains(cue.Label)))
        {
            throw new UserError(
                $"{cues[0].Name}: its label '{cues[0].Label}' is not one of the model's, such as '{_labels[0]}', "
                    + "and nor is any other cue's. Put the cues in subfolders named after their labels, or see "
                    + "--label-by."
            );
        }

        if (unknown.Length > 0)
        {
            string others = unknown.Length > 1 ? $", nor {unknown.Length - 1} others" : "";
            terminal.Warning(
                $"The model has no label '{unknown[0]}'{others}. Those cues count as wrong, and should be rejected."
            );
        }
    }

    /// <summary>
    /// On the raw pictures where the model has them. Otherwise its patterns are all that there is to compare with.
    /// </summary>
    private ConfusionTable NearestNeighbor(Verdict[] verdicts, int search)
    {
        int[] nearest = [.. verdicts.Select(verdict => verdict.Nearest)];
        if (judge.Runtime.HasPictures && cues.All(cue => cue.IsPicture))
        {
            var peers = new PixelPeers(PixelPeers.PicturesOf(judge.Runtime));
            int? background = ((ImagePatterns)judge.Model.Encoding).Background;
            nearest = terminal.InParallel("comparing pixels", cues.Count, index =>
                peers.Nearest(cues[index].Picture!.Over(background), search)
            );
        }
        else if (judge.Model.Encoding != PatternEncoding.Raw)
        {
            terminal.Notice(
                "The model does not hold its raw inputs, so nearest neighbour compares the encoded patterns."
            );
        }

        return new("nearest neighbour", cues, [.. nearest.Select(_labels.ElementAtOrDefault)]);
    }

    private bool Names(Classification found, Sample cue) => _labels.ElementAtOrDefault(found.Index) == cue.Label;

    /// <summary>A stranger is a negative, or a cue whose label is not stored.</summary>
    private void ReportOutcomes(Classification[] found, Classification[] negatives)
    {
        (Sample Cue, Classification Found)[] all = [.. cues.Zip(found)];
        ILookup<bool, (Sample Cue, Classification Found)> byStored = all.ToLookup(each =>
            _labels.Contains(each.Cue.Label)
        );
        (bool Accepted, bool Right)[] known =
        [
            .. byStored[true].Select(each => (each.Found.Accepted, Names(each.Found, each.Cue))),
        ];
        Classification[] strangers = [.. byStored[false].Select(each => each.Found), .. negatives];

        static string[] Row(string name, int count, int of) =>
            [name, of > 0 ? $"{100.0 * count / of:F1}" : "-", $"{count} of {of}"];

        terminal.Table([
            ["outcome", "percent", "cues"],
            Row("right", known.Count(each => each.Right), known.Length),
            Row("accepted and right", known.Count(each => each.Accepted && each.Right), known.Length),
            Row("accepted and wrong", known.Count(each => each.Accepted && !each.Right), known.Length),
            Row("strangers accepted", strangers.Count(answer => answer.Accepted), strangers.Length),
        ]);
        terminal.Result();
        if (strangers.Length == 0)
        {
            terminal.Notice("To count the strangers that are accepted, give some with --negatives.");
        }
    }

    /// <summary>The answers are the cues', and then the negatives', for which only acceptance is a mistake.</summary>
    private void DrawMistakes(Mistake[] answers, string path, OutputFiles files)
    {
        if (answers.All(each => each.Cue.Picture != null))
        {
            bool IsMistake(Mistake each, int index) =>
                index < cues.Count && _labels.Contains(each.Cue.Label)
                    ? !each.Found.Accepted || !Names(each.Found, each.Cue)
                    : each.Found.Accepted;

            files.AddText(path, [new MistakeSheet(judge.Runtime).Draw([.. answers.Where(IsMistake)])]);
            terminal.Notice($"Writing {path}.");
        }
    }

    private void ReportAcceptance(Classification[] found, string stem, OutputFiles files)
    {
        bool IsRight(int cue) => Names(found[cue], cues[cue]);
        double Share(Func<int, bool> holds) => Enumerable.Range(0, cues.Count).Average(cue => holds(cue) ? 1 : 0);
        terminal.Result(
            $"Accepted: {100 * Share(cue => found[cue].Accepted):F1}% of the cues. Accepted with the wrong label: "
                + $"{100 * Share(cue => found[cue].Accepted && !IsRight(cue)):F1}%."
        );

        double lowest = Math.Min(found.Min(answer => answer.Similarity), judge.Runtime.Threshold);
        double[] thresholds =
        [
            .. Enumerable
                .Range(0, Thresholds + 1)
                .Select(step => Math.Round(double.Lerp(lowest, 1, (double)step / Thresholds), 5)),
        ];
        double[] accepted = [.. thresholds.Select(threshold => Share(cue => found[cue].Similarity >= threshold))];
        double[] wrong =
        [
            .. thresholds.Select(threshold => Share(cue => found[cue].Similarity >= threshold && !IsRight(cue))),
        ];
        files.AddText(
            stem + ".csv",
            [
                PlainText.CsvRow("threshold", "accepted", "wrongly_accepted"),
                .. thresholds.Select((threshold, i) => PlainText.CsvRow(threshold, accepted[i], wrong[i])),
            ]
        );
        files.AddText(
            stem + ".svg",
            Plot.Shares(
                $"Acceptance (the model's threshold is {judge.Runtime.Threshold:F3})",
                "threshold (similarity, -1 to 1)",
                thresholds,
                [new("accepted", accepted), new("wrongly accepted", wrong, Color: 1)]
            )
        );
        terminal.Notice($"Writing {stem}.csv and {stem}.svg.");
    }
}
