using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Training;

public class TheoremTests
{
    [Theory]
    [InlineData(Excitation.Identity, 0)]
    [InlineData(Excitation.HighOrder, 2.5)]
    [InlineData(Excitation.HighOrder, 5000)]
    [InlineData(Excitation.Potential, 1)]
    [InlineData(Excitation.Potential, 500)]
    [InlineData(Excitation.Exponential, 0.5)]
    [InlineData(Excitation.Exponential, 1e9)]
    public void Every_memory_is_a_fixed_point_of_the_projection_rule(Excitation excitation, double sharpness)
    {
        foreach (Algebra algebra in Algebras)
        {
            PatternSet patterns = RandomPatterns(algebra, 40, 30);
            var network = Network.Train(patterns, new() { Excitation = excitation, Sharpness = sharpness });
            Assert.All(Enumerable.Range(0, patterns.Count), memory =>
                AssertNear(patterns[memory].ToArray(), network.Step(patterns[memory]), 1e-10)
            );
        }
    }

    [Theory]
    [InlineData(Excitation.HighOrder, 2, 200)]
    [InlineData(Excitation.Exponential, 1, 100)]
    public void Projection_and_correlation_coincide_only_at_high_sharpness(
        Excitation excitation,
        double low,
        double high
    )
    {
        PatternSet patterns = RandomPatterns(Algebra.Quaternion, 50, 20);
        double[] cue = RandomPatterns(Algebra.Quaternion, 50, 1, seed: 2)[0].ToArray();
        double[] Step(Rule rule, double sharpness) =>
            Network
                .Train(
                    patterns,
                    new()
                    {
                        Rule = rule,
                        Excitation = excitation,
                        Sharpness = sharpness,
                    }
                )
                .Step(cue);

        Assert.True(Difference(Step(Rule.Projection, low), Step(Rule.Correlation, low)) > 0.1);
        AssertNear(Step(Rule.Projection, high), Step(Rule.Correlation, high), 1e-12);
    }

    [Theory]
    [InlineData(1000, true)]
    [InlineData(0.04, false)]
    public void Kernel_and_projection_coincide_while_no_bound_is_active(double rho, bool coincide)
    {
        PatternSet patterns = RandomPatterns(Algebra.Bipolar, 100, 36);
        var kernel = (TwoLayerNetwork)
            Network.Train(
                patterns,
                new()
                {
                    Rule = Rule.Kernel,
                    Sharpness = 3,
                    Rho = rho,
                }
            );
        var projection = Network.Train(patterns, new() { Sharpness = 3 });

        Assert.Equal(
            coincide,
            Enumerable.Range(0, 36).SelectMany(kernel.Multipliers).All(beta => beta > 0 && beta < rho * 0.999999)
        );
        Assert.Equal(
            coincide,
            Noise
                .Patterns(Algebra.Bipolar, 100, 50, new Random(1))
                .All(cue => kernel.Step(cue).SequenceEqual(projection.Step(cue)))
        );
    }

    [Theory]
    [InlineData(12, 40, 1, 1000)]
    [InlineData(12, 40, 1, 2)]
    [InlineData(100, 36, 0.3, 3)]
    [InlineData(100, 36, 1, 0.001)]
    public void Kernel_multipliers_meet_the_optimality_conditions(int neurons, int count, double alpha, double rho)
    {
        double[][] u =
        [
            .. Noise
                .Patterns(Algebra.Bipolar, neurons, count, new Random(5))
                .DistinctBy(pattern => string.Concat(pattern)),
        ];
        var network = (TwoLayerNetwork)
            Network.Train(
                new(Algebra.Bipolar, u),
                new()
                {
                    Rule = Rule.Kernel,
                    Sharpness = alpha,
                    Rho = rho,
                }
            );
        double[][] beta = [.. u.Select((_, memory) => network.Multipliers(memory))];
        double[][] kernel =
        [
            .. u.Select(a => u.Select(b => Math.Exp(alpha * a.Zip(b, (x, y) => x * y).Sum() / neurons)).ToArray()),
        ];
        int bound = 0;
        for (int i = 0; i < neurons; i++)
        {
            for (int m = 0; m < u.Length; m++)
            {
                double gradient = (u[m][i] * u.Select((other, k) => beta[k][i] * other[i] * kernel[m][k]).Sum()) - 1;
                bool lower = beta[m][i] == 0,
                    upper = Math.Abs(beta[m][i] - rho) < 1e-12;
                Assert.InRange(beta[m][i], 0, rho + 1e-12);
                Assert.InRange(gradient, upper ? double.MinValue : -1e-7, lower ? double.MaxValue : 1e-7);
                bound += lower || upper ? 1 : 0;
            }
        }

        Assert.NotEqual(0, bound);
    }
}
