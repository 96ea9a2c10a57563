using System.Numerics;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Training;

/// <summary>Finds the takes in one recording of a gesture that is repeated.</summary>
internal static class Repeats
{
    /// <summary>The level and the pause come from the recording itself, and are refined this often.</summary>
    private const int Rounds = 3;

    /// <summary>A repeat reaches this share of the typical one's peak, and lasts this many seconds.</summary>
    private const float StrongShare = 0.4f,
        ShortestSeconds = 0.15f;

    /// <summary>Blank lines that are typically closer than this many readings are only a way of ending lines.</summary>
    private const int FewestReadings = 8;

    /// <summary>Between its blank lines if it has them, and otherwise between its pauses.</summary>
    public static List<Stretch> Find(Recording recording, float? pause)
    {
        int[] ends = [0, .. recording.Breaks, recording.Readings.Length];
        List<Stretch> blocks = [.. ends.Zip(ends.Skip(1), (start, end) => new Stretch(start, end))];
        bool hasBlocks =
            blocks.Count > 1
            && Acceptance.Quantile(blocks.Select(block => (double)block.End - block.Start), 0.5) >= FewestReadings;
        return hasBlocks
            ? blocks.FindAll(block => block.End - block.Start >= FewestReadings / 2)
            : BetweenPauses(new(WithoutBias(recording)), pause);
    }

    private static List<Stretch> BetweenPauses(Activity activity, float? givenPause)
    {
        Vector2 peak = activity.Peak(activity.Whole);
        double pause = givenPause ?? Segmenter.ShortestPause;
        List<Stretch> repeats = [];
        for (int round = 0; round < Rounds; round++)
        {
            repeats = activity
                .Motions(Pace.OfPeak * peak, pause)
                .FindAll(motion =>
                    activity.Seconds(motion) > ShortestSeconds
                    && Vector2.GreaterThanAny(activity.Peak(motion), StrongShare * peak)
                );
            peak = repeats.Count > 0 ? Activity.Median(repeats.ConvertAll(activity.Peak)) : peak;
            pause = givenPause ?? Pace.PauseFor(repeats.Select(motion => activity.Seconds(motion) + Jolts.LeadSeconds));
        }

        return repeats.ConvertAll(repeat => activity.Widened(repeat, pause / 2));
    }

    /// <summary>Most of a recording is rest, or motion there and back, so a gyroscope's middle reading is its bias.</summary>
    private static Recording WithoutBias(Recording recording)
    {
        Vector4[] rates = recording.Readings.ToArray();
        float Middle(int axis) =>
            (float)
                Acceptance.Quantile(
                    rates.Select(each => (double)each[axis]).Where(double.IsFinite).DefaultIfEmpty(),
                    0.5
                );

        Vector4 bias = recording.AreRates ? new(Middle(0), Middle(1), Middle(2), 0) : default;
        return recording with { Readings = Array.ConvertAll(rates, each => each - bias) };
    }
}
