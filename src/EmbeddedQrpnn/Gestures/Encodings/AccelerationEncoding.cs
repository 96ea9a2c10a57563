using static EmbeddedQrpnn.Gestures.Triples;
using static EmbeddedQrpnn.MotionEncoding;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Turns an accelerometer's readings, with or without a gyroscope's, into a pattern of the motion encoding's shape. Each
/// step has a neuron for its acceleration, and one for its change or its turning. Gravity, bias and the unit drop out of
/// those. The last neuron holds the motion's time, size and turn.
/// </summary>
internal static class AccelerationEncoding
{
    /// <summary>A slot holds a mean acceleration, a mean rate, and the seconds that it covers.</summary>
    public const int RateAt = 3,
        SecondsAt = 6,
        SlotLength = 8;

    /// <summary>The last neuron is (seconds, log size, log (1 + radians), 1), with the first three divided by these.</summary>
    public const float SecondsUnit = 4,
        SizeUnit = 8,
        TurnUnit = 2;

    public const int ScratchLength = ClockAt + Points;

    /// <summary>The readings become this many means over equal times, each followed by its rate.</summary>
    private const int Points = 48,
        PointLength = 6,
        ClockAt = Points * PointLength;

    /// <summary>A point's change is taken between those this far before and after it.</summary>
    private const int Lag = 3;

    /// <summary>
    /// Steps are equal shares of a clock. Time and the root of the change each count for 1 in it, and turning for this.
    /// </summary>
    private const double TurnShare = 2;

    /// <summary>Beside a step's rate, its angle from the mean counts for this much.</summary>
    private const float AngleShare = 0.5f;

    /// <summary>Rates below this, in radians a second, are not magnified; nor is anything below the second.</summary>
    private const double LeastRate = 0.25,
        Tiny = 1e-9;

    /// <summary>No accelerometer reads this in any unit, and the squares of less stay finite.</summary>
    private const double Largest = 1e12;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// Encodes readings that are so many seconds apart, each with a float for every axis. False if none is usable.
        /// </summary>
        public bool Encode(ReadOnlyFloats readings, int count, float seconds, Floats pattern, Floats workspace)
        {
            if (count < 0 || count > readings.Length / spec.Axes)
            {
                throw Misuse.TooShort(nameof(readings), spec.Axes * count, readings.Length);
            }

            if (float.IsNaN(seconds) || seconds <= 0 || seconds > Readings.GapSeconds)
            {
                throw new System.ArgumentException(
                    "Give the time between two readings, above 0 and up to 0.5 s.",
                    nameof(seconds)
                );
            }

            UnitNeurons.RequireLength(pattern, PatternLength, nameof(pattern));
            Misuse.RequireAtLeast(nameof(workspace), ScratchLength, workspace.Length);
            return Buffers.Overlap(readings, workspace) || Buffers.Overlap(pattern, workspace)
                ? throw Misuse.Overlapping(nameof(workspace))
                : EncodeMotion(spec, readings, spec.Axes * count, seconds, pattern, workspace);
        }

        /// <summary>Leaves out the rest at both ends, as a spotter would. With zero seconds the readings are slots.</summary>
        public bool EncodeMotion(ReadOnlyFloats readings, int end, float seconds, Floats pattern, Floats workspace)
        {
            int stride = Stride(spec, seconds),
                first = -1,
                last = -1;
            bool started = false;
            for (int at = 0; at < end && spec.MovingJolt > 0; at += stride)
            {
                float step = Seconds(spec, readings, at, seconds);
                if (step > 0)
                {
                    float jolt = Jolts.Follow(readings, at, started ? step : float.MaxValue, workspace, 0);
                    bool moving =
                        jolt > spec.MovingJolt
                        || (
                            spec.Axes > 3
                            && UnitNeurons.Square(readings, at + RateAt, 3) > spec.MovingSpeed * spec.MovingSpeed
                        );
                    first = moving && first < 0 ? at : first;
                    last = moving ? at : last;
                    started = true;
                }
            }

            for (float lead = 0; first > 0 && lead < Jolts.LeadSeconds; lead += Seconds(spec, readings, first, seconds))
            {
                first -= stride;
            }

            bool usable = Average(
                spec,
                readings,
                first < 0 ? 0 : first,
                last < 0 ? end : last + stride,
                seconds,
                workspace,
                0,
                out float duration
            );
            if (usable)
            {
                FromPoints(spec, workspace, 0, duration, pattern, 0);
            }
            else
            {
                Buffers.Clear(pattern, 0, PatternLength);
            }

            return usable;
        }

        /// <summary>Encodes the slots between two offsets of a spotter, into another part of it.</summary>
        public void EncodeSlots(Floats spotter, int first, int end, int scratchAt, int patternAt)
        {
            Average(spec, spotter, first, end, seconds: 0, spotter, scratchAt, out float duration);
            FromPoints(spec, spotter, scratchAt, duration, spotter, patternAt);
        }

        private int Stride(float seconds) => seconds > 0 ? spec.Axes : SlotLength;

        /// <summary>The time that a reading covers, or 0 if it is not usable.</summary>
        private float Seconds(ReadOnlyFloats readings, int at, float seconds) =>
            !IsUsable(UnitNeurons.Square(readings, at, spec.Axes)) ? 0
            : seconds > 0 ? seconds
            : readings[at + SecondsAt];

        /// <summary>Writes the points. Returns whether any reading is usable.</summary>
        private bool Average(
            ReadOnlyFloats readings,
            int first,
            int end,
            float seconds,
            Floats points,
            int at,
            out float duration
        )
        {
            double total = 0,
                place = 0;
            for (int from = first; from < end; from += Stride(spec, seconds))
            {
                total += Seconds(spec, readings, from, seconds);
            }

            Buffers.Clear(points, at, ScratchLength);
            for (int from = first; from < end && total > 0; from += Stride(spec, seconds))
            {
                double next = place + (Points * Seconds(spec, readings, from, seconds) / total);
                for (int point = (int)place; point < next && point < Points && next > place; point++)
                {
                    double share = ScalarMath.Min(next, point + 1) - ScalarMath.Max(place, point);
                    AddScaled(readings, from, share, points, at + (point * PointLength), spec.Axes);
                }

                place = next;
            }

            duration = (float)total;
            return total > 0;
        }

        private void FromPoints(Floats points, int at, float duration, Floats pattern, int patternAt)
        {
            double size = Center(points, at, PointLength, Points) + Tiny,
                turn = 0;
            for (int rate = at + RateAt; rate < at + ClockAt; rate += PointLength)
            {
                turn += Elementary.Sqrt(UnitNeurons.Square(points, rate, 3)) * duration / Points;
            }

            SetClock(points, at, TurnShare * duration / Points / ScalarMath.Max(turn, 1));
            CutSteps(points, at, pattern, patternAt);
            Scale(pattern, patternAt, 1 / (Center(pattern, patternAt, StepLength, Steps) + Tiny));
            if (spec.Axes > 3)
            {
                WriteTurning(pattern, patternAt, points, at);
            }
            else
            {
                WriteChanges(pattern, patternAt);
            }

            for (int to = patternAt; to < patternAt + TravelAt; to += 4)
            {
                Rotations.WriteUnit(pattern[to], pattern[to + 1], pattern[to + 2], 1, pattern, to);
            }

            Rotations.WriteUnit(
                duration / SecondsUnit,
                Elementary.Log(size) / SizeUnit,
                Elementary.Log(1 + turn) / TurnUnit,
                1,
                pattern,
                patternAt + TravelAt
            );
        }
    }

    /// <summary>Whether a reading of this squared length can be an accelerometer's.</summary>
    public static bool IsUsable(double square) => !double.IsNaN(square) && square < Largest * Largest;

    /// <summary>Gives each point its share of the steps.</summary>
    private static void SetClock(Floats points, int at, double perRate)
    {
        double changes = 0,
            total = 0;
        for (int point = 0; point < Points; point++)
        {
            int before = at + (PointLength * (point < Lag ? 0 : point - Lag)),
                after = at + (PointLength * (point + Lag < Points ? point + Lag : Points - 1));
            float root = (float)Elementary.Sqrt(Elementary.Sqrt(Buffers.SquaredDistance(points, before, after, 3)));
            points[at + ClockAt + point] = root;
            changes += root;
        }

        for (int point = 0, clock = at + ClockAt; point < Points; point++, clock++)
        {
            double turning =
                perRate * Elementary.Sqrt(UnitNeurons.Square(points, at + (point * PointLength) + RateAt, 3));
            double share = (1.0 / Points) + (points[clock] / (changes + Tiny)) + turning;
            points[clock] = (float)share;
            total += share;
        }

        for (int clock = at + ClockAt; clock < at + ScratchLength; clock++)
        {
            points[clock] = (float)(points[clock] * Steps / total);
        }
    }

    /// <summary>Writes each step's mean acceleration, how many points it covers, and its mean rate.</summary>
    private static void CutSteps(ReadOnlyFloats points, int at, Floats pattern, int patternAt)
    {
        Buffers.Clear(pattern, patternAt, TravelAt);
        double place = 0;
        for (int point = 0, from = at; point < Points; point++, from += PointLength)
        {
            double next = place + points[at + ClockAt + point];
            for (int step = (int)place; step < next && step < Steps; step++)
            {
                double share = (ScalarMath.Min(next, step + 1) - ScalarMath.Max(place, step)) / (next - place);
                int to = patternAt + (step * StepLength);
                AddScaled(points, from, share, pattern, to, 3);
                AddScaled(points, from + RateAt, share, pattern, to + 4, 3);
                pattern[to + 3] = (float)(pattern[to + 3] + share);
            }

            place = next;
        }

        for (int to = patternAt; to < patternAt + TravelAt; to += StepLength)
        {
            float covered = pattern[to + 3];
            for (int part = to; part < to + StepLength; part++)
            {
                pattern[part] = part == to + 3 ? covered : pattern[part] / covered;
            }
        }
    }

    private static void WriteChanges(Floats pattern, int at)
    {
        for (int step = 0, to = at; step < Steps; step++, to += StepLength)
        {
            AddScaled(pattern, step + 1 < Steps ? to + StepLength : to, 1, pattern, to + 4, 3);
            AddScaled(pattern, step > 0 ? to - StepLength : to, -1, pattern, to + 4, 3);
        }

        Scale(pattern, at + 4, 1 / (RootMeanSquare(pattern, at + 4, StepLength, Steps) + Tiny));
    }

    /// <summary>Blends each step's rate with the angle that the rates have added up to by its middle.</summary>
    private static void WriteTurning(Floats pattern, int at, Floats angles, int anglesAt)
    {
        Buffers.Clear(angles, anglesAt, TravelAt);
        for (int offset = 0; offset < TravelAt; offset += StepLength)
        {
            int step = at + offset,
                angle = anglesAt + offset;
            AddScaled(pattern, step + 4, pattern[step + 3] / 2, angles, angle, 3);
            if (offset > 0)
            {
                AddScaled(angles, angle - StepLength, 1, angles, angle, 3);
                AddScaled(pattern, step - StepLength + 4, pattern[step - StepLength + 3] / 2, angles, angle, 3);
            }
        }

        double rate = RootMeanSquare(pattern, at + 4, StepLength, Steps);
        double perRate = 1 / (ScalarMath.Max(rate, LeastRate) * Elementary.Sqrt(1 + (AngleShare * AngleShare)));
        double perAngle = AngleShare * rate / (Center(angles, anglesAt, StepLength, Steps) + Tiny);
        for (int offset = 0; offset < TravelAt; offset += StepLength)
        {
            AddScaled(angles, anglesAt + offset, perAngle, pattern, at + offset + 4, 3);
        }

        Scale(pattern, at + 4, perRate);
    }
}
