using System.CommandLine;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class TrainCommand : ToolCommand
{
    private readonly InputFlags _inputFlags = new();
    private readonly Argument<string[]> _inputs = new("INPUT")
    {
        Description = "Images, recordings (.csv, .tsv, .txt), folders of them, .npy or CIFAR-10 .bin.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _output = Flags.Output("MODEL", "The .qrpnn file to write.");
    private readonly Option<Rule?> _rule = Flags.Choice<Rule>("--rule", "How the weights come from the memories.");
    private readonly Option<Excitation?> _excitation = Flags.Choice<Excitation>(
        "--excitation",
        "The hidden layer's function."
    );
    private readonly Option<double?> _rho = Flags.Real(
        "--rho",
        "The kernel rule's bound on its multipliers (default 1000).",
        "a number above 0",
        value => value > 0
    );
    private readonly Option<WeightType?> _weights = Flags.Choice<WeightType>(
        "--weights",
        "How the memories are stored."
    );
    private readonly Option<(int, int)?> _size = Flags.Size("Resizes every image.");
    private readonly Option<ColorMapping?> _colors = Flags.Choice<ColorMapping>(
        "--colors",
        "How colours map to angles."
    );
    private readonly Option<int?> _samples = Flags.Whole(
        "--samples",
        "The neurons that a recording becomes (default 32).",
        2,
        Limits.Neurons
    );
    private readonly Option<Resampling?> _resample = Flags.Choice<Resampling>(
        "--resample",
        "Spreads the samples along the rotation travelled, or over time."
    );
    private readonly Option<OrientationFrame?> _frame = Flags.Choice<OrientationFrame>(
        "--orientation",
        "Measures a recording from its mean orientation, or from the sensor's world."
    );
    private readonly Option<string?> _sharpness = Flags.Parsed<string?>(
        "--sharpness",
        "auto|NUMBER",
        "The excitation's alpha, q or L.",
        "auto or a number",
        text => text == "auto" || Flags.Number(text) != null ? text : null
    );

    public TrainCommand(Terminal terminal)
        : base(
            terminal,
            "train",
            "Trains a model. The first value of each choice is the default.",
            "train icons -o icons.qrpnn --size 32x32",
            "train gestures -o gestures.qrpnn --weights int16"
        )
    {
        Add(_inputs);
        AddAll([
            _output,
            _rule,
            _excitation,
            _sharpness,
            _rho,
            _weights,
            _size,
            _colors,
            _samples,
            _resample,
            _frame,
            .. _inputFlags.Options,
        ]);
    }

    protected override void Run(ParseResult args)
    {
        string[] inputs = args.GetRequiredValue(_inputs);
        string path = args.GetRequiredValue(_output);
        using var files = new OutputFiles(InputFiles.Everything(inputs));
        files.Check(path);
        if (InputFiles.KindOf(path) != InputKind.Unknown)
        {
            throw new UserError(
                $"{path}: this is the name of an image or a data file. Give -o a name that ends in .qrpnn."
            );
        }

        var options = new NetworkOptions
        {
            Rule = args.GetValue(_rule) ?? Rule.Projection,
            Excitation = args.GetValue(_excitation) ?? Excitation.Exponential,
            Sharpness = Flags.Number(args.GetValue(_sharpness) ?? "auto"),
            Rho = args.GetValue(_rho) ?? new NetworkOptions().Rho,
        };
        var model = TrainedModel.Train(
            ReadPatterns(args, inputs),
            options,
            args.GetValue(_weights) ?? WeightType.Float32,
            Terminal
        );
        Terminal.Report("writing the model");
        files.Add(path, model.Save);
        files.Commit();
        Summarize(args, model, options, path);
    }

    private PatternSet ReadPatterns(ParseResult args, string[] inputs)
    {
        InputSettings settings = _inputFlags.Read(args);
        List<Sample> samples = SampleReader.Read(
            inputs,
            settings with
            {
                Size = args.GetValue(_size),
                Mapping = args.GetValue(_colors) ?? ColorMapping.Centered,
                Samples = args.GetValue(_samples) ?? settings.Samples,
                Motion = new(
                    args.GetValue(_resample) ?? Resampling.Rotation,
                    args.GetValue(_frame) ?? OrientationFrame.Relative
                ),
            },
            Terminal
        );
        return new(
            samples[0].Algebra,
            [.. samples.Select(sample => sample.Pattern)],
            [.. samples.Select(sample => sample.Label)],
            samples[0].Encoding,
            sources: [.. samples.Select(sample => sample.Name)]
        );
    }

    private void Summarize(ParseResult args, TrainedModel model, NetworkOptions asked, string path)
    {
        ModelData data = model.Data;
        bool sharp = data.Excitation != Excitation.Identity,
            images = data.Encoding is ImagePatterns,
            motion = data.Encoding is OrientationPatterns;
        (Option Flag, bool Applies)[] conditional =
        [
            (_excitation, !data.IsHopfield),
            (_sharpness, sharp),
            (_rho, data.Rule == Rule.Kernel),
            (_size, images),
            (_colors, images),
            (_samples, motion),
            (_resample, motion),
            (_frame, motion),
        ];
        foreach ((Option flag, _) in conditional.Where(entry => !entry.Applies && args.GetResult(entry.Flag) != null))
        {
            Terminal.Warning($"{flag.Name} does not apply to this model and was ignored.");
        }

        model.Warnings.ToList().ForEach(Terminal.Warning);
        if (sharp && asked.Sharpness is null)
        {
            Terminal.Notice($"Chose sharpness {data.Sharpness} from the memories.");
        }

        if (data.WeightType != WeightType.Float32)
        {
            Terminal.Notice(
                $"Rounding to {Names.Of(data.WeightType)} moved a neuron by at most {data.RoundingError:G2}."
            );
        }

        Terminal.Result($"{path}: {InspectCommand.DescribeShape(data)}; {InspectCommand.DescribeNetwork(data)}.");
    }
}
