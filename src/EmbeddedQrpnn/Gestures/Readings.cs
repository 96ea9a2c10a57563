using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// The way into a spotter: counts readings, keeps the orientation, and passes it on at a steady pace.
/// </summary>
internal static class Readings
{
    /// <summary>
    /// Speed is measured over at least this long, since between two fast readings it would be mostly noise.
    /// </summary>
    private const float TickSeconds = 0.015f;

    /// <summary>After this long without a usable reading, nothing is known of the path in between.</summary>
    private const float GapSeconds = 0.5f;

    /// <summary>No gyroscope measures this, in radians a second.</summary>
    private const double FastestRate = 1000;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IRecognition, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public void AddOrientation(
            ReadOnlyFloats weights,
            Floats spotter,
            double x,
            double y,
            double z,
            double w,
            float seconds
        )
        {
            Count(spec, weights, spotter, seconds);
            if (Rotations.IsUsable((x * x) + (y * y) + (z * z) + (w * w)))
            {
                Rotations.WriteUnit(x, y, z, w, spotter, Orientation);
                Advance(spec, weights, spotter);
            }
        }

        public void AddRates(ReadOnlyFloats weights, Floats spotter, double x, double y, double z, float seconds)
        {
            Count(spec, weights, spotter, seconds);
            double square = (x * x) + (y * y) + (z * z);
            if (double.IsNaN(square) || square > FastestRate * FastestRate)
            {
                return;
            }

            if (UnitNeurons.Square(spotter, Orientation, 4) == 0)
            {
                spotter[Orientation + 3] = 1;
            }

            float elapsed = spotter[Unread];
            GyroscopeBias.Follow(spotter, x, y, z, elapsed);
            Rotations.Turn(
                spotter,
                Orientation,
                x - spotter[Bias],
                y - spotter[Bias + 1],
                z - spotter[Bias + 2],
                elapsed
            );
            Advance(spec, weights, spotter);
        }

        public void Flush(ReadOnlyFloats weights, Floats spotter)
        {
            Begin(spotter);
            Break(spec, weights, spotter);
        }

        /// <summary>Ends whatever is under way, as a pause does. The next reading starts a new path.</summary>
        private void Break(ReadOnlyFloats weights, Floats spotter)
        {
            Segmenter.Pause(spec, weights, spotter);
            spotter[PointCount] = 0;
            spotter[Unread] = 0;
        }

        /// <summary>A time step that is NaN or negative counts as none.</summary>
        private void Count(ReadOnlyFloats weights, Floats spotter, float seconds)
        {
            Begin(spotter);
            bool wraps = spotter[Stamp] == StampPeriod - 1;
            spotter[Stamp] = wraps ? 0 : spotter[Stamp] + 1;
            spotter[Periods] = spotter[Periods] + (wraps ? 1 : 0);
            spotter[Unread] = spotter[Unread] + (float.IsNaN(seconds) || seconds < 0 ? 0 : seconds);
            if (spotter[Unread] > GapSeconds)
            {
                Break(spec, weights, spotter);
            }
        }

        private void Advance(ReadOnlyFloats weights, Floats spotter)
        {
            float age = spotter[TickAge] + spotter[Unread];
            spotter[Unread] = 0;
            if (spotter[PointCount] == 0)
            {
                Trail.Restart(spotter);
            }
            else if (age < TickSeconds)
            {
                spotter[TickAge] = age;
                return;
            }
            else
            {
                // An angle is twice its distance on the unit sphere.
                Segmenter.Follow(spec, weights, spotter, 2 * Rotations.Distance(spotter, Tick, Orientation) / age, age);
            }

            Buffers.Copy(spotter, Orientation, spotter, Tick, 4);
            spotter[TickAge] = 0;
        }
    }

    /// <summary>What every call does first.</summary>
    private static void Begin(Floats spotter)
    {
        Spotter.Require(spotter);
        spotter[MotionEnded] = 0;
    }

    /// <summary>The number of the recent reading that has a stamp.</summary>
    public static long Number(ReadOnlyFloats spotter, float stamp)
    {
        int now = (int)spotter[Stamp],
            age = (now - (int)stamp) & (StampPeriod - 1);
        return ((long)(int)spotter[Periods] * StampPeriod) + now - age;
    }
}
