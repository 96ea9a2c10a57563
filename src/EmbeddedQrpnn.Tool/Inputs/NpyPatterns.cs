using EmbeddedQrpnn.Tool.Images;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Decides from an array's shape and type what patterns it holds.</summary>
internal static class NpyPatterns
{
    public static IEnumerable<Sample> Read(
        InputFile file,
        InputSettings settings,
        Terminal terminal,
        Func<InputFile, long?, string, Picture, Sample> fromPicture
    )
    {
        using FileStream stream = File.OpenRead(file.Path);
        var array = new NpyArray(file.Path, stream);
        (Algebra algebra, bool images, int patternAxes) = Classify(array, settings.Model?.Algebra);
        long[] shape = array.Shape[^patternAxes..];
        bool alone = array.Shape.Length == patternAxes,
            rounded = false;
        (long first, long count) = alone ? (0, 1) : settings.Select(array.Shape[0]);
        CheckSizes(array, file, settings, algebra, images, shape, count);

        int items = (int)shape.Aggregate((product, size) => product * size);
        for (long position = first; position < first + count; position++)
        {
            double[] values = array.Read(position * items, items);
            string label = alone ? file.Label : file.Group ?? $"{file.Label}[{position}]";
            rounded |=
                algebra == Algebra.Bipolar
                && settings.Model is null
                && values.Any(value => Math.Abs(value) is not (0 or 1));
            yield return images
                ? fromPicture(file, alone ? null : position, label, ToPicture(array, values, shape))
                : new(
                    file.Path,
                    alone ? null : position,
                    label,
                    algebra,
                    PatternEncoding.Raw,
                    algebra == Algebra.Quaternion ? MoveRealPartLast(values) : values
                );
        }

        if (rounded)
        {
            terminal.Warning(
                $"{file.Path}: a real array of this shape holds bipolar patterns, so only the signs are stored. "
                    + "For quaternions use the shape (p, n, 4)."
            );
        }
    }

    private static (Algebra Algebra, bool Images, int PatternAxes) Classify(NpyArray array, Algebra? wanted) =>
        (array.Kind, array.Shape) switch
        {
            ('c', [_] or [_, _]) => (Algebra.Complex, false, 1),
            ('u' or 'i', [_, _, 3] or [_, _, _, 3 or 4]) => (Algebra.Quaternion, true, 3),
            ('f' or 'i' or 'u', [_, _, 4]) => (Algebra.Quaternion, false, 2),
            ('f' or 'i' or 'u', [_, 4]) when wanted == Algebra.Quaternion => (Algebra.Quaternion, false, 2),
            (not 'c', [_] or [_, _]) => (Algebra.Bipolar, false, 1),
            _ => throw array.Error(
                $"an array of this type and the shape ({string.Join(", ", array.Shape)}) holds no known kind of "
                    + "pattern. "
                    + "Use (p, n, 4) for quaternions w, x, y, z; (p, n), real or complex; or (p, h, w, 3) of uint8 "
                    + "for images"
            ),
        };

    private static void CheckSizes(
        NpyArray array,
        InputFile file,
        InputSettings settings,
        Algebra algebra,
        bool images,
        long[] shape,
        long count
    )
    {
        if (images)
        {
            ImageFile.CheckSize(file.Path, shape[1], shape[0], settings.Size != null);
        }

        long neurons =
            !images ? shape[0]
            : settings.Size is (int width, int height) ? width * height
            : shape[0] * shape[1];
        try
        {
            PatternSet.CheckSizes(neurons, settings.Model is null ? count : 1, algebra);
        }
        catch (TrainingException error)
        {
            throw array.Error(error.Message.TrimEnd('.'));
        }
    }

    private static Picture ToPicture(NpyArray array, double[] values, long[] shape) =>
        values.All(value => value is >= 0 and <= 255)
            ? Picture.FromChannels(
                (int)shape[1],
                (int)shape[0],
                Array.ConvertAll(values, value => (byte)value),
                (int)shape[2]
            )
            : throw array.Error("an image has values outside 0 to 255. Scale it and convert it with astype(np.uint8)");

    private static double[] MoveRealPartLast(double[] values)
    {
        for (int at = 0; at < values.Length; at += 4)
        {
            (values[at], values[at + 1], values[at + 2], values[at + 3]) = (
                values[at + 1],
                values[at + 2],
                values[at + 3],
                values[at]
            );
        }

        return values;
    }
}
