using System.Text.RegularExpressions;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Gestures;
using EmbeddedQrpnn.Learning;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>A model as C99: a header and a source file that need nothing else.</summary>
internal sealed partial class CFiles
{
    /// <summary>Up to this, resizing and the sums of the contrast encoding fit in 32 bits.</summary>
    private const int LongestSide = 8192;

    /// <summary>A header with one of these names would hide the standard one that the source includes.</summary>
    private static readonly string[] StandardHeaders = ["math", "string", "stdbool", "stddef", "stdint"];

    private readonly Amalgamation _sources;

    /// <param name="model">The model.</param>
    /// <param name="name">The prefix of the public names, and the name of the files.</param>
    public CFiles(ModelData model, string name)
    {
        CheckName(name);
        model = Thinning.Apply(model);
        CheckModel(model);
        _sources = new(
            name,
            Features.Of(model),
            new()
            {
                ["sizes.h"] = HeaderConstants.Lines(model, name.ToUpperInvariant()),
                ["stand_in.h"] = StandInSize(model),
                ["data.c"] = new ModelTables(model).Lines(),
            }
        );
        if (model.Encoding is ImagePatterns pictures)
        {
            _sources.Chosen["pictures/encoding.c"] = "pictures/encodings/" + pictures.Traits.CSource;
        }
    }

    public IEnumerable<string> Header => _sources.Lines("model.h");

    public IEnumerable<string> Source => _sources.Lines("model.c");

    public IEnumerable<string> Sketch => _sources.Lines("sketch.ino");

    /// <summary>A usable name from a file's: "My icons" gives my_icons.</summary>
    public static string NameFrom(string path)
    {
        string name = CSyntax.JoinWords(Path.GetFileNameWithoutExtension(path)).ToLowerInvariant();
        return Name().IsMatch(name) ? name : $"model_{name}".TrimEnd('_');
    }

    /// <summary>The size of the first memory's picture, which the sketch takes for its frame.</summary>
    private static IEnumerable<string> StandInSize(ModelData model)
    {
        if (model.Encoding is not ImagePatterns pictures)
        {
            yield break;
        }

        ModelSpec spec = model.Describe();
        bool isStored = model.Pictures.Length > 0;
        yield return CSyntax.Define(
            "FRAME_WIDTH",
            isStored ? StoredPictures.Width(spec.View, model.Pictures, 0) : pictures.Width
        );
        yield return CSyntax.Define(
            "FRAME_HEIGHT",
            isStored ? StoredPictures.Height(spec.View, model.Pictures, 0) : pictures.Height
        );
    }

    private static void CheckName(string name)
    {
        if (!Name().IsMatch(name))
        {
            throw new UserError(
                $"'{name}' is not a name in C. Give --type ASCII letters, digits and underscores, such as icons."
            );
        }

        string? clash = StandardHeaders.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? name + ".h"
            : Amalgamation.FindClash(name);
        if (clash != null)
        {
            throw new UserError($"The C source already uses the name {clash}. Choose another with --type.");
        }
    }

    private static void CheckModel(ModelData model)
    {
        string? fault =
            model.IsHopfield ? "A Hopfield network cannot be compiled. Train with --rule projection."
            : model is { Encoding: AccelerationPatterns, Pace.Length: 0 }
                ? "This model has no level of motion, which C needs. Train it with GestureTrainer or qrpnn train."
            : model.BlockBytes > Limits.CompiledWeightBytes
                ? "The weights are over the 64 MiB that can be compiled in. Train with --weights int16 or int8."
            : model.Encoding is ImagePatterns { Width: > LongestSide } or ImagePatterns { Height: > LongestSide }
                ? "C takes pictures of up to 8,192 pixels each way. Train with a smaller --size."
            : null;
        if (fault != null)
        {
            throw new UserError(fault);
        }
    }

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_]*\z")]
    private static partial Regex Name();
}
