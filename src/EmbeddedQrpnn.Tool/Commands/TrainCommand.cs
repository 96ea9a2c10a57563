using System.CommandLine;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Recipes;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class TrainCommand : ToolCommand
{
    private readonly InputFlags _inputFlags = new();
    private readonly TrainFlags _flags = new();
    private readonly Option<string> _output = Flags.Output("MODEL", "The .qrpnn file to write.");
    private readonly Argument<string[]> _inputs = new("INPUT")
    {
        Description =
            "Images, recordings (.csv, .tsv, .txt), folders of them, .npy, .npz, CIFAR-10 .bin or MNIST's idx files.",
        Arity = ArgumentArity.OneOrMore,
    };

    public TrainCommand(Terminal terminal)
        : base(
            terminal,
            "train",
            "Trains a model. But for --encoding, the first value of each choice is the default.",
            "train icons -o icons.qrpnn --encoding auto --size 32x32",
            "train gestures -o gestures.qrpnn --encoding auto --weights int16"
        )
    {
        Add(_inputs);
        AddAll([_output, .. _flags.Options, .. _inputFlags.Options]);
    }

    protected override void Run(ParseResult args)
    {
        string[] inputs = args.GetRequiredValue(_inputs);
        string path = args.GetRequiredValue(_output);
        TrainingRequest request = _flags.Request(args);
        using var files = new OutputFiles(
            InputFiles.Everything([.. inputs, .. request.Negatives, .. new[] { request.Values }.OfType<string>()]),
            Terminal
        );
        files.Check(path);
        if (InputFiles.KindOf(path) != InputKind.Unknown)
        {
            throw new UserError(
                $"{path}: this is the name of an image or a data file. Give -o a name that ends in .qrpnn."
            );
        }

        InputSettings settings = _flags.Settings(args, _inputFlags.Read(args)) with
        {
            Budget = new(request.Weights, request.Encoding != null && !request.NoPictures),
        };
        TrainedModel model = new Trainer(request, settings, Terminal).Train(
            SampleReader.Read(inputs, settings, Terminal)
        );
        Terminal.Report("checking recall, and writing the model");
        IReadOnlyList<string> warnings = [.. _flags.Ignored(args, model.Data), .. model.Warnings];
        files.Add(path, model.Save);
        files.Commit();
        warnings.ToList().ForEach(Terminal.Warning);
        Summarize(model.Data, request, path);
    }

    private void Summarize(ModelData model, TrainingRequest request, string path)
    {
        if (model.Excitation != Excitation.Identity && request.Network.Sharpness is null)
        {
            Terminal.Notice($"Chose sharpness {model.Sharpness} from the memories.");
        }

        if (model.Codec.IsNarrow)
        {
            Terminal.Notice(
                $"Rounding to {Names.Of(model.WeightType)} moved a neuron by at most {model.RoundingError:G2}."
            );
        }

        if (request.Encoding is null)
        {
            Terminal.Notice(
                "For cues from real cameras and sensors, and for a measured threshold, train with --encoding auto."
            );
        }

        Terminal.Result($"{path}: {InspectCommand.DescribeShape(model)}; {InspectCommand.DescribeNetwork(model)}.");
    }
}
