using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Outputs;

internal sealed record Recalled(Sample Cue, NetworkResult Result);

/// <summary>Writes recalled states in the form that the output's name asks for.</summary>
internal sealed class RecallOutput
{
    private readonly string _path,
        _extension;
    private readonly ModelData _model;
    private readonly bool _float64;
    private readonly Lazy<QrpnnModel> _runtime;

    public RecallOutput(string path, ModelData model, bool float64, OutputFiles files)
    {
        (_path, _model, _float64) = (path, model, float64);
        _runtime = new(() => new(model, screen: false));
        _extension = Directory.Exists(path) ? "" : Path.GetExtension(path).ToLowerInvariant();
        _extension =
            _extension == "" && OutputFiles.IsStream(path)
                ? UsualExtension(model.Encoding is ImagePatterns)
                : _extension;
        if (
            _extension is not ("" or ".npy" or ".csv" or ".png")
            || (_extension == ".png" && model.Encoding is not ImagePatterns)
        )
        {
            throw new UserError(
                $"{path}: cannot write this kind of file. Name a .npy or .csv file, a folder, or for a model of "
                    + "pictures a .png file."
            );
        }

        if (_extension != "")
        {
            files.Check(path);
        }
    }

    public void Write(IReadOnlyList<Recalled> results, OutputFiles files)
    {
        if (_extension != "")
        {
            WriteFile(_path, _extension, results, results is [{ Cue.IsAlone: true }], files);
            return;
        }

        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (Recalled result in results)
        {
            string extension = UsualExtension(result.Cue.IsPicture);
            string stem = PlainText.ForFileName(result.Cue.Stem),
                name = stem;
            for (int copy = 2; !taken.Add(name); copy++)
            {
                name = $"{stem}-{copy}";
            }

            WriteFile(Path.Combine(_path, name + extension), extension, [result], alone: true, files);
        }
    }

    private string UsualExtension(bool forImage) =>
        forImage && _runtime.Value.HasPictures ? ".png"
        : _model.Encoding.IsRecording ? ".csv"
        : ".npy";

    private void WriteFile(
        string path,
        string extension,
        IReadOnlyList<Recalled> results,
        bool alone,
        OutputFiles files
    )
    {
        bool asImages = results.All(result => result.Cue.IsPicture) && _runtime.Value.HasPictures;
        if (extension == ".png")
        {
            Picture[] pictures = [.. results.Select(ToPicture)];
            files.Add(path, stream =>
                PictureFile.WritePng(Picture.Sheet(pictures, (int)Math.Ceiling(Math.Sqrt(pictures.Length))), stream)
            );
        }
        else if (extension == ".csv")
        {
            files.AddText(path, CsvRows(results, asImages));
        }
        else
        {
            int[] shape =
                asImages ? PictureShape(results)
                : _model.Algebra == Algebra.Quaternion ? [_model.Neurons, 4]
                : [_model.Neurons];
            string type =
                asImages ? "u1"
                : _model.Algebra == Algebra.Complex ? (_float64 ? "c16" : "c8")
                : (_float64 ? "f8" : "f4");
            files.Add(path, stream =>
                NpyWriter.Write(
                    stream,
                    type,
                    alone ? shape : [results.Count, .. shape],
                    results.SelectMany(result => Values(result, asImages))
                )
            );
        }
    }

    private IEnumerable<string> CsvRows(IReadOnlyList<Recalled> results, bool asImages)
    {
        string[] columns = asImages
            ? ["red", "green", "blue"]
            : _model.Algebra switch
            {
                Algebra.Quaternion => ["w", "x", "y", "z"],
                Algebra.Complex => ["real", "imaginary"],
                _ => ["value"],
            };
        yield return PlainText.CsvRow(["cue", "status", "index", "label", "neuron", .. columns]);
        foreach (Recalled recalled in results)
        {
            NetworkResult result = recalled.Result;
            foreach ((int neuron, double[] values) in Values(recalled, asImages).Chunk(columns.Length).Index())
            {
                yield return PlainText.CsvRow([
                    recalled.Cue.Name,
                    result.Status,
                    result.Index,
                    _model.Labels.ElementAtOrDefault(result.Index),
                    neuron,
                    .. values.Select(value => _float64 ? value : (object)(float)value),
                ]);
            }
        }
    }

    /// <summary>Files put w first; memory puts it last.</summary>
    private IEnumerable<double> Values(Recalled recalled, bool asImage) =>
        asImage
            ? ToPicture(recalled).Over(((ImagePatterns)_model.Encoding).Background).Rgb.Select(level => (double)level)
        : _model.Algebra == Algebra.Quaternion
            ? recalled.Result.State.Select((_, i) => recalled.Result.State[(i & ~3) + ((i + 3) & 3)])
        : recalled.Result.State;

    private int[] PictureShape(IReadOnlyList<Recalled> results) =>
        results.Select(ToPicture).Select(picture => (picture.Height, picture.Width)).Distinct().ToArray()
            is [(int height, int width)]
            ? [height, width, 3]
            : throw new UserError(
                $"{_path}: the recalled pictures differ in size, so one array cannot hold them. Name a folder."
            );

    /// <summary>
    /// The stored picture where the state is that memory, or cannot be decoded; otherwise the state, decoded.
    /// </summary>
    private Picture ToPicture(Recalled recalled)
    {
        var encoding = (ImagePatterns)_model.Encoding;
        NetworkResult result = recalled.Result;
        if (!_runtime.Value.HasPictures)
        {
            throw new UserError(
                $"{_path}: the model has no pictures to write. "
                    + "Name a .npy or .csv file, or train without --no-pictures."
            );
        }

        bool decodable = encoding.Traits.KeepsColors;
        if (result.Index >= 0 && _model.Pictures.Length > 0 && (result.Status == RecallStatus.Recalled || !decodable))
        {
            return Picture.Stored(_runtime.Value, result.Index);
        }

        return decodable
            ? Picture.Decode(result.State, encoding)
            : new(encoding.Width, encoding.Height, new byte[3 * encoding.Width * encoding.Height]);
    }
}
