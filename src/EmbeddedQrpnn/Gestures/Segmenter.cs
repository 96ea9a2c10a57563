using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>Tells movement from pauses, and offers the motion between two pauses as a gesture.</summary>
internal static class Segmenter
{
    /// <summary>The sensor is still under this speed, in radians a second.</summary>
    private const float MovingSpeed = 0.5f;

    /// <summary>
    /// A gentle gesture lingers at its corners. So a pause is as long as the motion would take to turn this far at its
    /// top speed, within these seconds.
    /// </summary>
    private const float PauseRadians = 1,
        ShortestPause = 0.25f,
        LongestPause = 0.45f;

    /// <summary>A motion that travels less than this is not worth learning.</summary>
    private const float Twitch = 0.09f;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IRecognition, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Follows the sensor to its latest orientation, which it reached at a speed and in a time.</summary>
        public void Follow(ReadOnlyFloats weights, Floats spotter, double speed, float seconds)
        {
            bool moving = speed > MovingSpeed;
            spotter[Still] = moving ? 0 : spotter[Still] + seconds;
            spotter[PeakSpeed] = moving && speed > spotter[PeakSpeed] ? (float)speed : spotter[PeakSpeed];
            if (IsContinuous(spotter) && spotter[PeakSpeed] != 0)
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

            float still = spotter[Still];
            if (still > LongestPause || (still > ShortestPause && still * spotter[PeakSpeed] > PauseRadians))
            {
                Pause(spec, weights, spotter);
            }

            if (spotter[PeakSpeed] == 0)
            {
                Trail.Restart(spotter);
            }
        }

        /// <summary>Ends any motion, and settles every gesture that waits.</summary>
        public void Pause(ReadOnlyFloats weights, Floats spotter)
        {
            if (spotter[PeakSpeed] != 0 && !IsContinuous(spotter))
            {
                OfferMotion(spec, weights, spotter, last: (int)spotter[MovedCount] - 1);
            }

            spotter[PeakSpeed] = 0;
            Candidates.SettleAll(spotter);
        }

        /// <summary>The nearest take decides, as it does in Classify.</summary>
        private void OfferMotion(ReadOnlyFloats weights, Floats spotter, int last)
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

    private static bool IsContinuous(ReadOnlyFloats spotter) => spotter[Mode] == (int)SpotMode.Continuous;
}
