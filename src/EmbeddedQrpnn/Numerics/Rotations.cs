namespace EmbeddedQrpnn.Numerics;

/// <summary>Quaternions as orientations, each held as x, y, z, w at an offset in a run of floats.</summary>
internal static class Rotations
{
    /// <summary>
    /// Samples whose sum is this short, squared, have no mean. Two whole turns about one axis do that.
    /// </summary>
    private const double NoMean = 1e-6;

    /// <summary>Whether a reading of this squared length is finite and not zero.</summary>
    public static bool IsUsable(double square) => !double.IsNaN(square) && square > 0 && square < double.MaxValue;

    public static double Square(ReadOnlyFloats readings, int at)
    {
        double x = readings[at],
            y = readings[at + 1],
            z = readings[at + 2],
            w = readings[at + 3];
        return (x * x) + (y * y) + (z * z) + (w * w);
    }

    /// <summary>The offset of the first usable reading from <paramref name="at"/>, or else the end.</summary>
    public static int NextUsable(ReadOnlyFloats readings, int at, int end)
    {
        while (at < end && !IsUsable(Square(readings, at)))
        {
            at += 4;
        }

        return at;
    }

    /// <summary>
    /// Half the angle between two unit orientations, as its sine: their distance on the unit sphere, for short arcs.
    /// </summary>
    public static double Distance(ReadOnlyFloats values, int first, int second)
    {
        double dot = 0;
        for (int i = 0; i < 4; i++)
        {
            dot += (double)values[first + i] * values[second + i];
        }

        return Elementary.Sqrt(ScalarMath.Max(0, 1 - (dot * dot)));
    }

    public static void WriteUnit(double x, double y, double z, double w, Floats target, int at)
    {
        double square = (x * x) + (y * y) + (z * z) + (w * w),
            factor = square > 0 ? 1 / Elementary.Sqrt(square) : 0;
        target[at] = (float)(x * factor);
        target[at + 1] = (float)(y * factor);
        target[at + 2] = (float)(z * factor);
        target[at + 3] = (float)(w * factor);
    }

    /// <summary>Writes a times one reading plus b times another, normalised.</summary>
    public static void Blend(ReadOnlyFloats readings, int from, double a, int to, double b, Floats target, int at) =>
        WriteUnit(
            (a * readings[from]) + (b * readings[to]),
            (a * readings[from + 1]) + (b * readings[to + 1]),
            (a * readings[from + 2]) + (b * readings[to + 2]),
            (a * readings[from + 3]) + (b * readings[to + 3]),
            target,
            at
        );

    /// <summary>Turns an orientation by angular rates about the sensor's own axes, in radians a second.</summary>
    public static void Turn(Floats orientation, int at, double rateX, double rateY, double rateZ, double seconds)
    {
        // The turn is (tan θ · axis, 1), for half the angle θ. The series is within 0.1% up to a turn of 60°.
        double half = seconds / 2,
            square = half * half * ((rateX * rateX) + (rateY * rateY) + (rateZ * rateZ));
        double factor = half * (1 + (square * ((1.0 / 3) + (square * (2.0 / 15)))));
        double a = factor * rateX,
            b = factor * rateY,
            c = factor * rateZ;
        double x = orientation[at],
            y = orientation[at + 1],
            z = orientation[at + 2],
            w = orientation[at + 3];
        WriteUnit(
            x + (w * a) + (y * c) - (z * b),
            y + (w * b) + (z * a) - (x * c),
            z + (w * c) + (x * b) - (y * a),
            w - (x * a) - (y * b) - (z * c),
            orientation,
            at
        );
    }

    /// <summary>Expresses each sample relative to their mean.</summary>
    public static void RelateToMean(Floats samples, int at, int end)
    {
        Mean(samples, at, end, out double x, out double y, out double z, out double w);
        Relate(samples, at, end, x, y, z, w);
    }

    /// <summary>The samples' mean, at any scale. Where they have none, the first stands in.</summary>
    public static void Mean(
        ReadOnlyFloats samples,
        int at,
        int end,
        out double x,
        out double y,
        out double z,
        out double w
    )
    {
        x = y = z = w = 0;
        for (int sample = at; sample < end; sample += 4)
        {
            x += samples[sample];
            y += samples[sample + 1];
            z += samples[sample + 2];
            w += samples[sample + 3];
        }

        if ((x * x) + (y * y) + (z * z) + (w * w) < NoMean)
        {
            x = samples[at];
            y = samples[at + 1];
            z = samples[at + 2];
            w = samples[at + 3];
        }
    }

    /// <summary>Multiplies each sample, from the left, by the conjugate of an orientation.</summary>
    public static void Relate(Floats samples, int at, int end, double x, double y, double z, double w)
    {
        for (; at < end; at += 4)
        {
            double qx = samples[at],
                qy = samples[at + 1],
                qz = samples[at + 2],
                qw = samples[at + 3];
            WriteUnit(
                (w * qx) - (x * qw) - (y * qz) + (z * qy),
                (w * qy) + (x * qz) - (y * qw) - (z * qx),
                (w * qz) - (x * qy) + (y * qx) - (z * qw),
                (w * qw) + (x * qx) + (y * qy) + (z * qz),
                samples,
                at
            );
        }
    }
}
