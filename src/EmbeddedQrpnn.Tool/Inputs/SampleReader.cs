using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs.Arrays;
using EmbeddedQrpnn.Tool.Inputs.Recordings;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Reads files of every kind as patterns of one shape.</summary>
internal sealed partial class SampleReader(InputSettings settings, Terminal terminal)
{
    private readonly List<Sample> _samples = [];
    private readonly List<string> _resized = [];
    private readonly LabelSpellings _spellings = new(settings.Model?.Labels ?? []);

    /// <summary>Encodes picture cues as a device would, which takes the memories.</summary>
    private readonly Lazy<QrpnnModel> _model = new(() => new(settings.Model!, screen: false));

    private bool _hasWarnedOfDepth;

    private bool ReadsCues => settings.Model != null;

    public static List<Sample> Read(IReadOnlyList<string> paths, InputSettings settings, Terminal terminal) =>
        new SampleReader(settings, terminal).ReadAll(paths);

    private List<Sample> ReadAll(IReadOnlyList<string> paths)
    {
        List<InputFile> files = InputFiles.Find(paths, settings, terminal);
        if (settings.LabelKey != null && !files.Any(ArrayFiles.IsArchive))
        {
            throw new UserError(
                "--label-key names an array of a .npz file, and no input is one. Leave it out, or see --label-by."
            );
        }

        int toCome = files.Count(SurelyHoldsAPattern);
        foreach ((int index, InputFile file) in files.Index())
        {
            terminal.Report($"reading file {index + 1} of {files.Count}");
            toCome -= SurelyHoldsAPattern(file) ? 1 : 0;
            foreach (Sample sample in ReadFile(file))
            {
                Check(sample, toCome);
                _samples.Add(sample with { Label = _spellings.Of(sample.Label) });
            }
        }

        StreamChecks.Tell(
            [.. _samples.Where(sample => sample.Recording != null).Select(sample => (sample.Name, sample.Recording!))],
            settings,
            terminal
        );
        Mention(_resized, $"resized to {settings.Size?.Width}x{settings.Size?.Height}");

        return _samples.Count > 0
            ? _samples
            : throw new UserError($"{paths[0]}: no pattern was read. Check the files, and --skip if you gave it.");
    }

    private bool SurelyHoldsAPattern(InputFile file) =>
        file.Kind == InputKind.Picture || (file.Kind == InputKind.Npy && settings.Skip == 0);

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
                    + $"Give cues like its memories, or a .npy file of {Samples.Shape(model.Algebra, model.Neurons)}."
            );
        }

        return file.Kind switch
        {
            InputKind.Picture => [FromPicture(file, null, file.Label, ReadPicture(file.Path))],
            InputKind.Cifar => CifarFile
                .Read(file.Path, settings)
                .Select(record => FromPicture(file, record.Position, record.Class, record.Picture)),
            InputKind.Idx => IdxFile
                .Read(file.Path, settings)
                .Select(record => FromPicture(file, record.Position, record.Class, record.Picture)),
            InputKind.Npy => ArrayFiles
                .Open(file, settings, terminal)
                .SelectMany(array =>
                    new ArrayPatterns(array.Source, array.Values, settings, terminal).Read(array.Labels, FromPicture)
                ),
            _ => ReadRecording(file),
        };
    }

    private Picture ReadPicture(string path)
    {
        int? shrunkSide = settings is { Size: (int width, int height), KeepsOriginals: false }
            ? Math.Max(width, height)
            : null;
        (Picture picture, bool lostLevels) = PictureFile.Read(path, settings.Size != null, shrunkSide);

        // Training may yet fail on such pictures, so this cannot wait.
        if (lostLevels && !_hasWarnedOfDepth)
        {
            _hasWarnedOfDepth = true;
            terminal.Warning(
                $"{path}: the picture has a depth of 16 bits but uses only the low ones, and just the high 8 are read, so it is "
                    + "nearly black. Scale it and its like to the full range: for 10 bits, multiply by 64, and for 12, by 16."
            );
        }

        return picture;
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

    private Sample FromRecording(InputFile file, Recording recording) =>
        Samples.OfRecording(
            Samples.Named(file.Path, null, file.Label),
            recording,
            settings.Motion,
            settings.Samples,
            ReadsCues,
            settings.Model?.Pace
        ) with
        {
            Recording = settings.NeedsTimes || settings.Accel ? recording : null,
        };

    private Sample FromPicture(InputFile file, long? position, string label, Picture picture)
    {
        (int width, int height) = settings.Size ?? (picture.Width, picture.Height);
        if ((width, height) != (picture.Width, picture.Height))
        {
            _resized.Add(file.Path);
        }

        Sample named = Samples.Named(file.Path, position, label);
        return settings.Model?.Encoding is ImagePatterns
            ? Samples.OfCue(named, picture, _model.Value, settings.Search)
            : Samples.OfPicture(named, picture, new(width, height, settings.Mapping), settings.KeepsOriginals);
    }

    /// <summary>Memories have one size, so the first shows whether those still to come will fit.</summary>
    private void Check(Sample sample, int toCome)
    {
        if (settings.Model is ModelData model)
        {
            Samples.RequireCueOf(model, sample);
            return;
        }

        Samples.RequireSameShape(_samples.FirstOrDefault(sample), sample);
        settings.Budget.Check(
            sample.Name,
            _samples.Count + 1 + toCome,
            sample.Neurons,
            sample.Algebra,
            sample.IsPicture
        );
    }

    private void Mention(List<string> paths, string what)
    {
        if (paths.Count > 0)
        {
            terminal.Notice($"{paths[0]}{(paths.Count > 1 ? $" and {paths.Count - 1} more" : "")}: {what}.");
        }
    }
}
