using System.Numerics.Tensors;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>
/// What a user would write on the raw pictures: normalised cross-correlation, and the nearest pixels.
/// </summary>
internal sealed class PixelPeers(Picture[] memories)
{
    private readonly float[][] _levels = [.. memories.Select(Levels)],
        _standardized = [.. memories.Select(Standardized)];

    /// <summary>The model's pictures, opaque and at its own size.</summary>
    public static Picture[] PicturesOf(QrpnnModel model)
    {
        var encoding = (ImagePatterns)model.Encoding;
        return
        [
            .. Enumerable
                .Range(0, model.Memories)
                .Select(index =>
                    Picture.Stored(model, index).Resized(encoding.Width, encoding.Height).Over(encoding.Background)
                ),
        ];
    }

    public int MostCorrelated(Picture cue, int search) =>
        Best(cue, search, Standardized, _standardized, (a, b) => TensorPrimitives.Dot<float>(a, b));

    public int Nearest(Picture cue, int search) =>
        Best(cue, search, Levels, _levels, (a, b) => -TensorPrimitives.Distance<float>(a, b));

    private static int Best(
        Picture cue,
        int search,
        Func<Picture, float[]> prepare,
        float[][] memories,
        Func<float[], float[], float> likeness
    )
    {
        int[] offsets = [.. Enumerable.Range(-search, (2 * search) + 1)];
        float[][] views = [.. offsets.SelectMany(down => offsets.Select(right => prepare(cue.Shifted(right, down))))];
        return memories.Index().MaxBy(memory => views.Max(view => likeness(view, memory.Item))).Index;
    }

    private static float[] Levels(Picture picture) => Array.ConvertAll(picture.Rgb, level => (float)level);

    private static float[] Standardized(Picture picture)
    {
        float[] levels = Levels(picture);
        TensorPrimitives.Subtract(levels, TensorPrimitives.Average<float>(levels), levels);
        TensorPrimitives.Divide(levels, Math.Max(TensorPrimitives.Norm<float>(levels), 1), levels);
        return levels;
    }
}
