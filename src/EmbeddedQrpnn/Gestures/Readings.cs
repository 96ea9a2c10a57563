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
    public const float GapSeconds = 0.5f;

    /// <summary>No gyroscope measures this, in radians a second.</summary>
    private const double FastestRate = 1000;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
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
                OrientationNoise.Follow(spotter, x, y, z, w);
                Advance(spec, weights, spotter);
            }
        }

        public void AddRates(ReadOnlyFloats weights, Floats spotter, double x, double y, double z, float seconds)
        {
            Count(spec, weights, spotter, seconds);
            if (!TakeRates(spec, spotter, x, y, z))
            {
                return;
            }

            if (UnitNeurons.Square(spotter, Orientation, 4) == 0)
            {
                spotter[Orientation + 3] = 1;
            }

            Rotations.Turn(
                spotter,
                Orientation,
                x - spotter[Bias],
                y - spotter[Bias + 1],
                z - spotter[Bias + 2],
                spotter[Unread]
            );
            Advance(spec, weights, spotter);
        }

        /// <summary>Takes the acceleration that <see cref="SetAcceleration"/> has written, with any rates.</summary>
        public void AddMotion(ReadOnlyFloats weights, Floats spotter, float x, float y, float z, float seconds)
        {
            const int RateAt = Latest + AccelerationEncoding.RateAt;
            Count(spec, weights, spotter, seconds);
            bool isFirst = spotter[PointCount] == 0;
            if (
                !AccelerationEncoding.IsUsable(UnitNeurons.Square(spotter, Latest, 3))
                || (spotter[Unread] == 0 && !isFirst)
                || (spec.Axes > 3 && !TakeRates(spec, spotter, x, y, z))
            )
            {
                return;
            }

            spotter[RateAt] = x - spotter[Bias];
            spotter[RateAt + 1] = y - spotter[Bias + 1];
            spotter[RateAt + 2] = z - spotter[Bias + 2];
            float elapsed = spotter[Unread],
                jolt = Jolts.Follow(spotter, Latest, isFirst ? float.MaxValue : elapsed, spotter, RecentMeans);
            spotter[Latest + AccelerationEncoding.SecondsAt] = elapsed;
            spotter[Unread] = 0;
            if (isFirst)
            {
                Trail.Restart(spec, spotter);
                return;
            }

            float level = spec.MovingJolt > 0 ? spec.MovingJolt : Jolts.Level(spotter, jolt, elapsed),
                speed = Segmenter.Speed(spec);
            bool moves = jolt > level || UnitNeurons.Square(spotter, RateAt, 3) > speed * speed;
            Segmenter.Follow(spec, weights, spotter, moves ? 1 : 0, elapsed);
        }

        public void Flush(ReadOnlyFloats weights, Floats spotter)
        {
            Begin(spotter);
            Break(spec, weights, spotter);
        }

        /// <summary>Learns from a gyroscope's rates, and returns whether they are usable.</summary>
        private bool TakeRates(Floats spotter, double x, double y, double z)
        {
            double square = (x * x) + (y * y) + (z * z);
            if (double.IsNaN(square) || square > FastestRate * FastestRate)
            {
                return false;
            }

            Speeding.Check(spotter, x, y, z);
            GyroscopeBias.Follow(spotter, x, y, z, Segmenter.Speed(spec), spec.Pause);
            return true;
        }

        /// <summary>Ends whatever is under way, as a pause does. The next reading starts a new path.</summary>
        private void Break(ReadOnlyFloats weights, Floats spotter)
        {
            Segmenter.End(spec, weights, spotter);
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
            spotter[Unread] =
                spotter[Unread] + (float.IsNaN(seconds) || seconds < 0 ? 0 : Batches.Step(spotter, seconds));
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
                Trail.Restart(spec, spotter);
            }
            else if (age < TickSeconds)
            {
                spotter[TickAge] = age;
                return;
            }
            else
            {
                // An angle is twice its distance on the unit sphere.
                float speed = (float)(2 * Rotations.Distance(spotter, Tick, Orientation) / age);
                Segmenter.Follow(
                    spec,
                    weights,
                    spotter,
                    speed > OrientationNoise.Level(spotter, Segmenter.Speed(spec)) ? speed : 0,
                    age
                );
            }

            Buffers.Copy(spotter, Orientation, spotter, Tick, 4);
            spotter[TickAge] = 0;
        }
    }

    public static void SetAcceleration(Floats spotter, float x, float y, float z)
    {
        Spotter.Require(spotter);
        spotter[Latest] = x;
        spotter[Latest + 1] = y;
        spotter[Latest + 2] = z;
    }

    /// <summary>What every call does first.</summary>
    private static void Begin(Floats spotter)
    {
        Spotter.Require(spotter);
        spotter[MotionEnded] = 0;
        Speeding.BeginReading(spotter);
    }

    /// <summary>The number of the recent reading that has a stamp.</summary>
    public static long Number(ReadOnlyFloats spotter, float stamp)
    {
        int now = (int)spotter[Stamp],
            age = (now - (int)stamp) & (StampPeriod - 1);
        return ((long)(int)spotter[Periods] * StampPeriod) + now - age;
    }
}
