using System.Numerics.Tensors;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Training;

public class IterationTests
{
    private static readonly PatternSet Patterns = RandomPatterns(Algebra.Quaternion, 12, 3);
    private static readonly double[] Cue = Noise.Corrupt(Patterns[1], Algebra.Quaternion, 0.4, new Random(1));

    [Theory]
    [InlineData(Rule.Projection)]
    [InlineData(Rule.Correlation)]
    [InlineData(Rule.HopfieldCorrelation)]
    [InlineData(Rule.HopfieldProjection)]
    public void An_asynchronous_sweep_lets_each_neuron_see_those_before_it(Rule rule)
    {
        var network = Network.Train(Patterns, new() { Rule = rule, Sharpness = 3 });
        double[] expected = [.. Cue];
        for (int at = 0; at < expected.Length; at += 4)
        {
            Array.Copy(network.Step(expected), at, expected, at, 4);
        }

        AssertNear(expected, network.Recall(Cue, new() { Asynchronous = true, MaxIterations = 1 }).State, 1e-12);
        Assert.True(Difference(expected, network.Step(Cue)) > 1e-3);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_observer_sees_each_state_and_step(bool asynchronous)
    {
        List<double[]> states = [Cue];
        NetworkResult result = Network
            .Train(Patterns, new() { Sharpness = 3 })
            .Recall(
                Cue,
                new()
                {
                    Asynchronous = asynchronous,
                    Observer = (iteration, state, step) =>
                    {
                        Assert.Equal(states.Count, iteration);
                        Assert.Equal(TensorPrimitives.Distance(states[^1], state), step, 1e-12);
                        states.Add(state.ToArray());
                    },
                }
            );

        Assert.Equal((RecallStatus.Recalled, 1, states.Count - 1), (result.Status, result.Index, result.Iterations));
        Assert.Equal(result.State, states[^1]);
    }

    [Theory]
    [InlineData(1e-310)]
    [InlineData(1e300)]
    public void A_float64_cue_may_have_any_scale(double scale)
    {
        var network = Network.Train(Patterns);
        AssertNear(network.Step(Cue), network.Step([.. Cue.Select(value => value * scale)]), 1e-9);
    }
}
