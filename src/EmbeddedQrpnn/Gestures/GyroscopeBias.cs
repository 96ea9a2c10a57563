using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>Learns what a gyroscope reads at rest: a rate that is small, and steadier than a hand can turn.</summary>
internal static class GyroscopeBias
{
    /// <summary>
    /// The times over which the mean and the variance are taken, and over which the bias follows the mean.
    /// </summary>
    private const double RecentSeconds = 0.25,
        LearningSeconds = 1;

    /// <summary>In radians a second. A bias under the speed of a motion cannot make rest look like one.</summary>
    private const double SteadyDeviation = 0.1,
        LargestBias = 0.45;

    public static void Follow(Floats spotter, double x, double y, double z, double seconds)
    {
        double share = seconds / (seconds + RecentSeconds);
        double deviation =
            Approach(spotter, MeanRate, x, share)
            + Approach(spotter, MeanRate + 1, y, share)
            + Approach(spotter, MeanRate + 2, z, share);
        Approach(spotter, RateVariance, deviation, share);
        if (
            spotter[RateVariance] > SteadyDeviation * SteadyDeviation
            || UnitNeurons.Square(spotter, MeanRate, 3) > LargestBias * LargestBias
        )
        {
            return;
        }

        for (int axis = 0; axis < 3; axis++)
        {
            Approach(spotter, Bias + axis, spotter[MeanRate + axis], seconds / (seconds + LearningSeconds));
        }
    }

    /// <summary>Moves a value a share of the way to a target. Returns the square of the whole way.</summary>
    private static double Approach(Floats values, int at, double target, double share)
    {
        double way = target - values[at];
        values[at] = UnitNeurons.Flush(values[at] + (share * way));
        return way * way;
    }
}
