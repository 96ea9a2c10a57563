using System.CommandLine;
using EmbeddedQrpnn.Tool.Evaluation;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class EvaluateCommand : ToolCommand
{
    private const int DefaultTrials = 200,
        CopiesPerPicture = 4,
        MostDefaultCopies = 1200;

    private readonly InputFlags _inputFlags = new();
    private readonly Option<int?> _search = Flags.Search();
    private readonly Argument<string> _model = Flags.Model();
    private readonly Argument<string[]> _inputs = new("INPUT")
    {
        Description = "Labelled cues, as for train. Without any, the memories are damaged.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _output = Flags.Output(
        "FOLDER",
        "Where to write the tables and plots (default: the current folder).",
        required: false
    );
    private readonly Option<int?> _trials = Flags.Whole(
        "--trials",
        "Cues for each noise level (default 200) and each damage (default 4 a picture).",
        1,
        1_000_000
    );
    private readonly Option<int?> _seed = Flags.Seed();
    private readonly Option<double?> _minSimilarity = Flags.MinSimilarity();

    private readonly Option<string[]> _negatives = new("--negatives")
    {
        Description = "With labelled cues, inputs of nothing that is stored. It counts those that are accepted.",
        HelpName = "INPUT...",
        AllowMultipleArgumentsPerToken = true,
    };

    public EvaluateCommand(Terminal terminal)
        : base(
            terminal,
            "evaluate",
            "Measures recall against damage, or accuracy on labelled cues, beside plain methods.",
            "evaluate icons.qrpnn",
            "evaluate gestures.qrpnn held-out-takes"
        )
    {
        Add(_model);
        Add(_inputs);
        AddAll([_output, _trials, _seed, _search, _minSimilarity, _negatives, .. _inputFlags.Options]);
    }

    protected override void Run(ParseResult args)
    {
        string modelPath = args.GetRequiredValue(_model);
        string[] inputs = args.GetValue(_inputs) ?? [],
            negatives = args.GetValue(_negatives) ?? [];
        if (inputs.Length == 0 && negatives.Length > 0)
        {
            throw new UserError(
                "--negatives goes with labelled cues. Give those first: evaluate MODEL CUES --negatives OTHERS."
            );
        }

        string? folder = args.GetValue(_output) is string output ? OutputFiles.Folder(output) : null;
        TrainedModel model = ModelFile.Read(modelPath);
        var judge = new Judge(model, args.GetValue(_minSimilarity));
        using var files = new OutputFiles([modelPath, .. InputFiles.Everything([.. inputs, .. negatives])], Terminal);
        string stem = Path.Combine(folder ?? "", PlainText.ForFileName(Path.GetFileNameWithoutExtension(modelPath)));
        if (inputs.Length == 0)
        {
            DamageMemories(judge, args, Path.GetFileName(modelPath), stem, files);
        }
        else
        {
            InputSettings settings = _inputFlags.Read(args).ForCuesOf(model.Data) with
            {
                Search = args.GetValue(_search) ?? 0,
            };
            var evaluation = new LabelledEvaluation(judge, SampleReader.Read(inputs, settings, Terminal), Terminal)
            {
                Negatives =
                    negatives.Length > 0
                        ? SampleReader.Read(negatives, settings with { LabelKey = null }, Terminal)
                        : [],
            };
            evaluation.Run(args.GetValue(_minSimilarity), settings.Search, stem, saveConfusion: folder != null, files);
        }

        files.Commit();
    }

    private void DamageMemories(Judge judge, ParseResult args, string title, string stem, OutputFiles files)
    {
        int? trials = args.GetValue(_trials);
        int seed = args.GetValue(_seed) ?? 1;
        if (judge.Model.Encoding is ImagePatterns && !judge.Runtime.HasPictures)
        {
            throw new UserError(
                $"{title}: the model has no pictures to damage. Give labelled cues, or train without --no-pictures."
            );
        }

        if (judge.Model is { Encoding: ImagePatterns, IsHopfield: false })
        {
            int copies = Math.Clamp(CopiesPerPicture * judge.Model.Memories, DefaultTrials, MostDefaultCopies);
            new DamageEvaluation(judge.Runtime, Terminal).Run(trials ?? copies, seed, stem + "-damage.csv", files);
        }

        new NoiseEvaluation(judge, Terminal).Run(trials ?? DefaultTrials, seed, title, stem + "-recall", files);
    }
}
