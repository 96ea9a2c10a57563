using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Pictures;
using EmbeddedQrpnn.Tool.Plots;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>Recall against noise on a model's own memories.</summary>
internal sealed class NoiseEvaluation(Judge judge, Terminal terminal)
{
    private readonly Picture[] _pictures =
        judge.Model.Encoding is ImagePatterns ? PixelPeers.PicturesOf(judge.Runtime) : [];

    public void Run(int trials, int seed, string title, string stem, OutputFiles files)
    {
        files.Check(stem + ".csv");
        files.Check(stem + ".svg");
        (string axis, double highest) =
            judge.Model.Encoding is ImagePatterns
                ? (Noise.GaussianAxis, 1)
                : (Noise.Axis(judge.Model.Algebra), judge.Model.Algebra == Algebra.Bipolar ? 0.5 : 1);
        double[] levels = Noise.Levels(highest, 10);
        Trial[] all = terminal.InParallel("recalling", levels.Length * trials, index =>
            Attempt(levels[index / trials], Noise.Seeded(seed, index))
        );
        Trial[][] byLevel = [.. all.Chunk(trials)];
        double[] network = [.. byLevel.Select(level => level.Average(trial => trial.IsRight ? 1 : 0))];
        double[] nearest =
        [
            .. byLevel.Select(level => level.Average(trial => trial.Verdict.Nearest == trial.Memory ? 1 : 0)),
        ];

        files.AddText(
            stem + ".csv",
            [
                PlainText.CsvRow("noise", "recall", "nearest_neighbour"),
                .. levels.Select((level, i) => PlainText.CsvRow(level, network[i], nearest[i])),
            ]
        );
        files.AddText(
            stem + ".svg",
            Plot.Probability(
                $"Recall of {title}",
                axis,
                levels,
                [new("this model", network), new("nearest neighbour", nearest, Dashed: true, Color: 1)]
            )
        );
        terminal.Result($"Share of {trials} cues that led back to their memory. Noise: {axis}.");
        terminal.Table([
            ["noise", "this model", "nearest neighbour"],
            .. levels.Select((level, i) => new[] { $"{level:F2}", $"{network[i]:F3}", $"{nearest[i]:F3}" }),
        ]);
        terminal.Result();
        ListConfusions(all);

        // Past the noise that the model copes with, a cue is a stranger itself.
        Trial[] workable =
        [
            .. byLevel.Where((_, i) => network[i] >= 0.95 && levels[i] <= highest / 2).SelectMany(level => level),
        ];
        terminal.Result(
            Judge.SuggestMinimum(
                workable.Where(trial => trial.IsRight).Select(trial => trial.Verdict),
                workable.Select(trial => trial.Verdict)
            )
        );
        terminal.Notice($"Writing {stem}.csv and {stem}.svg.");
    }

    private Trial Attempt(double level, Random random)
    {
        int memory = random.Next(judge.Model.Memories);
        double[] cue = judge.Model.Encoding is ImagePatterns pictures
            ? Noise.Gaussian(_pictures[memory], level, random).Encode(pictures)
            : Noise.Corrupt(judge.Memories[memory], judge.Model.Algebra, level, random);
        return new(memory, judge.Try(cue, other => other == memory));
    }

    private void ListConfusions(Trial[] trials)
    {
        string[] labels = judge.Model.Labels;
        string[] pairs =
        [
            .. trials
                .Where(trial => trial.Verdict.Recalled >= 0 && !trial.IsRight)
                .CountBy(trial => (trial.Memory, trial.Verdict.Recalled))
                .OrderByDescending(pair => pair.Value)
                .Take(5)
                .Select(pair =>
                    $"  {MemoryNames.Of(labels, pair.Key.Memory)} came back as "
                    + $"{MemoryNames.Of(labels, pair.Key.Recalled)}: {pair.Value}"
                ),
        ];
        terminal.Result(pairs.Length == 0 ? "No memory was confused with another." : "Most often confused:");
        pairs.ToList().ForEach(terminal.Result);
        terminal.Result();
    }

    private sealed record Trial(int Memory, Verdict Verdict)
    {
        public bool IsRight => Verdict.Recalled == Memory;
    }
}
