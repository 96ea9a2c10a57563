using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// A jolt is how far an accelerometer's mean over a very short time is from its mean over a short one. Gravity, bias and most
/// noise drop out of it.
/// </summary>
internal static class Jolts
{
    /// <summary>A motion is taken to start this long before its first jolt.</summary>
    public const float LeadSeconds = 0.1f;

    /// <summary>The floats of the two means.</summary>
    public const int MeansLength = 6;

    private const float QuickSeconds = 0.03f,
        SlowSeconds = 0.1f;

    /// <summary>Without a level from training, a motion passes this many times the jolts at rest, and these shares.</summary>
    private const float OverRest = 5,
        OfStrongest = 0.12f,
        OfGravity = 0.015f;

    /// <summary>
    /// The jolt at rest follows a lower one in the first time, and a higher one in the second, as does the strongest.
    /// </summary>
    private const float FallingSeconds = 1,
        ForgettingSeconds = 60;

    /// <summary>Moves the means towards a reading, and returns the jolt. An infinite time starts them.</summary>
    public static float Follow(ReadOnlyFloats readings, int from, float seconds, Floats means, int at)
    {
        float quick = 1 - (QuickSeconds / (seconds + QuickSeconds)),
            slow = 1 - (SlowSeconds / (seconds + SlowSeconds));
        for (int axis = 0; axis < 3; axis++, at++, from++)
        {
            means[at] =
                quick < 1 ? UnitNeurons.Flush(means[at] + (quick * (readings[from] - means[at]))) : readings[from];
            means[at + 3] =
                slow < 1
                    ? UnitNeurons.Flush(means[at + 3] + (slow * (readings[from] - means[at + 3])))
                    : readings[from];
        }

        return (float)Elementary.Sqrt(Buffers.SquaredDistance(means, at - 3, at, 3));
    }

    /// <summary>The level of motion for a learning memory, which must cut its first take without knowing the unit.</summary>
    public static float Level(Floats spotter, float jolt, float seconds)
    {
        float resting = spotter[RestingJolt],
            age = spotter[Stamp] + (spotter[Periods] * StampPeriod) + 1;
        double share = seconds / (seconds + (jolt < OverRest * resting / 2 ? FallingSeconds : ForgettingSeconds));
        spotter[RestingJolt] = resting = UnitNeurons.Flush(
            resting + ((age * seconds < SlowSeconds ? 1 / age : share) * (jolt - resting))
        );
        spotter[StrongestJolt] = UnitNeurons.Flush(
            ScalarMath.Max(jolt, spotter[StrongestJolt] * ForgettingSeconds / (seconds + ForgettingSeconds))
        );

        double gravity = Elementary.Sqrt(UnitNeurons.Square(spotter, RecentMeans + 3, 3));
        return (float)
            ScalarMath.Max(
                OverRest * resting,
                ScalarMath.Max(OfStrongest * spotter[StrongestJolt], OfGravity * gravity)
            );
    }
}
