using System.CommandLine;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class TrainCommand : ToolCommand
{
    private readonly InputFlags _inputFlags = new();
    private readonly TrainFlags _flags = new();
    private readonly Option<string> _output = Flags.Output("MODEL", "The .qrpnn file to write.");
    private readonly Argument<string[]> _inputs = new("INPUT")
    {
        Description =
            "Pictures, recordings (.csv, .tsv, .txt), folders of them, .npy, .npz, CIFAR-10 .bin or MNIST's idx files.",
        Arity = ArgumentArity.OneOrMore,
    };

    public TrainCommand(Terminal terminal)
        : base(
            terminal,
            "train",
            "Trains a model. But for --encoding, the first value of each choice is the default.",
            "train icons -o icons.qrpnn --encoding auto --size 32x32",
            "train gestures -o gestures.qrpnn --accel --split --rate 100"
        )
    {
        Add(_inputs);
        AddAll([_output, .. _flags.Options, .. _inputFlags.Options]);
    }

    protected override void Run(ParseResult args)
    {
        string[] inputs = args.GetRequiredValue(_inputs);
        string path = args.GetRequiredValue(_output);
        InputSettings asked = _inputFlags.Read(args);
        PictureOptions options = _flags.Read(args, asked);
        string[] negatives = _flags.Negatives(args);
        string? values = _flags.Values(args);
        Trainer.CheckPerLabel(options with { Values = values is null ? null : [] });
        using var files = new OutputFiles(
            InputFiles.Everything([.. inputs, .. negatives, .. new[] { values }.OfType<string>()]),
            Terminal
        );
        files.Check(path);
        if (InputFiles.KindOf(path) != InputKind.Unknown)
        {
            throw new UserError(
                $"{path}: this is the name of a picture or a data file. Give -o a name that ends in .qrpnn."
            );
        }

        InputSettings settings = _flags.Settings(args, asked) with
        {
            Budget = new(options.Weights, !options.AsInPaper && options.Pictures != KeptPictures.None)
            {
                StoresEach = options.PerLabel is null,
            },
        };
        List<Sample> samples = SampleReader.Read(inputs, settings, Terminal);
        _flags.CheckEncoding(args, samples[0]);
        options = options with
        {
            Values = values is null ? null : Inputs.Arrays.ValuesFile.Read(values, samples.Count),
        };
        TrainingOptions chosen =
            samples[0].Encoding.IsRecording && options.PerLabel is null ? _flags.ForGestures(args, options) : options;
        TrainingResult result = new Trainer(chosen, new(Terminal) { OnNotice = Terminal.Notice }).Train(
            samples,
            negatives.Length > 0 ? trained => ReadNegatives(negatives, settings.ForCuesOf(trained)) : null
        );

        TrainedModel model = result.Model;
        IReadOnlyList<string> warnings =
        [
            .. _flags.Ignored(args, model.Data),
            .. result.Warnings.Select(warning => warning.Message),
        ];
        files.Add(path, model.Save);
        files.Commit();
        warnings.ToList().ForEach(Terminal.Warning);
        Summarize(model.Data, options, path);
    }

    /// <summary>--skip and --take choose among the memories, so they do not apply here.</summary>
    private List<Sample> ReadNegatives(string[] paths, InputSettings settings) =>
        SampleReader.Read(
            paths,
            settings with
            {
                LabelKey = null,
                Skip = 0,
                Take = int.MaxValue,
                Search = Trainer.NegativesSearch,
                KeepsOriginals = false,
                NeedsTimes = true,
            },
            Terminal
        );

    private void Summarize(ModelData model, TrainingOptions options, string path)
    {
        if (model.Excitation != Excitation.Identity && options.Network.Sharpness is null)
        {
            Terminal.Notice($"Chose sharpness {model.Sharpness} from the memories.");
        }

        if (model.Codec.IsNarrow)
        {
            Terminal.Notice(
                $"Rounding to {Names.Of(model.WeightType)} moved a neuron by at most {model.RoundingError:G2}."
            );
        }

        if (model.Warps)
        {
            Terminal.Notice($"Spotting: {InspectCommand.DescribeSpotting(model)}.");
        }

        if (options.AsInPaper)
        {
            Terminal.Notice(
                "For cues from real cameras and sensors, and for a measured threshold, train with --encoding auto."
            );
        }

        Terminal.Result($"{path}: {InspectCommand.DescribeShape(model)}; {InspectCommand.DescribeNetwork(model)}.");
    }
}
