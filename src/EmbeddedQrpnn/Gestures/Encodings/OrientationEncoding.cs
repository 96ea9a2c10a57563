namespace EmbeddedQrpnn;

/// <summary>
/// Turns a recording of orientations, of any length and scale, into a pattern of fixed length, without allocating.
/// It uses no platform function, so training and every device compute the same bits.
/// </summary>
public static partial class OrientationEncoding
{
    /// <summary>A recording that travels less than this, in radians on the unit sphere, is resampled by time.</summary>
    private const double Motionless = 1e-5;

    /// <summary>
    /// Squared sines: up to the first, five terms give an arc to 1e-10 of itself, and the second is rounding.
    /// </summary>
    private const double ShortArcSquare = 0.02,
        LostSquare = 1e-15;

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
            first = Rotations.NextUsable(readings, 0, end),
            steps = 0;
        if (first == end)
        {
            Buffers.Clear(pattern, 0, pattern.Length);
            return false;
        }

        double travelled = 0;
        for (int from = first, to; (to = Rotations.NextUsable(readings, from + 4, end)) < end; from = to, steps++)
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
        for (int to; (to = Rotations.NextUsable(readings, from + 4, end)) < end; from = to)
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
        if (frame != OrientationFrame.Absolute)
        {
            Rotations.RelateToMean(pattern, 0, pattern.Length);
            return;
        }

        // q and −q are one orientation: keep the sign that makes the mean's first non-zero part positive.
        Rotations.Mean(pattern, 0, pattern.Length, out double x, out double y, out double z, out double w);
        double leading =
            w != 0 ? w
            : x != 0 ? x
            : y != 0 ? y
            : z;
        Rotations.Relate(pattern, 0, pattern.Length, 0, 0, 0, leading < 0 ? -1 : 1);
    }

    /// <summary>
    /// The shorter arc between two readings. <paramref name="flip"/> is -1 if that arc ends at the second one's
    /// negative.
    /// </summary>
    private static double Arc(ReadOnlyFloats readings, int from, int to, out double flip)
    {
        double x = readings[from],
            y = readings[from + 1],
            z = readings[from + 2],
            w = readings[from + 3];
        double toX = readings[to],
            toY = readings[to + 1],
            toZ = readings[to + 2],
            toW = readings[to + 3];
        double dot = (x * toX) + (y * toY) + (z * toZ) + (w * toW);
        double squares =
            ((x * x) + (y * y) + (z * z) + (w * w)) * ((toX * toX) + (toY * toY) + (toZ * toZ) + (toW * toW));
        double cosineSquared = dot * dot / squares,
            r = 1 - cosineSquared;
        flip = dot < 0 ? -1 : 1;
        if (r > ShortArcSquare)
        {
            return ScalarMath.Atan2(ScalarMath.Sqrt(r), ScalarMath.Sqrt(cosineSquared));
        }

        // The arcsine's series, in the square of the sine.
        return r < LostSquare
            ? 0
            : ScalarMath.Sqrt(r)
                * (1 + (r * ((1.0 / 6) + (r * ((3.0 / 40) + (r * ((5.0 / 112) + (r * (35.0 / 1152)))))))));
    }

    private static void Blend(ReadOnlyFloats readings, int from, double a, int to, double b, Floats pattern, int at)
    {
        // Only the ratio of the two lengths matters, since the blend is normalised.
        b *= ScalarMath.Sqrt(Rotations.Square(readings, from) / Rotations.Square(readings, to));
        Rotations.Blend(readings, from, a, to, b, pattern, at);
    }
}
