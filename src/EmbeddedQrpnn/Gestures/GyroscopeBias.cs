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

    /// <summary>In radians a second. The largest bias is about 23° a second on every axis.</summary>
    private const double SteadyDeviation = 0.1,
        LargestBias = 0.7;

    /// <summary>A mean within this share of the speed of a motion from the bias cannot be a motion.</summary>
    private const double RestShare = 0.9;

    /// <summary>A larger one must outlast any gesture: it stays steady this long, and for this many pauses.</summary>
    private const double SettlingSeconds = 2,
        SettlingPauses = 6;

    public static void Follow(Floats spotter, double x, double y, double z, double movingSpeed, double pause)
    {
        double seconds = spotter[Unread],
            share = seconds / (seconds + RecentSeconds);
        double deviation =
            Approach(spotter, MeanRate, x, share)
            + Approach(spotter, MeanRate + 1, y, share)
            + Approach(spotter, MeanRate + 2, z, share);
        Approach(spotter, RateVariance, deviation, share);
        bool isSteady =
            spotter[RateVariance] <= SteadyDeviation * SteadyDeviation
            && UnitNeurons.Square(spotter, MeanRate, 3) <= LargestBias * LargestBias;
        bool couldBeMotion =
            Buffers.SquaredDistance(spotter, MeanRate, Bias, 3) > RestShare * RestShare * movingSpeed * movingSpeed;
        spotter[SteadySeconds] = isSteady && couldBeMotion ? spotter[SteadySeconds] + (float)seconds : 0;

        bool hasSettled = spotter[SteadySeconds] > ScalarMath.Max(SettlingSeconds, SettlingPauses * pause);
        for (int axis = 0; axis < 3 && isSteady && (hasSettled || !couldBeMotion); axis++)
        {
            Approach(
                spotter,
                Bias + axis,
                spotter[MeanRate + axis],
                hasSettled ? 1 : seconds / (seconds + LearningSeconds)
            );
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
