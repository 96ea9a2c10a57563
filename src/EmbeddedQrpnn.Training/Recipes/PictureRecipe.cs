using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Training;

/// <summary>Chooses how pictures become patterns, and says why.</summary>
internal sealed class PictureRecipe(List<Sample> samples, PictureOptions options, TrainingLog log)
{
    /// <summary>The direct encoding fails when the light changes, so its error counts for this much more.</summary>
    private const double DirectHandicap = 1.1;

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

    public List<Sample> Encode()
    {
        var read = (ImagePatterns)samples[0].Encoding;
        ImagePatterns encoding = read with
        {
            Background = ChooseBackground(),
            IsGray = !options.AsInPaper && samples.All(sample => (sample.Original ?? sample.Picture!).IsGray),
        };
        encoding =
            options.AsInPaper ? encoding
            : options.Encoding == PictureEncoding.Auto ? ChooseMapping(encoding)
            : encoding with { Mapping = Enum.Parse<ColorMapping>(options.Encoding.ToString()) };
        List<Sample> encoded = encoding == read ? samples : EncodeAs(encoding, samples);
        if (encoding.IsPapers && ColorConfusion.Find(encoded) is string warning)
        {
            log.Warning(WarningKind.LostColors, warning);
        }

        return encoded;
    }

    private static List<Sample> EncodeAs(ImagePatterns encoding, IEnumerable<Sample> chosen) =>
        [
            .. chosen
                .AsParallel()
                .AsOrdered()
                .Select(sample => sample with { Encoding = encoding, Pattern = sample.Picture!.Encode(encoding) }),
        ];

    private static Matrix Overlaps(ImagePatterns encoding, IEnumerable<Sample> chosen) =>
        StoredMemories.Exact(Trainer.Patterns(EncodeAs(encoding, chosen))).Overlaps;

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

    private ImagePatterns ChooseMapping(ImagePatterns encoding)
    {
        ImagePatterns contrast = encoding with { Mapping = ColorMapping.Contrast },
            direct = encoding with { Mapping = ColorMapping.Direct };
        Lookalikes lookalikes = FindLookalikes(contrast);
        if (lookalikes.RuleOut)
        {
            log.Notice(
                $"Chose the direct encoding, because contrast cannot tell {lookalikes.Closest}: "
                    + "they differ only in brightness or tint."
            );
            return direct;
        }

        if (LabelScores.Suit([.. samples.Select(sample => sample.Label)]) && BetterForClasses(contrast) is { } better)
        {
            return better;
        }

        log.Notice(
            "Chose the contrast encoding, which ignores brightness and uneven light, and keeps every label apart."
        );
        if (lookalikes.Closest != null)
        {
            log.Notice(
                $"Only a clean cue will tell {lookalikes.Closest}. If that matters more than changes of light, use "
                    + "--encoding direct."
            );
        }

        return contrast;
    }

    /// <summary>Contrast bears uneven light best, so it stays unless it misses an example that is left out.</summary>
    private ImagePatterns? BetterForClasses(ImagePatterns contrast)
    {
        LabelScores toBeat = LeaveOneOut(contrast);
        if (toBeat.Right == toBeat.Tried)
        {
            return null;
        }

        (ImagePatterns best, LabelScores scores, double error) = new[]
        {
            (Mapping: ColorMapping.GlobalContrast, Handicap: 1),
            (Mapping: ColorMapping.Direct, Handicap: DirectHandicap),
        }
            .Select(other =>
            {
                ImagePatterns encoding = contrast with { Mapping = other.Mapping };
                LabelScores theirs = LeaveOneOut(encoding);
                return (encoding, theirs, Error: other.Handicap * theirs.SquaredError);
            })
            .MinBy(candidate => candidate.Error);
        if (error >= toBeat.SquaredError || !scores.Generalizes || FindLookalikes(best).RuleOut)
        {
            return null;
        }

        log.Notice(
            $"Chose the {Names.Of(best.Mapping)} encoding: leaving one out, its scores miss the labels by "
                + $"{100 * (1 - (scores.SquaredError / toBeat.SquaredError)):F0}% less than those of contrast."
        );
        return best;
    }

    private LabelScores LeaveOneOut(ImagePatterns encoding)
    {
        log.Report($"trying the {Names.Of(encoding.Mapping)} encoding");
        Sample[] compared = [.. LabelScores.Compared(samples.Count).Select(index => samples[index])];
        List<string> names = [.. compared.Select(sample => sample.Label).Distinct()];
        return LabelScores.Choose(
            Overlaps(encoding, compared),
            [.. compared.Select(sample => names.IndexOf(sample.Label))]
        );
    }

    private Lookalikes FindLookalikes(ImagePatterns encoding) =>
        new(
            samples,
            Overlaps(encoding, samples),
            pair => Overlaps(encoding with { Mapping = ColorMapping.Direct }, pair)[0, 1],
            options.Duplicates
        );
}
