extern alias portable;

using ScalarMath = portable::EmbeddedQrpnn.Numerics.ScalarMath;

namespace EmbeddedQrpnn.Tests.Portable;

public class ScalarMathTests
{
    private const int Samples = 200_000;

    private readonly Random _random = new(1);

    [Fact]
    public void Square_root_and_logarithm_are_within_4_float64_ulp_of_every_binade()
    {
        AssertWithin(4, AnyPositive, Math.Sqrt, ScalarMath.Sqrt);
        AssertWithin(4, AnyPositive, Math.Log, ScalarMath.Log);
        AssertWithin(4, () => Between(0.5, 2), Math.Log, ScalarMath.Log);
    }

    [Fact]
    public void The_exponential_is_within_4_float64_ulp_from_underflow_to_overflow()
    {
        AssertWithin(4, () => Between(-750, 712), Math.Exp, ScalarMath.Exp);
        AssertWithin(4, () => Between(-1, 1), Math.Exp, ScalarMath.Exp);
    }

    /// <summary>A power magnifies the logarithm's rounding by up to 745. A float32 ulp is 2²⁹ of these.</summary>
    [Fact]
    public void Powers_are_within_4096_float64_ulp()
    {
        foreach (double exponent in new[] { 0.01, 1, 2.5, 70, 1024, 1025, 1e5, 1e9 })
        {
            AssertWithin(
                4096,
                () => Math.Exp(Between(-700, 700) / Math.Max(1, exponent)),
                x => Math.Pow(x, exponent),
                x => ScalarMath.Pow(x, exponent)
            );
        }
    }

    [Fact]
    public void Angles_are_within_2e_15()
    {
        for (int sample = 0; sample < Samples; sample++)
        {
            double angle = Between(-Math.PI, Math.PI),
                length = Math.Exp(Between(-200, 200));
            (double sin, double cos) = Math.SinCos(angle);
            AssertNear(
                [sin, cos, angle],
                new[] { ScalarMath.Sin(angle), ScalarMath.Cos(angle), ScalarMath.Atan2(length * sin, length * cos) },
                2e-15
            );
        }
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(-1.0 / 0)]
    [InlineData(1.0 / 0)]
    [InlineData(double.NaN)]
    public void Special_values_give_what_the_framework_gives(double x) =>
        Assert.Equal(
            [Math.Sqrt(x), Math.Exp(x), Math.Log(x), Math.Pow(Math.Abs(x), 2.5)],
            new[] { ScalarMath.Sqrt(x), ScalarMath.Exp(x), ScalarMath.Log(x), ScalarMath.Pow(Math.Abs(x), 2.5) }
        );

    [Fact]
    public void The_vector_exponential_is_within_the_2e_7_that_the_proof_allows_for()
    {
        for (int sample = 0; sample < Samples; sample++)
        {
            float x = (float)Between(-41, 80);
            Assert.Equal(1, Excitations.Exponential(ScalarLanes.Create(x), default, 1).A / Math.Exp(x), 2e-7);
        }
    }

    private static void AssertWithin(
        long ulp,
        Func<double> draw,
        Func<double, double> expected,
        Func<double, double> actual
    ) =>
        Assert.InRange(
            Enumerable
                .Range(0, Samples)
                .Select(_ => draw())
                .Max(x =>
                    Math.Abs(BitConverter.DoubleToInt64Bits(expected(x)) - BitConverter.DoubleToInt64Bits(actual(x)))
                ),
            0,
            ulp
        );

    private double AnyPositive() => BitConverter.Int64BitsToDouble(_random.NextInt64(1, 0x7FF0000000000000));

    private double Between(double low, double high) => double.Lerp(low, high, _random.NextDouble());
}
