namespace EmbeddedQrpnn.Training;

/// <summary>Trains on labelled frames, as <c>qrpnn train</c> does on picture files.</summary>
public static class PictureTrainer
{
    /// <summary>Trains a model. On one machine, the same examples give the same bytes.</summary>
    /// <param name="examples">The frames.</param>
    /// <param name="options">Without them, it is <c>--encoding auto</c>.</param>
    /// <param name="progress">Hears of each stage, on any thread.</param>
    /// <exception cref="TrainingException">An example or an option cannot be used. The message has the remedy.</exception>
    public static TrainingResult Train(
        IEnumerable<PictureExample> examples,
        PictureOptions? options = null,
        IProgress<string>? progress = null
    )
    {
        options ??= new();
        Check(options);
        Trainer.CheckPerLabel(options);
        return ExampleTrainer.Train(examples, options, progress, (example, index) =>
        {
            (int width, int height) = options.Size ?? (example.Picture.Width, example.Picture.Height);
            PatternSet.CheckSizes((long)width * height, options.PerLabel is null ? index + 1 : 1, Algebra.Quaternion);
            return Samples.OfPicture(
                example.Named(index),
                example.Picture,
                new(width, height, options.Colors),
                options.Pictures == KeptPictures.Full
            );
        });
    }

    private static void Check(PictureOptions options)
    {
        string? fault =
            options.Size is { Width: < 1 } or { Height: < 1 } ? "Size must be at least 1 each way"
            : options.Background is < 0 or > Pictures.Pixels.White ? "Background must be a colour as 0xRRGGBB"
            : PictureEncodings.Of(options.Colors) is not { IsPapers: true }
                ? "Colors must be Centered or Paper. Set Encoding for the others"
            : !Enum.IsDefined(options.Encoding) || !Enum.IsDefined(options.Pictures)
                ? "Encoding and Pictures must be named values of their types"
            : null;
        if (fault != null)
        {
            throw new TrainingException($"{fault}.");
        }
    }
}
