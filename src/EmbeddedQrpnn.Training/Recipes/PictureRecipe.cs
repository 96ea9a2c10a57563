using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Training;

/// <summary>Chooses how pictures become patterns, and says why.</summary>
internal sealed class PictureRecipe(List<Sample> samples, PictureOptions options, TrainingLog log)
{
    private readonly Picture[] _pictures = [.. samples.Select(sample => sample.Picture!)];

    /// <summary>
    /// The block of pictures, if the model is to keep them. The paper's encodings decode theirs, unless asked.
    /// </summary>
    public static byte[] Pack(List<Sample> samples, PictureOptions options)
    {
        if (
            samples[0].Encoding is not ImagePatterns encoding
            || options.Pictures == KeptPictures.None
            || (encoding.IsPapers && options.Pictures != KeptPictures.Full)
        )
        {
            return [];
        }

        ModelSpec spec = encoding.Describe(default);
        PixelFormat format = StoredPictures.Format(spec.View);
        Picture[] pictures = [.. samples.Select(sample => sample.Original ?? sample.Picture!)];
        return
            pictures.Sum(picture => (long)Pixels.Size(format) * picture.Width * picture.Height) > Limits.FileWeightBytes
            ? throw new TrainingException(
                $"The pictures are over the limit of 1 GiB. Leave out --full-pictures, or use smaller files."
            )
            : PictureBlock.Pack([
                .. pictures.Select(picture => (picture.Width, picture.Height, picture.Bytes(format))),
            ]);
    }

    public ImagePatterns ChooseEncoding()
    {
        ImagePatterns encoding = (ImagePatterns)samples[0].Encoding with
        {
            Background = ChooseBackground(),
            IsGray = !options.AsInPaper && samples.All(sample => (sample.Original ?? sample.Picture!).IsGray),
        };
        return options.AsInPaper ? encoding : new MappingChoice(samples, options, log).For(encoding);
    }

    public List<Sample> Encode()
    {
        ImagePatterns encoding = ChooseEncoding();
        List<Sample> encoded = Samples.EncodeAs(encoding, samples);
        if (encoding.IsPapers && ColorConfusion.Find(encoded) is string warning)
        {
            log.Warning(WarningKind.LostColors, warning);
        }

        return encoded;
    }

    /// <summary>
    /// Without a new flag the model stays in format 1, which has no background but white, unless that hides pictures.
    /// </summary>
    private int? ChooseBackground()
    {
        Sample[] transparent = [.. samples.Where(sample => (sample.Original ?? sample.Picture!).Alpha != null)];
        if (transparent.Length == 0)
        {
            return null;
        }

        bool recorded = !options.AsInPaper || options.Pictures == KeptPictures.Full || options.Background != null;
        Backdrop backdrop = options.Background is int color
            ? new($"#{color:X6}", color)
            : Backdrop.Choose(_pictures, mindFaint: recorded);
        string others = transparent.Length > 1 ? $" and {transparent.Length - 1} more" : "";
        log.Notice($"{transparent[0].Path}{others}: transparent pixels are matched as they look over {backdrop.Name}.");
        return recorded || backdrop.Color != Pixels.White ? backdrop.Color : null;
    }
}
