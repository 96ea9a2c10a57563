using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Images;
using EmbeddedQrpnn.Tool.Inputs.Arrays;
using EmbeddedQrpnn.Tool.Inputs.Recordings;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Reads files of every kind as patterns of one shape.</summary>
internal sealed partial class SampleReader(InputSettings settings, Terminal terminal)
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
        int toCome = files.Count(SurelyHoldsAPattern);
        foreach ((int index, InputFile file) in files.Index())
        {
            terminal.Report($"reading file {index + 1} of {files.Count}");
            toCome -= SurelyHoldsAPattern(file) ? 1 : 0;
            foreach (Sample sample in ReadFile(file))
            {
                Check(sample, toCome);
                _samples.Add(sample);
            }
        }

        Mention(_resized, $"resized to {settings.Size?.Width}x{settings.Size?.Height}");

        return _samples.Count > 0
            ? _samples
            : throw new UserError($"{paths[0]}: no pattern was read. Check the files, and --skip if you gave it.");
    }

    private bool SurelyHoldsAPattern(InputFile file) =>
        file.Kind == InputKind.Image || (file.Kind == InputKind.Npy && settings.Skip == 0);

    private IEnumerable<Sample> ReadFile(InputFile file)
    {
        if (
            settings.Model is ModelData model
            && file.Kind != InputKind.Npy
            && (file.Kind == InputKind.Recording ? !model.Encoding.IsRecording : model.Encoding is not ImagePatterns)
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
            InputKind.Npy => ArrayFiles
                .Open(file, settings)
                .SelectMany(array =>
                    new ArrayPatterns(array.Source, array.Values, settings, terminal).Read(FromPicture)
                ),
            _ => ReadRecording(file),
        };
    }

    private Sample[] ReadRecording(InputFile file)
    {
        try
        {
            return [FromRecording(file, RecordingFile.Read(file.Path, settings, terminal))];
        }
        catch (NoTableError error)
            when (error.LooksLikeProse
                && file.WasListed
                && file.Path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
            )
        {
            Action<string> tell = Notes().IsMatch(Path.GetFileName(file.Path)) ? terminal.Notice : terminal.Warning;
            tell($"{file.Path}: passed over, since it holds no table of numbers.");
            return [];
        }
    }

    [System.Text.RegularExpressions.GeneratedRegex(
        "read.?me|note|licen[cs]e|about|info",
        System.Text.RegularExpressions.RegexOptions.IgnoreCase
    )]
    private static partial System.Text.RegularExpressions.Regex Notes();

    private Sample FromRecording(InputFile file, Recording recording)
    {
        ReadOnlySpan<float> readings = recording.Orientations();
        var released = settings.Motion as OrientationPatterns;
        float[] pattern = new float[4 * (released is null ? MotionEncoding.Neurons : settings.Samples)];
        bool usable = released is null
            ? MotionEncoding.Encode(readings, readings.Length / 4, pattern)
            : OrientationEncoding.Encode(readings, readings.Length / 4, pattern, released.Resampling, released.Frame);
        if (!usable && !ReadsCues)
        {
            throw new UserError($"{file.Path}: every reading is empty or zero. Remove the file, or check --columns.");
        }

        if (released is null && !ReadsCues && pattern[MotionEncoding.TravelAt] == 0)
        {
            throw new UserError(
                $"{file.Path}: the sensor does not turn, so this is no take of a gesture. "
                    + "Remove the file, or give it after --negatives."
            );
        }

        return new(
            file.Path,
            null,
            file.Label,
            Algebra.Quaternion,
            settings.Motion,
            Array.ConvertAll(pattern, value => (double)value)
        )
        {
            Recording = settings.NeedsTimes ? recording : null,
        };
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

        float[] cue = new float[_model.Value.PatternLength];
        FrameOffset offset = _model.Value.Encode(sample.Picture.Frame, cue, settings.Search);
        return sample with { Pattern = Array.ConvertAll(cue, value => (double)value), Offset = offset };
    }

    /// <summary>Memories have one size, so the first shows whether those still to come will fit.</summary>
    private void Check(Sample sample, int toCome)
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

        settings.Budget.Check(sample.Name, _samples.Count + 1 + toCome, sample.Neurons, sample.Algebra, sample.IsImage);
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
            { IsRecording: true } => "a recording",
            _ => Shape(sample.Algebra, sample.Neurons),
        };

    private static string Shape(Algebra algebra, int neurons) => $"{neurons} {Names.Of(algebra)} neurons";
}
