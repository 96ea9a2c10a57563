namespace EmbeddedQrpnn.Training;

/// <summary>The pairs of pictures that an encoding confuses, although their colours differ.</summary>
internal sealed class Lookalikes
{
    /// <summary>Two patterns this close cannot be told apart through a camera's noise.</summary>
    private const double IndistinctGap = 2e-3;

    /// <summary>It is the encoding's doing only if their colours are this many times further apart.</summary>
    private const double DirectAdvantage = 10;

    /// <summary>
    /// Fewer lookalikes than this share cost less than giving up the encoding for all the other pictures.
    /// </summary>
    private const double ToleratedShare = 0.05;

    public Lookalikes(
        List<Sample> samples,
        Matrix overlaps,
        Func<Sample[], double> colorOverlap,
        DuplicateChoice duplicates
    )
    {
        HashSet<int> confused = [];
        double smallestGap = IndistinctGap;
        for (int second = 1; second < samples.Count && !RuleOut; second++)
        {
            for (int first = 0; first < second; first++)
            {
                // Two pictures of one label may be as alike as they please, short of stopping the training.
                double gap = 1 - overlaps[first, second];
                bool same = gap < Tolerances.DuplicateGap;
                bool matters =
                    samples[first].Label == samples[second].Label
                        ? same && duplicates == DuplicateChoice.Stop
                        : gap < IndistinctGap;
                if (
                    !matters
                    || 1 - colorOverlap([samples[first], samples[second]])
                        <= DirectAdvantage * Math.Max(gap, Tolerances.DuplicateGap)
                )
                {
                    continue;
                }

                confused.UnionWith([first, second]);
                RuleOut |= same || confused.Count > ToleratedShare * samples.Count;
                if (gap < smallestGap)
                {
                    smallestGap = gap;
                    Closest = $"{samples[first].Name} from {samples[second].Name}";
                }
            }
        }
    }

    /// <summary>Whether two of them are the same pattern, or there are too many.</summary>
    public bool RuleOut { get; }

    /// <summary>The closest pair, as "A from B"; null if there is none.</summary>
    public string? Closest { get; }
}
