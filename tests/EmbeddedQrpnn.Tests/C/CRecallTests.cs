using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tests.Recall;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The C's recall against the float64 network.</summary>
[Trait("Category", "C")]
public class CRecallTests : Workspace
{
    private const int CuesPerModel = 250;

    [SlowTheory]
    [InlineData(Toolchain.Host, null)]
    [InlineData(Toolchain.HostWithoutFpu, WeightType.Int8)]
    public void Edge_cues_end_where_the_float64_network_does(string machine, WeightType? weights)
    {
        (int proven, List<string> wrong) = Compare(machine, weights, CProgram.Models, model => model);

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
        Assert.InRange(proven, CProgram.Models * CuesPerModel / 3, int.MaxValue);
    }

    [Fact]
    public void A_bound_on_the_next_state_that_is_too_small_is_caught() =>
        Assert.NotEmpty(
            Compare(Toolchain.Host, WeightType.Int8, 40, model =>
                model with
                {
                    Gains = [.. model.Gains.Select(gain => gain / 4)],
                }
            ).Wrong
        );

    [Theory]
    [InlineData(Toolchain.Host, WeightType.Float32, Algebra.Quaternion)]
    [InlineData(Toolchain.Host, WeightType.Int16, Algebra.Quaternion)]
    [InlineData(Toolchain.HostWithoutFpu, WeightType.Int8, Algebra.Quaternion)]
    [InlineData(Toolchain.HostWithoutFpu, WeightType.Int16, Algebra.Complex)]
    [InlineData(Toolchain.CortexM4F, WeightType.Int8, Algebra.Quaternion)]
    [InlineData(Toolchain.CortexM4F, WeightType.Int16, Algebra.Quaternion)]
    public void Overlaps_stay_within_their_allowances(string machine, WeightType weights, Algebra algebra)
    {
        // In a flat pattern every neuron rounds the same way, and a long one fills the integer sums.
        const int Neurons = 601;
        var random = new Random(1);
        double[] Flat(double[] neuron) => [.. Enumerable.Repeat(neuron, Neurons).SelectMany(values => values)];
        double[][] neurons =
        [
            .. Noise.Patterns(algebra, 1, 200, random),
            [.. Enumerable.Repeat(0.99999, (int)algebra)],
        ];
        var model = TrainedModel.Train(
            new(algebra, [.. neurons[^4..].Select(Flat)]),
            new() { Sharpness = 50 },
            weights
        );
        Matrix rows = model.ToNetwork().Stored.Rows;
        var program = new CProgram(model.Data);
        foreach (double[] neuron in neurons)
        {
            double scale = random.Pick(1, 1, 1e-40, 1e-12, 3e38, random.NextDouble());
            float[] cue = [.. Flat(neuron).Select(value => (float)(scale * value))];
            double[] units = new double[cue.Length];
            Activation.Apply(cue.Widen(), units, (int)algebra);
            double[] exact = [.. rows.Dot(units).Select(dot => Math.Clamp(dot / Neurons, -1, 1))];
            program.Ask(Question.Overlaps, cue, answer =>
            {
                AssertNear(exact, answer[2..6], answer[0], "An overlap from levels");
                AssertNear(exact, answer[6..], answer[1], "An exact overlap");
                Assert.InRange(answer[0], answer[1], 1.6e-4);
            });
        }

        program.RunOn(machine, At("."));
    }

    [Fact]
    public void Options_and_packed_cues_act_as_in_CSharp()
    {
        var model = TrainedModel.Train(
            RandomPatterns(Algebra.Bipolar, 139, 9),
            new() { Sharpness = 9 },
            WeightType.Bit
        );
        QrpnnModel loaded = model.ToRuntimeModel();
        var program = new CProgram(model.Data);
        float[] memory = new float[139];
        loaded.CopyMemory(4, memory);
        float[] cue = [.. memory.Select((value, at) => at % 5 == 0 ? -value : value)];
        float[] sliver = [.. memory.Select((value, at) => at < 6 ? value : 0)];
        RecallOptions[] all =
        [
            new() { MinSimilarity = 0.9f },
            new() { MinSimilarity = 0.5f },
            new() { MaxIterations = 1 },
            new() { Tolerance = 100 },
        ];
        foreach (
            (float[] given, RecallOptions options) in all.SelectMany(options =>
                new[] { (cue, options), (sliver, options) }
            )
        )
        {
            RecallResult expected = loaded.Recall(given, new float[139], options);
            program.Recall(given, options, (result, _) =>
                Assert.Equal(
                    (expected.Status, expected.Index, expected.Proven),
                    (result.Status, result.Index, result.Proven)
                )
            );
        }

        program.Ask(Question.Packed, Packed(cue), answer => Assert.Equal([4, .. Packed(memory)], answer));
        program.RunOn(Toolchain.Host, At("."));
    }

    private static float[] Packed(float[] pattern)
    {
        byte[] bits = new byte[PackedBits.Length(pattern.Length)];
        PackedBits.Pack(pattern, bits);
        return [.. bits.Select(value => (float)value)];
    }

    /// <summary>
    /// Where the two best overlaps of the cue, or of its first update, tie within float32's rounding, recall may end at
    /// either memory. Plain iteration must then end at the same one.
    /// </summary>
    private (int Proven, List<string> Wrong) Compare(
        string machine,
        WeightType? weights,
        int models,
        Func<ModelData, ModelData> alter
    )
    {
        (int proven, List<string> wrong) = (0, []);
        for (int seed = 0; seed < models && wrong.Count == 0; seed++)
        {
            TrainedModel model = EdgeCues.Model(Noise.Seeded(10, seed), weights);
            Network network = model.ToNetwork();
            Random random = Noise.Seeded(11, seed);
            var program = new CProgram(alter(model.Data));
            foreach (int trial in Enumerable.Range(0, CuesPerModel))
            {
                float[] cue = EdgeCues.Cue(model, network.Stored.Units, random);
                NetworkResult expected = network.Recall(cue.Widen(), new() { MaxIterations = 200 });
                (RecallStatus, int) end = (expected.Status, expected.Index);
                float[] next = network.Step(cue.Widen()).Narrow();
                bool tied = EdgeCues.Margin(network, cue) < 1e-5 || EdgeCues.Margin(network, next) < 1e-6;
                if (tied)
                {
                    program.Recall(cue, new() { PlainIteration = true, MaxIterations = 200 }, (plain, _) =>
                        end = (plain.Status, plain.Index)
                    );
                }

                program.Recall(cue, new() { MaxIterations = 200 }, (result, state) =>
                {
                    bool claimed =
                        result.Proven || (expected.Status == RecallStatus.Recalled && model.Radii[expected.Index] > 0);
                    bool agrees =
                        (result.Status, result.Index) == end
                        && (tied || Difference(expected.State, state.Widen()) <= 1e-3);
                    proven += result.Proven ? 1 : 0;
                    wrong.AddRange(
                        claimed && !agrees
                            ?
                            [
                                $"model {seed}, cue {trial}: "
                                    + $"{result}, not {end}; margin {EdgeCues.Margin(network, cue):G2}",
                            ]
                            : []
                    );
                });
            }

            program.RunOn(machine, At("."));
        }

        return (proven, wrong);
    }
}
