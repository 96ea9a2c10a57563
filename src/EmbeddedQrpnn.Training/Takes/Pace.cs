using System.Numerics;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Training;

/// <summary>Learns from the takes how a spotter should tell their motion from rest.</summary>
internal static class Pace
{
    /// <summary>A sensor moves when it passes this share of the gentlest gesture's peak.</summary>
    public const float OfPeak = 0.2f;

    /// <summary>Where rotation is all there is, the usual level stays unless it is over this share of that peak.</summary>
    private const float OfTopSpeed = 1f / 3;

    /// <summary>
    /// A pause is this share of a typical take, and this many times the longest rest inside a gesture, up to a limit.
    /// </summary>
    private const double OfLength = 0.2,
        OverHold = 1.25,
        LongestHold = 1.5;

    /// <summary>
    /// With six axes a gesture may leave one sensor idle, so its peak counts as this share of the usual at least.
    /// </summary>
    private const float IdleShare = 0.3f;

    /// <summary>In radians a second: the lowest level of all, and the lowest where an accelerometer helps.</summary>
    private const float SlowestSpeed = 0.04f,
        SlowestOfSix = 0.25f;

    /// <summary>A level of zero would mean that there is none.</summary>
    private const float FaintestJolt = 1e-9f;

    public static double PauseFor(IEnumerable<double> lengths) =>
        Math.Max(Segmenter.ShortestPause, OfLength * Acceptance.Quantile(lengths.DefaultIfEmpty(), 0.5));

    /// <summary>
    /// The table of a model's pace. Orientations without times say nothing of speed, so they set only a given pause.
    /// </summary>
    public static float[] Learn(List<Sample> takes, float? pause)
    {
        if (takes.Any(take => take.Recording is null or { Steps: null, Accelerations: null }))
        {
            return pause is float given ? [0, 0, given, given] : [];
        }

        Activity[][] gestures =
        [
            .. takes.GroupBy(take => take.Label, take => new Activity(take.Recording!)).Select(own => own.ToArray()),
        ];
        Vector2[] peaks = [.. gestures.Select(own => Activity.Median([.. own.Select(take => take.Peak(take.Whole))]))];
        Vector2 gentlest = peaks.Aggregate(Vector2.Min);
        Vector2 levels = takes[0].Encoding switch
        {
            AccelerationPatterns { WithRates: true } => Vector2.Max(
                OfPeak * Vector2.Max(gentlest, IdleShare * Activity.Median(peaks)),
                new(SlowestOfSix, FaintestJolt)
            ),
            AccelerationPatterns => OfPeak * gentlest,
            _ => new(Math.Clamp(OfTopSpeed * gentlest.X, SlowestSpeed, Segmenter.UsualSpeed), 0),
        };

        double typical = PauseFor(
            gestures
                .SelectMany(own => own)
                .SelectMany(take => take.Motions(levels, double.MaxValue).Select(take.Seconds))
        );
        double hold = gestures.Max(own => Acceptance.Quantile(own.Select(take => LongestRest(take, levels)), 0.5));
        float learnt = (float)Math.Round(Math.Max(typical, OverHold * Math.Min(hold, LongestHold)), 2);
        return [levels.X, levels.Y, pause ?? learnt, pause ?? Math.Max(learnt, Segmenter.LongestPause)];
    }

    /// <summary>The seconds of the longest rest between two parts of a take. A mere twitch is no part.</summary>
    public static double LongestRest(Activity take, Vector2 levels)
    {
        const float OverTwitch = 2;
        Stretch[] parts =
        [
            .. take.Motions(levels, Segmenter.ShortestPause / 2)
                .Where(part => Vector2.GreaterThanAny(take.Peak(part), OverTwitch * levels)),
        ];
        return parts
            .Zip(parts.Skip(1), (before, after) => take.Seconds(new(before.End, after.Start)))
            .DefaultIfEmpty()
            .Max();
    }
}
