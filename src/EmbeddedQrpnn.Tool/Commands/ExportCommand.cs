using System.CommandLine;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class ExportCommand : ToolCommand
{
    private readonly Argument<string> _model = Flags.Model();
    private readonly Option<string> _output = Flags.Output("FILE", "The device image to write.");

    public ExportCommand(Terminal terminal)
        : base(
            terminal,
            "export",
            "Writes a device image that a [QrpnnMemory] type loads at run time.",
            "export gestures.qrpnn -o gestures.image"
        )
    {
        Add(_model);
        Add(_output);
    }

    protected override void Run(ParseResult args)
    {
        string modelPath = args.GetRequiredValue(_model),
            path = args.GetRequiredValue(_output);
        using var files = new OutputFiles([modelPath], Terminal);
        files.Check(path);
        TrainedModel model = ModelFile.Read(modelPath);
        try
        {
            byte[] image = model.ToDeviceImage();
            files.Add(path, stream => stream.Write(image));
            files.Commit();
            Terminal.Result(
                $"{path}: {image.Length:N0} bytes. It loads into a type with this shape, or with a larger capacity:"
            );
        }
        catch (TrainingException error)
        {
            throw new UserError($"{modelPath}: {error.Message}");
        }

        ModelData data = model.Data;
        if (data.Acceptance.Length > 0)
        {
            Terminal.Notice(
                $"A learning memory sets its own thresholds. To use this model's, give Classify {data.Acceptance[0]:F3}."
            );
        }

        if (data.Pace.Length > 0)
        {
            Terminal.Notice(
                "A learning memory tells motion from rest by its own rule. For slow gestures or holds, compile the model in."
            );
        }

        Contracts.ModelSpec spec = DeviceExport.Describe(data);
        string shape =
            spec.Encoding == InputEncoding.Raw
                ? $"neurons: {data.Neurons}, capacity: {data.Memories}, Algebra = Algebra.{data.Algebra}"
                : $"InputEncoding.{spec.Encoding}, capacity: {data.Memories}";
        string size = spec.ImageWidth > 0 ? $", ImageWidth = {spec.ImageWidth}, ImageHeight = {spec.ImageHeight}" : "";
        Terminal.Result(
            $"[QrpnnMemory({shape}{size}, Excitation = Excitation.{data.Excitation}"
                + (data.Excitation == Excitation.Identity ? ")]" : $", Sharpness = {data.Sharpness})]")
        );
    }
}
