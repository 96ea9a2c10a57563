using EmbeddedQrpnn.Tool.Pictures;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.TestModels;

/// <summary>A frame for the conformance check, and the model that it is put to.</summary>
internal sealed record FrameCase(PictureEncoding Encoding, int Side, PixelFormat Format)
{
    public const int Width = 34,
        Height = 22,
        Search = 1;

    private const int Shown = 5;

    /// <summary>Between them, they take every vector loop from a frame to a label. The first is the smallest.</summary>
    public static FrameCase[] All { get; } =
    [
        new(PictureEncoding.Edges, 8, PixelFormat.Yuyv),
        new(PictureEncoding.Contrast, 16, PixelFormat.Rgb565),
        new(PictureEncoding.GlobalContrast, 16, PixelFormat.Bgra32),
    ];

    public byte[] Pixels => Gallery.Draw(Shown, Width, Height).Bytes(Format);

    /// <summary>The labels are shared, so that the model has scores.</summary>
    public TrainedModel Train() =>
        PictureTrainer
            .Train(
                Enumerable
                    .Range(0, 6)
                    .Select(index => new PictureExample($"{index / 2}", Gallery.Draw(index, Side, Side).Frame)),
                new()
                {
                    Encoding = Encoding,
                    Weights = WeightType.Int8,
                    Pictures = KeptPictures.None,
                }
            )
            .Model;

    /// <summary>What this machine gives, which the tests hold to the scalar code: the cue, the label and its score.</summary>
    public float[] Answer(TrainedModel trained)
    {
        QrpnnModel model = trained.ToRuntimeModel();
        float[] cue = new float[model.PatternLength];
        model.Encode(new Frame(Pixels, Width, Height, Format), cue, Search);
        Classification found = model.Classify(cue);
        return [.. cue, found.Label, found.Score];
    }
}
