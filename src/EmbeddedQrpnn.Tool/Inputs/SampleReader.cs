using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Images;
using EmbeddedQrpnn.Tool.Inputs.Recordings;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Reads files of every kind as patterns of one shape.</summary>
internal sealed class SampleReader(InputSettings settings, Terminal terminal)
{
    private readonly List<Sample> _samples = [];
    private readonly List<string> _resized = [];

    /// <summary>Encodes image cues as a device would, which takes the memories.</summary>
    private readonly Lazy<QrpnnModel> _model = new(() => new(settings.Model!, screen: false));

    private bool ReadsCues => settings.Model != null;

    public static List<Sample> Read(IReadOnlyList<string> paths, InputSettings settings, Terminal terminal) =>
        new SampleReader(settings, terminal).ReadAll(paths);

    private List<Sample> ReadAll(IReadOnlyList<string> paths)
    {
        List<InputFile> files = InputFiles.Find(paths, settings, terminal);
        foreach ((int index, InputFile file) in files.Index())
        {
            terminal.Report($"reading file {index + 1} of {files.Count}");
            foreach (Sample sample in ReadFile(file))
            {
                Check(sample);
                _samples.Add(sample);
            }
        }

        Mention(_resized, $"resized to {settings.Size?.Width}x{settings.Size?.Height}");

        return _samples.Count > 0
            ? _samples
            : throw new UserError($"{paths[0]}: no pattern was read. Check the files, and --skip if you gave it.");
    }

    private IEnumerable<Sample> ReadFile(InputFile file)
    {
        if (
            settings.Model is ModelData model
            && file.Kind != InputKind.Npy
            && (
                file.Kind == InputKind.Recording
                    ? model.Encoding is not OrientationPatterns
                    : model.Encoding is not ImagePatterns
            )
        )
        {
            throw new UserError(
                $"{file.Path}: the model was not trained on this kind of input. "
                    + $"Give cues like its memories, or a .npy file of {Shape(model.Algebra, model.Neurons)}."
            );
        }

        return file.Kind switch
        {
            InputKind.Image => [FromPicture(file, null, file.Label, ImageFile.Read(file.Path, settings.Size != null))],
            InputKind.Cifar => CifarFile
                .Read(file.Path, settings)
                .Select(record => FromPicture(file, record.Position, record.Class, record.Picture)),
            InputKind.Idx => IdxFile
                .Read(file.Path, settings)
                .Select(record => FromPicture(file, record.Position, record.Class, record.Picture)),
            InputKind.Npy => NpyPatterns.Read(file, settings, terminal, FromPicture),
            _ => ReadRecording(file),
        };
    }

    private Sample[] ReadRecording(InputFile file)
    {
        try
        {
            float[] readings = RecordingFile.Read(file.Path, settings, terminal),
                pattern = new float[4 * settings.Samples];
            return
                OrientationEncoding.Encode(
                    readings,
                    readings.Length / 4,
                    pattern,
                    settings.Motion.Resampling,
                    settings.Motion.Frame
                ) || ReadsCues
                ?
                [
                    new(
                        file.Path,
                        null,
                        file.Label,
                        Algebra.Quaternion,
                        settings.Motion,
                        Array.ConvertAll(pattern, value => (double)value)
                    ),
                ]
                : throw new UserError(
                    $"{file.Path}: every reading is empty or zero. Remove the file, or check --columns."
                );
        }
        catch (NoTableError) when (file.WasListed && file.Path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase))
        {
            terminal.Notice($"{file.Path}: passed over, since it holds no table of numbers.");
            return [];
        }
    }

    private Sample FromPicture(InputFile file, long? position, string label, Picture picture)
    {
        (int width, int height) = settings.Size ?? (picture.Width, picture.Height);
        if ((width, height) != (picture.Width, picture.Height))
        {
            _resized.Add(file.Path);
        }

        var encoding = new ImagePatterns(width, height, settings.Mapping);
        var sample = new Sample(file.Path, position, label, Algebra.Quaternion, encoding, [])
        {
            Picture = picture.Resized(width, height),
            Original = settings.KeepsOriginals ? picture : null,
        };
        if (settings.Model?.Encoding is not ImagePatterns)
        {
            return sample with { Pattern = sample.Picture.Encode(encoding) };
        }

        float[] cue = new float[4 * width * height];
        FrameOffset offset = _model.Value.Encode(sample.Picture.Frame, cue, settings.Search);
        return sample with { Pattern = Array.ConvertAll(cue, value => (double)value), Offset = offset };
    }

    private void Check(Sample sample)
    {
        if (settings.Model is ModelData model)
        {
            if (
                (sample.Algebra, sample.Neurons) != (model.Algebra, model.Neurons)
                || (sample.IsImage && model.Encoding is not ImagePatterns)
            )
            {
                throw new UserError(
                    $"{sample.Name}: this is {Describe(sample)}, and the model takes "
                        + $"{Shape(model.Algebra, model.Neurons)}. Give cues like its memories."
                );
            }

            return;
        }

        Sample first = _samples.FirstOrDefault(sample);
        PatternSet.CheckSizes(sample.Neurons, _samples.Count + 1, sample.Algebra);
        if ((sample.Algebra, sample.Neurons, sample.Encoding) != (first.Algebra, first.Neurons, first.Encoding))
        {
            string remedy =
                sample.IsImage && first.Encoding is ImagePatterns image
                    ? $"Bring them to one size with --size WxH, for example --size {image.Width}x{image.Height}."
                    : "A model stores patterns of one kind and length: train them separately.";
            throw new UserError(
                $"{sample.Name} is {Describe(sample)}, but {first.Name} is {Describe(first)}. {remedy}"
            );
        }
    }

    private void Mention(List<string> paths, string what)
    {
        if (paths.Count > 0)
        {
            terminal.Notice($"{paths[0]}{(paths.Count > 1 ? $" and {paths.Count - 1} more" : "")}: {what}.");
        }
    }

    private static string Describe(Sample sample) =>
        sample.Encoding switch
        {
            ImagePatterns image => $"a {image.Width}x{image.Height} image",
            OrientationPatterns => "a recording",
            _ => Shape(sample.Algebra, sample.Neurons),
        };

    private static string Shape(Algebra algebra, int neurons) => $"{neurons} {Names.Of(algebra)} neurons";
}
