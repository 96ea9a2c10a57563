using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>
/// How often each kind of damage leads back to its own picture, beside the peers on the raw pictures.
/// </summary>
internal sealed class DamageEvaluation(QrpnnModel model, Terminal terminal)
{
    private static readonly string[] Methods =
    [
        "this model",
        "cross-correlation",
        "nearest pixels",
        "this model, accepted and right",
        "this model, accepted and wrong",
    ];

    private readonly Picture[] _pictures = PixelPeers.PicturesOf(model);

    public void Run(int trials, int seed, string csvPath, OutputFiles files)
    {
        files.Check(csvPath);
        double[][] shares = Measure(trials, seed);
        string[] header = ["method", .. Damage.All.Select(damage => damage.Name), "mean"];
        double[][] rows = [.. shares.Select(row => (double[])[.. row, row.Average()])];
        files.AddText(
            csvPath,
            [
                PlainText.CsvRow(header),
                .. rows.Select((row, method) => PlainText.CsvRow([Methods[method], .. row.Cast<object>()])),
            ]
        );
        terminal.Result(
            $"Percent of {trials} damaged pictures that led back to their own. "
                + "Each method searches 2 pixels for shifted, and 1 for camera."
        );
        terminal.Table([
            header,
            .. rows.Select((row, method) => row.Select(share => $"{100 * share:F1}").Prepend(Methods[method])),
        ]);
        terminal.Result();
    }

    /// <summary>The share of the cues that each row counts, for each damage.</summary>
    public double[][] Measure(int trials, int seed)
    {
        var peers = new PixelPeers(_pictures);
        bool[][][] counted =
        [
            .. Damage.All.Select(
                (damage, kind) => terminal.InParallel(damage.Name, trials, trial => Try(damage, kind, trial))
            ),
        ];
        return
        [
            .. Methods.Select(
                (_, method) => counted.Select(kind => kind.Average(trial => trial[method] ? 1 : 0)).ToArray()
            ),
        ];

        bool[] Try(Damage damage, int kind, int trial)
        {
            int memory = (int)((long)trial * _pictures.Length / trials);
            Picture cue = damage.Apply(_pictures[memory], Noise.Seeded(seed, (trial * Damage.All.Length) + kind));
            float[] pattern = new float[model.PatternLength];
            model.Encode(cue.Frame, pattern, damage.Search);
            Classification found = model.Classify(pattern);
            bool isRight = found.Label == model.LabelOf(memory);
            return
            [
                Recall(pattern) == memory,
                peers.MostCorrelated(cue, damage.Search) == memory,
                peers.Nearest(cue, damage.Search) == memory,
                found.Accepted && isRight,
                found.Accepted && !isRight,
            ];
        }
    }

    private int Recall(float[] cue)
    {
        RecallResult result = model.Recall(cue, new float[cue.Length]);
        return result.Status == RecallStatus.Recalled ? result.Index : -1;
    }
}
