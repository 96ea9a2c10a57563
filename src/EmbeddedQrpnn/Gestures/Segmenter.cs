using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>Tells movement from pauses, and offers the motion between two pauses as a gesture.</summary>
internal static class Segmenter
{
    /// <summary>A pause is this long under this speed, in radians a second.</summary>
    private const float PauseSeconds = 0.25f,
        MovingSpeed = 0.5f;

    /// <summary>A motion that travels less than this is not worth learning.</summary>
    private const float Twitch = 0.09f;

    /// <summary>Follows the sensor to its latest orientation, which it reached at a speed and in a time.</summary>
    public static void Follow(in ModelSpec spec, ReadOnlyFloats weights, Floats spotter, double speed, float seconds)
    {
        bool moving = speed > MovingSpeed;
        spotter[Still] = moving ? 0 : spotter[Still] + seconds;
        spotter[InMotion] = moving ? 1 : spotter[InMotion];
        if (IsContinuous(spotter) && spotter[InMotion] != 0)
        {
            Windows.Follow(spec, weights, spotter);
        }
        else
        {
            bool full = Trail.Extend(spotter, spotter[Spacing]);
            spotter[MovedCount] = moving ? spotter[PointCount] : spotter[MovedCount];
            if (full)
            {
                Trail.Thin(spotter);
            }
        }

        if (spotter[Still] > PauseSeconds)
        {
            Pause(spec, weights, spotter);
        }

        if (spotter[InMotion] == 0)
        {
            Trail.Restart(spotter);
        }
    }

    /// <summary>Ends any motion, and settles every gesture that waits.</summary>
    public static void Pause(in ModelSpec spec, ReadOnlyFloats weights, Floats spotter)
    {
        if (spotter[InMotion] != 0 && !IsContinuous(spotter))
        {
            OfferMotion(spec, weights, spotter, last: (int)spotter[MovedCount] - 1);
        }

        spotter[InMotion] = 0;
        Candidates.SettleAll(spotter);
    }

    private static bool IsContinuous(ReadOnlyFloats spotter) => spotter[Mode] == (int)SpotMode.Continuous;

    /// <summary>The nearest take decides, as it does in Classify.</summary>
    private static void OfferMotion(in ModelSpec spec, ReadOnlyFloats weights, Floats spotter, int last)
    {
        if (last < 1)
        {
            return;
        }

        Trail.Encode(spotter, 0, last);
        spotter[MotionEnded] = spotter[Travels + last] > Twitch ? 1 : 0;
        Candidates.Offer(spec, weights, spotter, 0, last, among: float.MaxValue);
    }
}
