using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Training;

/// <summary>Settles what --encoding leaves open, and says why.</summary>
internal sealed class MappingChoice(List<Sample> samples, PictureOptions options, TrainingLog log)
{
    /// <summary>The direct encoding fails when the light changes, so its error counts for this much more.</summary>
    private const double DirectHandicap = 1.1;

    private readonly Dictionary<ColorMapping, LabelScores> _tried = [];
    private readonly bool _areClasses = LabelScores.Suit([.. samples.Select(sample => sample.Label)]);

    public ImagePatterns For(ImagePatterns encoding) =>
        options.Encoding switch
        {
            PictureEncoding.Auto => AdviseEdges(ChooseMapping(encoding)),
            PictureEncoding.Edges => AnnounceEdges(ChooseEdges(encoding)),
            _ => encoding with { Mapping = Enum.Parse<ColorMapping>(options.Encoding.ToString()) },
        };

    private static bool HoldsACell(ImagePatterns encoding) =>
        Math.Min(encoding.Width, encoding.Height) >= EdgeEncoding.CellSide;

    /// <summary>Colour stays unless the examples show that it misleads.</summary>
    private ImagePatterns ChooseEdges(ImagePatterns encoding)
    {
        ImagePatterns gray = encoding with { Mapping = ColorMapping.Edges },
            colored = encoding with { Mapping = ColorMapping.ColorEdges };
        return encoding.IsGray || (_areClasses && LeaveOneOut(gray).SquaredError <= LeaveOneOut(colored).SquaredError)
            ? gray
            : colored;
    }

    private ImagePatterns AnnounceEdges(ImagePatterns edges)
    {
        if (!HoldsACell(edges))
        {
            throw new TrainingException(
                $"The edges encoding needs pictures of at least {EdgeEncoding.CellSide} pixels each way, and these are ",
                $"{edges.Width}x{edges.Height}. Give a larger --size, or use --encoding auto."
            );
        }

        log.Notice($"Encoding the edges {(edges.Mapping == ColorMapping.Edges ? "without" : "with")} their colours.");
        return edges;
    }

    /// <summary>Programs size their buffers by the neurons, so auto never chooses edges itself.</summary>
    private ImagePatterns AdviseEdges(ImagePatterns chosen)
    {
        if (_areClasses && HoldsACell(chosen) && LeaveOneOut(chosen) is var own && own.Right < own.Tried)
        {
            LabelScores edges = LeaveOneOut(ChooseEdges(chosen));
            if (edges.Right > own.Right)
            {
                log.Notice(
                    $"Try --encoding edges: leaving one out, it gets {100 * edges.Accuracy:F1}% right, where "
                        + $"{Names.Of(chosen.Mapping)} gets {100 * own.Accuracy:F1}%."
                );
            }
        }

        return chosen;
    }

    private static Matrix Overlaps(ImagePatterns encoding, IEnumerable<Sample> chosen) =>
        StoredMemories.Exact(Trainer.Patterns(Samples.EncodeAs(encoding, chosen))).Overlaps;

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

        if (_areClasses && BetterForClasses(contrast) is { } better)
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
        if (!_tried.TryGetValue(encoding.Mapping, out LabelScores? scores))
        {
            log.Report($"trying the {Names.Of(encoding.Mapping)} encoding");
            scores = _tried[encoding.Mapping] = Score(encoding, Compared());
        }

        return scores;
    }

    private static LabelScores Score(ImagePatterns encoding, List<Sample> chosen) =>
        LabelScores.Choose(Overlaps(encoding, chosen), Samples.LabelNumbers(chosen), encoding);

    private List<Sample> Compared() => [.. LabelScores.Compared(samples.Count).Select(index => samples[index])];

    /// <summary>Examples that are only learnt from may be any number, and may repeat.</summary>
    private Lookalikes FindLookalikes(ImagePatterns encoding)
    {
        List<Sample> stored = options.PerLabel is null ? samples : Compared();
        return new(
            stored,
            Overlaps(encoding, stored),
            pair => Overlaps(encoding with { Mapping = ColorMapping.Direct }, pair)[0, 1],
            options.PerLabel is null ? options.Duplicates : DuplicateChoice.First
        );
    }
}
