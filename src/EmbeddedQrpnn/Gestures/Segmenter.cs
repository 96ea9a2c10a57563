using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>Tells movement from pauses, and offers the motion between two pauses as a gesture.</summary>
internal static class Segmenter
{
    /// <summary>Unless training has set another, the sensor is still under this speed, in radians a second.</summary>
    public const float UsualSpeed = 0.5f;

    /// <summary>
    /// A gentle gesture lingers at its corners. So a pause is as long as the motion would take to turn this far at its
    /// top speed, within these seconds.
    /// </summary>
    public const float PauseRadians = 1,
        ShortestPause = 0.25f,
        LongestPause = 0.45f;

    /// <summary>
    /// A motion that travels less than this is not worth learning; nor is one of an accelerometer that takes less time.
    /// </summary>
    private const float Twitch = 0.09f,
        TwitchSeconds = 0.25f;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public float Speed() => spec.MovingSpeed > 0 ? spec.MovingSpeed : UsualSpeed;

        /// <summary>The seconds of rest that end a motion with this top speed.</summary>
        public float PauseAfter(float peakSpeed)
        {
            if (spec.Axes > 0)
            {
                return spec.Pause > 0 ? spec.Pause : (ShortestPause + LongestPause) / 2;
            }

            float shortest = spec.Pause > 0 ? spec.Pause : ShortestPause,
                longest = spec.Pause > 0 ? spec.GentlePause : LongestPause;
            return peakSpeed * longest <= PauseRadians
                ? longest
                : (float)ScalarMath.Max(shortest, PauseRadians / peakSpeed);
        }

        /// <summary>
        /// Follows the sensor to its latest reading, which it reached in a time. Its speed is 0 unless it moves.
        /// </summary>
        public void Follow(ReadOnlyFloats weights, Floats spotter, float speed, float seconds)
        {
            if (speed > 0 && spotter[PeakSpeed] == 0)
            {
                spotter[MotionFound] = 0;
            }

            spotter[Still] = speed > 0 ? 0 : spotter[Still] + seconds;
            spotter[PeakSpeed] = speed > spotter[PeakSpeed] ? speed : spotter[PeakSpeed];
            bool hasWindows =
                IsContinuous(spotter) && spotter[PeakSpeed] != 0 && Windows.TryFollow(spec, weights, spotter);
            bool full = !hasWindows && Trail.Extend(spec, spotter, spotter[Spacing]);
            spotter[MovedCount] = speed > 0 ? spotter[PointCount] : spotter[MovedCount];
            if (full)
            {
                Trail.Thin(spec, spotter);
            }

            if (spotter[Still] > PauseAfter(spec, spotter[PeakSpeed]))
            {
                End(spec, weights, spotter);
            }

            if (spotter[PeakSpeed] == 0)
            {
                Trail.Restart(spec, spotter);
            }
        }

        /// <summary>Ends any motion, and settles every gesture that waits.</summary>
        public void End(ReadOnlyFloats weights, Floats spotter)
        {
            int last = (int)spotter[MovedCount] - 1;
            if (spotter[PeakSpeed] != 0 && last >= 1 && spotter[MotionCut] == 0)
            {
                OfferMotion(spec, weights, spotter, last);
            }

            spotter[PeakSpeed] = 0;
            Speeding.EndMotion(spotter);
            Candidates.SettleAll(spotter);
        }

        /// <summary>The nearest take decides, as it does in Classify. Windows have already seen a continuous motion.</summary>
        private void OfferMotion(ReadOnlyFloats weights, Floats spotter, int last)
        {
            Trail.Encode(spec, spotter, 0, last);
            spotter[MotionEnded] = spotter[Travels + last] > (spec.Axes > 0 ? TwitchSeconds : Twitch) ? 1 : 0;
            spotter[MotionStart] = spotter[Stamps];
            spotter[MotionEnd] = spotter[Stamps + last];
            if (!IsContinuous(spotter))
            {
                Candidates.Offer(spec, weights, spotter, 0, last, among: float.MaxValue);
            }
        }
    }

    private static bool IsContinuous(ReadOnlyFloats spotter) => spotter[Mode] == (int)SpotMode.Continuous;
}
