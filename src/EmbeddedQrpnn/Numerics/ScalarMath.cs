namespace EmbeddedQrpnn.Numerics;

/// <summary>
/// Elementary functions from the four operations alone, since nanoFramework's core library has none.
/// NaN is tested first and no divisor can be zero: there, NaN compares true and dividing by zero throws.
/// </summary>
internal static class ScalarMath
{
    public const double Pi = 3.141592653589793;

    // The high part ends in 21 zero bits, so that its product with an exponent is exact.
    private const double Ln2High = 2977044471.0 / TwoTo32;
    private const double Ln2Low = 1.9082149292705877e-10;
    private const double TwoTo32 = 4294967296.0;
    private const double Sqrt2 = 1.4142135623730951;
    private const int FractionBits = 52,
        ExponentBias = 1023;

    /// <summary>
    /// Halving a double's bits halves its exponent. Adding this restores the bias, and centres the error.
    /// </summary>
    private const long RootBias = 0x1FF7A3BEA91D9B1B;

    /// <summary>Below this a double may be denormal, and its bits no guide to its root.</summary>
    private const double Tiny = 1e-300;

    /// <summary>Where x² is below this, the ninth power of x is lost in a sine's rounding.</summary>
    private const double SmallSquare = 1e-3;

    public static double Abs(double x) => x < 0 ? -x : x;

    public static double Min(double x, double y) => x < y ? x : y;

    public static double Max(double x, double y) => x > y ? x : y;

    /// <summary>The nearest whole number, with halves rounded away from zero.</summary>
    public static int Round(double x) => (int)(x < 0 ? x - 0.5 : x + 0.5);

    public static bool IsFinite(double x) => !double.IsNaN(x) && !double.IsInfinity(x);

    public static double Sqrt(double x)
    {
        // NaN ends as NaN whichever way this test goes.
        if (x < Tiny || x > double.MaxValue)
        {
            return double.IsNaN(x) || x < 0 ? double.NaN
                : x == 0 || x > 1 ? x
                : Sqrt(x * TwoTo32 * TwoTo32) / TwoTo32;
        }

        // The first guess is within 4%, and each of Newton's steps squares the error.
        double root = System.BitConverter.Int64BitsToDouble(
            ((System.BitConverter.DoubleToInt64Bits(x) & long.MaxValue) >> 1) + RootBias
        );
        root = 0.5 * (root + (x / root));
        root = 0.5 * (root + (x / root));
        root = 0.5 * (root + (x / root));
        return 0.5 * (root + (x / root));
    }

    public static double Exp(double x)
    {
        if (double.IsNaN(x))
        {
            return x;
        }

        if (x < -746 || x > 710)
        {
            return x < 0 ? 0 : double.PositiveInfinity;
        }

        int exponent = (int)((x * (1 / Ln2High)) + (x < 0 ? -0.5 : 0.5));
        double r = x - (exponent * Ln2High) - (exponent * Ln2Low);
        // Taylor's series to the 13th power, written out: on the interpreter a loop costs more than its terms.
        double series =
            (1.0 / 3628800) + (r * ((1.0 / 39916800) + (r * ((1.0 / 479001600) + (r * (1.0 / 6227020800))))));
        series = (1.0 / 720) + (r * ((1.0 / 5040) + (r * ((1.0 / 40320) + (r * ((1.0 / 362880) + (r * series)))))));
        series = 0.5 + (r * ((1.0 / 6) + (r * ((1.0 / 24) + (r * ((1.0 / 120) + (r * series)))))));
        series = 1 + (r * (1 + (r * series)));
        if (exponent is > -ExponentBias and <= ExponentBias)
        {
            return series * PowerOfTwo(exponent);
        }

        // In two halves, since 2^exponent alone can overflow or vanish where the result does not.
        int half = exponent / 2;
        return series * PowerOfTwo(half) * PowerOfTwo(exponent - half);
    }

    public static double Log(double x)
    {
        if (double.IsNaN(x) || x < 0)
        {
            return double.NaN;
        }

        if (double.IsInfinity(x) || x == 0)
        {
            return x > 0 ? x : double.NegativeInfinity;
        }

        int exponent = 0;
        while (x > Sqrt2)
        {
            bool far = x > TwoTo32;
            x *= far ? 1 / TwoTo32 : 0.5;
            exponent += far ? 32 : 1;
        }

        while (x < Sqrt2 / 2)
        {
            bool far = x < 1 / TwoTo32;
            x *= far ? TwoTo32 : 2;
            exponent -= far ? 32 : 1;
        }

        // ln x = 2 artanh t
        double t = (x - 1) / (x + 1);
        return (exponent * Ln2High) + ((2 * OddSeries(t, t * t)) + (exponent * Ln2Low));
    }

    /// <summary>x to the power y, for x ≥ 0 and y &gt; 0.</summary>
    public static double Pow(double x, double y)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
        {
            return double.NaN;
        }

        return y <= 1024 && y == (int)y ? WholePower(x, (int)y) : Exp(y * Log(x));
    }

    /// <summary>The sine, for |x| ≤ π.</summary>
    public static double Sin(double x)
    {
        if (x is > Pi / 2 or < -Pi / 2)
        {
            x = (x < 0 ? -Pi : Pi) - x;
        }

        // Taylor's series to the 21st power. A small angle needs only its first terms.
        double r = -x * x,
            series = 0;
        if (r < -SmallSquare)
        {
            series = 1 + (r * (1.0 / (16 * 17)) * (1 + (r * (1.0 / (18 * 19)) * (1 + (r * (1.0 / (20 * 21)))))));
            series =
                1 + (r * (1.0 / (10 * 11)) * (1 + (r * (1.0 / (12 * 13)) * (1 + (r * (1.0 / (14 * 15)) * series)))));
            series = r * (1.0 / (8 * 9)) * series;
        }

        return x
            * (1 + (r * (1.0 / (2 * 3)) * (1 + (r * (1.0 / (4 * 5)) * (1 + (r * (1.0 / (6 * 7)) * (1 + series)))))));
    }

    /// <summary>The cosine, for |x| ≤ π.</summary>
    public static double Cos(double x) => Sin((Pi / 2) - Abs(x));

    /// <summary>The angle of the finite point (x, y); zero at the origin.</summary>
    public static double Atan2(double y, double x)
    {
        double across = Abs(x),
            up = Abs(y);
        if (across == 0 && up == 0)
        {
            return 0;
        }

        // Halving the angle twice brings its tangent below 0.2, where the series is short.
        double t = up > across ? across / up : up / across;
        t /= 1 + Sqrt(1 + (t * t));
        t /= 1 + Sqrt(1 + (t * t));
        double angle = 4 * OddSeries(t, -t * t);
        angle = up > across ? (Pi / 2) - angle : angle;
        angle = x < 0 ? Pi - angle : angle;
        return y < 0 ? -angle : angle;
    }

    /// <summary>t (1 + r/3 + r²/5 + …), for |r| ≤ 0.04.</summary>
    private static double OddSeries(double t, double r)
    {
        double series = 0;
        for (double term = 23; term > 1; term -= 2)
        {
            series = r * ((1 / term) + series);
        }

        return t + (t * series);
    }

    private static double PowerOfTwo(int exponent) =>
        System.BitConverter.Int64BitsToDouble((long)(exponent + ExponentBias) << FractionBits);

    private static double WholePower(double x, int exponent)
    {
        double power = 1;
        for (; exponent > 0; exponent >>= 1, x *= x)
        {
            if ((exponent & 1) != 0)
            {
                power *= x;
            }
        }

        return power;
    }
}
