using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>Cuts an array into patterns.</summary>
internal sealed class ArrayPatterns(InputFile file, NpyArray array, InputSettings settings, Terminal terminal)
{
    /// <summary>Resizing and arithmetic leave a float picture this far outside its range.</summary>
    private const double Overshoot = 1e-3;

    /// <summary>A float picture whose highest value is between 1 and this is on neither scale.</summary>
    private const double DarkestInLevels = 4;

    private readonly ValueSurvey _survey = new(array);

    public IEnumerable<Sample> Read(string[]? labels, Func<InputFile, long?, string, Picture, Sample> fromPicture)
    {
        ArrayContent? content =
            array.Kind == 'c'
                ? null
                : settings.ArrayOf ?? new ArrayContents(array, _survey, settings.Model, Warn).Decide();
        long[] shape = PatternShape(content);
        bool alone = shape.Length == array.Shape.Length;
        (long first, long count) = alone ? (0, 1) : settings.Select(array.Shape[0]);
        long[]? labelled = labels is null ? null : ChooseOfEachLabel(labels, alone ? 1 : array.Shape[0]);
        CheckRoom(content, shape, labelled?.Length ?? count);
        if (content == ArrayContent.Signs && settings is { Model: null, ArrayOf: null } && !_survey.AreSigns)
        {
            Warn(
                "a real array of this shape holds bipolar patterns, so only the signs are stored. "
                    + "For quaternions use the shape (p, n, 4)."
            );
        }

        int items = (int)shape.Aggregate((product, size) => product * size);
        foreach (
            long index in labelled ?? Enumerable.InfiniteSequence(first, 1L).Take((int)Math.Min(count, int.MaxValue))
        )
        {
            double[] values = array.Read(index * items, items);
            long? position = alone ? null : index;
            string label = labels?[index] ?? (alone ? file.Label : file.Group ?? $"{file.Label}[{index}]");
            yield return IsPicture(content)
                ? fromPicture(file, position, label, ToPicture(values, content, shape))
                : new(file.Path, position, label, AlgebraOf(content), PatternEncoding.Raw, ToNeurons(values, content));
        }
    }

    private static bool IsPicture(ArrayContent? content) =>
        content is ArrayContent.Grey or ArrayContent.Pixels or ArrayContent.Planes;

    /// <summary>A complex array has no other content.</summary>
    private static Algebra AlgebraOf(ArrayContent? content) =>
        content switch
        {
            null => Algebra.Complex,
            ArrayContent.Signs or ArrayContent.Bits => Algebra.Bipolar,
            _ => Algebra.Quaternion,
        };

    private static (long Width, long Height, long Channels) ImageSize(ArrayContent? content, long[] shape) =>
        content switch
        {
            ArrayContent.Grey => (shape[1], shape[0], 1),
            ArrayContent.Pixels => (shape[1], shape[0], shape[2]),
            _ => (shape[2], shape[1], shape[0]),
        };

    /// <summary>The positions that --skip and --take leave of each label, in the array's order.</summary>
    private long[] ChooseOfEachLabel(string[] labels, long patterns) =>
        labels.Length == patterns
            ?
            [
                .. labels
                    .Index()
                    .GroupBy(each => each.Item, each => (long)each.Index)
                    .SelectMany(same => same.Skip(settings.Skip).Take(settings.Take))
                    .Order(),
            ]
            : throw array.Error(
                $"it holds {patterns} patterns, and '{settings.LabelKey}' {labels.Length} labels. Check --keys and --label-key"
            );

    /// <summary>The trailing axes, which make up one pattern.</summary>
    private long[] PatternShape(ArrayContent? content)
    {
        bool isOneGrid = array.Shape is [long rows, > 1 and long columns] && rows * columns == settings.Model?.Neurons;
        int axes = (content, array.Shape) switch
        {
            (null, [_] or [_, _]) => 1,
            (ArrayContent.Signs or ArrayContent.Bits, [_] or [_, _]) => isOneGrid && array.Shape[0] > 1 ? 2 : 1,
            (ArrayContent.Signs or ArrayContent.Bits, [_, _, _]) => 2,
            (ArrayContent.Quaternions, [_, 4] or [_, _, 4]) => 2,
            (ArrayContent.Grey, [_, _] or [_, _, _]) => 2,
            (ArrayContent.Pixels, [_, _, _] or [_, _, _, _]) when ArrayContents.AreChannels(array.Shape[^1]) => 3,
            (ArrayContent.Planes, [_, _, _] or [_, _, _, _]) when ArrayContents.AreChannels(array.Shape[^3]) => 3,
            (null, _) => throw array.Error(
                $"complex patterns have the shape (p, n), not {array.ShapeText}. Reshape it"
            ),
            _ => throw array.Error(
                $"an array of the shape {array.ShapeText} cannot hold {Names.Of(content.Value)}. "
                    + "Check --array-of, or reshape it"
            ),
        };
        return array.Shape[^axes..];
    }

    private void CheckRoom(ArrayContent? content, long[] shape, long count)
    {
        if (IsPicture(content))
        {
            (long width, long height, _) = ImageSize(content, shape);
            settings.CheckRoomForPictures(file.Path, count, width, height);
            return;
        }

        double neurons =
            content == ArrayContent.Quaternions ? shape[0] : shape.Aggregate(1.0, (product, size) => product * size);
        settings.CheckRoom(file.Path, count, (long)neurons, AlgebraOf(content));
    }

    /// <summary>Files put a quaternion's w first; memory puts it last.</summary>
    private double[] ToNeurons(double[] values, ArrayContent? content) =>
        content switch
        {
            ArrayContent.Quaternions => [.. values.Select((_, at) => values[(at & ~3) + ((at + 1) & 3)])],
            ArrayContent.Bits when array.Kind != 'b' => Array.ConvertAll(values, FromBit),
            _ => values,
        };

    private double FromBit(double bit) =>
        bit is 0 or 1
            ? (2 * bit) - 1
            : throw array.Error($"it holds {bit} among its bits. Use 0 and 1, or --array-of signs");

    private Picture ToPicture(double[] values, ArrayContent? content, long[] shape)
    {
        (long width, long height, long channels) = ImageSize(content, shape);
        double white = White();
        byte[] pixels = new byte[values.Length];
        for (int at = 0; at < pixels.Length; at++)
        {
            long from = content == ArrayContent.Planes ? (at % channels * width * height) + (at / channels) : at;
            double share = array.Kind == 'b' ? Math.Max(0, values[from]) : values[from] / white;
            pixels[at] = share is >= -Overshoot and <= 1 + Overshoot
                ? (byte)Math.Round(byte.MaxValue * share)
                : throw OutOfRange();
        }

        return Picture.FromChannels((int)width, (int)height, pixels, (int)channels);
    }

    /// <summary>The value of full brightness, which is one for the whole array.</summary>
    private double White() =>
        array.Kind != 'f' ? (_survey.AreBits ? 1 : byte.MaxValue)
        : _survey.Highest <= 1 + Overshoot ? 1
        : _survey.Highest >= DarkestInLevels ? byte.MaxValue
        : throw OutOfRange();

    private UserError OutOfRange() =>
        array.Error("a picture has values outside 0 to 255, or for floats 0 to 1. Scale it, or clip it with np.clip");

    private void Warn(string problem) => terminal.Warning($"{file.Path}: {problem}");
}
