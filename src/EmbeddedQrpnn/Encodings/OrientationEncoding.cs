namespace EmbeddedQrpnn;

/// <summary>
/// Turns a recording of orientations, of any length and scale, into a pattern of fixed length, without allocating.
/// It uses no platform function, so training and every device compute the same bits.
/// </summary>
public static partial class OrientationEncoding
{
    /// <summary>A recording that travels less than this, in radians on the unit sphere, is resampled by time.</summary>
    private const double Motionless = 1e-5;

    /// <summary>Encodes a recording.</summary>
    /// <param name="readings">
    /// Four floats for each reading: x, y, z, w. Readings that are zero or not finite are skipped.
    /// </param>
    /// <param name="count">How many readings, from the start, to use.</param>
    /// <param name="pattern">Receives four floats for each sample. It must not overlap the readings.</param>
    /// <param name="resampling">How the samples are spread over the recording.</param>
    /// <param name="frame">What the orientations are measured from.</param>
    /// <returns>
    /// False if no reading is usable. The pattern is then zero, which recall reports as an invalid cue.
    /// </returns>
    public static bool Encode(
        ReadOnlyFloats readings,
        int count,
        Floats pattern,
        Resampling resampling = Resampling.Rotation,
        OrientationFrame frame = OrientationFrame.Relative
    )
    {
        if (count < 0 || count > readings.Length / 4)
        {
            throw Misuse.TooShort(nameof(readings), 4 * count, readings.Length);
        }

        UnitNeurons.RequireLength(pattern, pattern.Length < 4 ? 4 : pattern.Length / 4 * 4, nameof(pattern));
        if (Buffers.Overlap(readings, pattern))
        {
            throw Misuse.Overlapping(nameof(pattern));
        }

        int end = 4 * count,
            first = NextUsable(readings, 0, end),
            steps = 0;
        if (first == end)
        {
            Buffers.Clear(pattern, 0, pattern.Length);
            return false;
        }

        double travelled = 0;
        for (int from = first, to; (to = NextUsable(readings, from + 4, end)) < end; from = to, steps++)
        {
            travelled += Arc(readings, from, to, out _);
        }

        bool byTime = resampling == Resampling.Time || travelled < Motionless;
        Resample(readings, first, end, byTime, byTime ? steps : travelled, pattern);
        MoveToFrame(pattern, frame);
        return true;
    }

    private static void Resample(ReadOnlyFloats readings, int from, int end, bool byTime, double total, Floats pattern)
    {
        int samples = pattern.Length / 4,
            sample = 0;
        double spacing = samples > 1 ? total / (samples - 1) : 0,
            position = 0,
            sign = 1;
        for (int to; (to = NextUsable(readings, from + 4, end)) < end; from = to)
        {
            double arc = Arc(readings, from, to, out double flip),
                length = byTime ? 1 : arc;
            for (; sample < samples && length > 0 && sample * spacing < position + length; sample++)
            {
                // Spherical interpolation; its common divisor drops out when the sample is normalised.
                double share = ((sample * spacing) - position) / length;
                double before = arc > 0 ? ScalarMath.Sin((1 - share) * arc) : 1,
                    after = ScalarMath.Sin(share * arc);
                Blend(readings, from, sign * before, to, sign * flip * after, pattern, 4 * sample);
            }

            position += length;
            sign *= flip;
        }

        for (; sample < samples; sample++)
        {
            Blend(readings, from, sign, from, 0, pattern, 4 * sample);
        }
    }

    private static void MoveToFrame(Floats pattern, OrientationFrame frame)
    {
        double x = 0,
            y = 0,
            z = 0,
            w = 0;
        for (int at = 0; at < pattern.Length; at += 4)
        {
            x += pattern[at];
            y += pattern[at + 1];
            z += pattern[at + 2];
            w += pattern[at + 3];
        }

        // Two whole turns about one axis have no mean: the first sample stands in.
        if ((x * x) + (y * y) + (z * z) + (w * w) < 1e-6)
        {
            x = pattern[0];
            y = pattern[1];
            z = pattern[2];
            w = pattern[3];
        }

        // q and −q are one orientation. In the absolute frame, the sign that makes the mean's w positive is kept.
        if (frame == OrientationFrame.Absolute)
        {
            w =
                (
                    w != 0 ? w
                    : x != 0 ? x
                    : y != 0 ? y
                    : z
                ) < 0
                    ? -1
                    : 1;
            x = y = z = 0;
        }

        for (int at = 0; at < pattern.Length; at += 4)
        {
            // The conjugate of the mean, times the sample.
            double qx = pattern[at],
                qy = pattern[at + 1],
                qz = pattern[at + 2],
                qw = pattern[at + 3];
            WriteUnit(
                (w * qx) - (x * qw) - (y * qz) + (z * qy),
                (w * qy) + (x * qz) - (y * qw) - (z * qx),
                (w * qz) - (x * qy) + (y * qx) - (z * qw),
                (w * qw) + (x * qx) + (y * qy) + (z * qz),
                pattern,
                at
            );
        }
    }

    /// <summary>
    /// The shorter arc between two readings. <paramref name="flip"/> is -1 if that arc ends at the second one's
    /// negative.
    /// </summary>
    private static double Arc(ReadOnlyFloats readings, int from, int to, out double flip)
    {
        double a = InverseLength(readings, from),
            b = InverseLength(readings, to),
            apart = 0,
            together = 0;
        for (int i = 0; i < 4; i++)
        {
            double p = a * readings[from + i],
                q = b * readings[to + i];
            apart += (p - q) * (p - q);
            together += (p + q) * (p + q);
        }

        flip = apart > together ? -1 : 1;
        return 2
            * ScalarMath.Atan2(
                ScalarMath.Sqrt(flip < 0 ? together : apart),
                ScalarMath.Sqrt(flip < 0 ? apart : together)
            );
    }

    private static void Blend(ReadOnlyFloats readings, int from, double a, int to, double b, Floats pattern, int at)
    {
        a *= InverseLength(readings, from);
        b *= InverseLength(readings, to);
        WriteUnit(
            (a * readings[from]) + (b * readings[to]),
            (a * readings[from + 1]) + (b * readings[to + 1]),
            (a * readings[from + 2]) + (b * readings[to + 2]),
            (a * readings[from + 3]) + (b * readings[to + 3]),
            pattern,
            at
        );
    }

    private static void WriteUnit(double x, double y, double z, double w, Floats pattern, int at)
    {
        double length = ScalarMath.Sqrt((x * x) + (y * y) + (z * z) + (w * w)),
            factor = length > 0 ? 1 / length : 0;
        pattern[at] = (float)(x * factor);
        pattern[at + 1] = (float)(y * factor);
        pattern[at + 2] = (float)(z * factor);
        pattern[at + 3] = (float)(w * factor);
    }

    private static double InverseLength(ReadOnlyFloats readings, int at) =>
        1 / ScalarMath.Sqrt(UnitNeurons.Square(readings, at, 4));

    private static int NextUsable(ReadOnlyFloats readings, int at, int end)
    {
        for (; at < end; at += 4)
        {
            double square = UnitNeurons.Square(readings, at, 4);
            if (ScalarMath.IsFinite(square) && square > 0)
            {
                break;
            }
        }

        return at;
    }
}
