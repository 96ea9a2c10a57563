using System.CommandLine;
using EmbeddedQrpnn.Tool.Evaluation;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class EvaluateCommand : ToolCommand
{
    private readonly InputFlags _inputFlags = new();
    private readonly Argument<string> _model = Flags.Model();
    private readonly Argument<string[]> _inputs = new("INPUT")
    {
        Description = "Labelled cues, as for train. Without any, noise is added to the memories.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _output = Flags.Output(
        "FOLDER",
        "Where to write the table and the plot (default for the noise curve: the current folder).",
        required: false
    );
    private readonly Option<int?> _trials = Flags.Whole(
        "--trials",
        "Cues at each noise level (default 200).",
        1,
        1_000_000
    );
    private readonly Option<int?> _seed = Flags.Seed();
    private readonly Option<double?> _minSimilarity = Flags.MinSimilarity();

    public EvaluateCommand(Terminal terminal)
        : base(
            terminal,
            "evaluate",
            "Measures recall against noise, or accuracy on labelled cues, beside nearest neighbour.",
            "evaluate icons.qrpnn",
            "evaluate gestures.qrpnn held-out-takes"
        )
    {
        Add(_model);
        Add(_inputs);
        AddAll([_output, _trials, _seed, _minSimilarity, .. _inputFlags.Options]);
    }

    protected override void Run(ParseResult args)
    {
        string modelPath = args.GetRequiredValue(_model);
        string[] inputs = args.GetValue(_inputs) ?? [];
        string? folder = args.GetValue(_output);
        TrainedModel model = ModelFile.Read(modelPath);
        var judge = new Judge(model, args.GetValue(_minSimilarity));
        using var files = new OutputFiles([modelPath, .. InputFiles.Everything(inputs)]);
        string stem = Path.Combine(folder ?? "", PlainText.ForFileName(Path.GetFileNameWithoutExtension(modelPath)));
        if (inputs.Length == 0)
        {
            new NoiseEvaluation(judge, Terminal).Run(
                args.GetValue(_trials) ?? 200,
                args.GetValue(_seed) ?? 1,
                Path.GetFileName(modelPath),
                stem + "-recall",
                files
            );
        }
        else
        {
            List<Sample> cues = SampleReader.Read(inputs, _inputFlags.Read(args).ForCuesOf(model.Data), Terminal);
            new LabelledEvaluation(judge, Terminal).Run(cues, folder is null ? null : stem + "-confusion.csv", files);
        }

        files.Commit();
        Terminal.Result(
            "A sharp network picks what nearest neighbour picks. It adds speed, a restored pattern and a proof, "
                + "not accuracy."
        );
    }
}
