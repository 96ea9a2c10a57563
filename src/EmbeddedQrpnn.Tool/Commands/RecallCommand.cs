using System.CommandLine;
using System.Text.Json.Nodes;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class RecallCommand : ToolCommand
{
    private readonly InputFlags _inputFlags = new();
    private readonly Argument<string> _model = Flags.Model();
    private readonly Argument<string[]> _cues = Flags.Cues();
    private readonly Option<int?> _search = Flags.Search();
    private readonly Option<string> _output = Flags.Output(
        "OUTPUT",
        "Writes the recalled patterns: .npy, .png, .csv, or a folder with a file for each.",
        required: false
    );
    private readonly Option<bool> _json = Flags.JsonLines("cue");
    private readonly Option<double?> _tolerance = Flags.Real(
        "--tolerance",
        "Stops once an update moves the state less than this (default 1e-6 sqrt(n)).",
        "a number of at least 0",
        value => value >= 0
    );
    private readonly Option<int?> _maxIterations = Flags.Whole(
        "--max-iterations",
        "The most updates to make (default 1000).",
        1
    );
    private readonly Option<double?> _minSimilarity = Flags.MinSimilarity();
    private readonly Option<bool> _plain = new("--plain")
    {
        Description = "Makes every update, instead of stopping once the outcome is proven.",
    };
    private readonly Option<bool> _reference = new("--reference")
    {
        Description = "Runs the float64 network on the stored memories, and writes float64.",
    };

    public RecallCommand(Terminal terminal)
        : base(
            terminal,
            "recall",
            "Restores patterns from noisy or partial cues.",
            "recall icons.qrpnn smudged.png -o restored.png",
            "recall gestures.qrpnn takes --json --min-similarity 0.9"
        )
    {
        Add(_model);
        Add(_cues);
        AddAll([
            _output,
            _json,
            _search,
            _tolerance,
            _maxIterations,
            _minSimilarity,
            _plain,
            _reference,
            .. _inputFlags.Options,
        ]);
    }

    protected override void Run(ParseResult args)
    {
        string modelPath = args.GetRequiredValue(_model);
        string[] paths = args.GetRequiredValue(_cues);
        Flags.RefuseBothOnStandardOutput(args.GetValue(_json), args.GetValue(_output));
        TrainedModel model = ModelFile.Read(modelPath);
        var engine = new Engine(model, args.GetValue(_reference));
        using var files = new OutputFiles([modelPath, .. InputFiles.Everything(paths)], Terminal);
        RecallOutput? output = args.GetValue(_output) is string path
            ? new(path, model.Data, engine.IsFloat64, files)
            : null;

        InputSettings settings = _inputFlags.Read(args).ForCuesOf(model.Data) with
        {
            Search = args.GetValue(_search) ?? 0,
        };
        List<Sample> cues = SampleReader.Read(paths, settings, Terminal);
        var options = new IterationOptions
        {
            Tolerance = args.GetValue(_tolerance),
            MaxIterations = args.GetValue(_maxIterations) ?? Tolerances.DefaultIterations,
            MinSimilarity = args.GetValue(_minSimilarity),
        };
        bool plain = args.GetValue(_plain);
        Recalled[] results = Terminal.InParallel("recalling", cues.Count, index => new Recalled(
            cues[index],
            engine.Recall(cues[index].Pattern, options, plain)
        ));
        output?.Write(results, files);
        files.Commit();

        foreach ((Sample cue, NetworkResult result) in results)
        {
            string? label = model.Data.Labels.ElementAtOrDefault(result.Index);
            Terminal.Result(
                args.GetValue(_json)
                    ? Json(cue, result, label, engine.IsFloat64).WithOffset(cue, settings).ToJsonString()
                    : Line(cue, result, label) + CueOffsets.Describe(cue)
            );
        }
    }

    private static JsonObject Json(Sample cue, NetworkResult result, string? label, bool float64) =>
        new JsonObject
        {
            ["cue"] = cue.Name,
            ["status"] = result.Status.ToString(),
            ["index"] = result.Index,
            ["label"] = label,
            ["iterations"] = result.Iterations,
            ["similarity"] = float64 ? JsonValue.Create(result.Similarity) : JsonValue.Create((float)result.Similarity),
            ["known"] = result.Known,
        };

    private static string Line(Sample cue, NetworkResult result, string? label) =>
        label is null
            ? $"{cue.Name}: {result.Status} (it holds NaN or infinity, or no known neuron)"
            : $"{cue.Name}: {result.Status}{(result.Status == RecallStatus.Recalled ? "" : ", nearest")} {label} "
                + $"(memory {result.Index}, similarity {result.Similarity:F3}, {result.Iterations} "
                + $"iteration{(result.Iterations == 1 ? "" : "s")})";
}
