using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Tests.Recognition;

/// <summary>The numbers behind acceptance, scores and values, against their definitions.</summary>
[Trait("Category", "Kernels")]
public class RuleTests
{
    private const int Neurons = 67;

    private static readonly double[][] Patterns = Noise.Patterns(Algebra.Quaternion, Neurons, 6, new(1));

    [Theory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int8)]
    public void A_mean_neuron_is_the_mean_of_the_unit_neurons(WeightType weights)
    {
        ModelData model = TrainedModel.Train(new(Algebra.Quaternion, Patterns), weights: weights).Data;
        (QrpnnModel loaded, PortableModel portable) = (new(model), new(model));
        ModelSpec spec = portable.Spec;
        double[] units = StoredMemories.Of(model).Units[3].ToArray(),
            mean = [.. Enumerable.Range(0, 4).Select(part => units.Chunk(4).Average(neuron => neuron[part]))];
        float[] cue = [.. units.Select(value => 5 * (float)value)],
            found = [.. Enumerable.Repeat(float.NaN, 16)];
        float least = 0.99f * (float)Math.Sqrt(mean.Sum(part => part * part));

        MeanNeuron.OfMemory(loaded.Shape, loaded.Weights, 3, found, 0);
        MeanNeuron.OfMemory(spec.View, portable.Weights, 3, found, 4);
        MeanNeuron.OfCue(loaded.Shape, cue, Neurons, least, found, 8);
        MeanNeuron.OfCue(spec.View, cue, Neurons, least, found, 12);

        AssertNear([.. mean, .. mean, .. mean, .. mean], found, 1e-6);
    }

    [Fact]
    public void Scores_and_values_are_their_tables_times_the_excitations()
    {
        double[][] values = [.. Patterns.Select((_, memory) => new[] { memory, 10.0 - (memory * memory) })];
        ModelData model = PatternTrainer
            .Train(
                Patterns.Select((pattern, memory) => new PatternExample($"{memory % 3}", Algebra.Quaternion, pattern)),
                new() { Values = values }
            )
            .Model.Data;
        (QrpnnModel loaded, PortableModel portable) = (new(model), new(model));
        foreach (double[] cue in Patterns.Select(pattern => Noise.Corrupt(pattern, Algebra.Quaternion, 0.4, new(2))))
        {
            double[] overlaps = [.. StoredMemories.Of(model).Rows.Dot(cue).Select(dot => dot / Neurons)];
            double[] Outputs(float[] table, double peak) =>
                [
                    .. table[1..]
                        .Chunk(Patterns.Length)
                        .Select(row =>
                            row.Zip(overlaps, (weight, overlap) => weight * Math.Exp(table[0] * (overlap - peak))).Sum()
                        ),
                ];
            double[] scores = Outputs(model.Scores, 1),
                best = [.. scores.OrderDescending()],
                blend = Outputs(model.Values, overlaps.Max());
            (float[] vector, float[] scalar) = (new float[2], new float[2]);

            Assert.All([loaded.Classify(cue.Narrow()), OracleTests.Classify(portable, cue.Narrow())], found =>
                AssertNear(
                    [Array.IndexOf(scores, best[0]), best[0], best[0] - best[1]],
                    new[] { found.Label, found.Score, found.Margin },
                    1e-5
                )
            );
            Assert.True(loaded.Interpolate(cue.Narrow(), vector));
            Assert.True(
                ArrayCalls.Interpolate(
                    portable.Spec,
                    portable.Weights,
                    cue.Narrow(),
                    scalar,
                    new float[portable.Spec.WorkspaceLength]
                )
            );
            Assert.All([vector, scalar], found => AssertNear([blend[0] / blend[2], blend[1] / blend[2]], found, 1e-4));
        }

        Assert.False(loaded.Interpolate(new float[4 * Neurons], new float[2]));
    }

    [Theory]
    [InlineData(0, 0.5125)]
    [InlineData(1, 0.85)]
    public void A_learnt_threshold_is_a_quarter_of_the_way_from_the_nearest_other_label(
        int secondLabel,
        double threshold
    )
    {
        var spec = new ModelSpec(Contract.Newest, 10, Algebra.Bipolar, 3) { Sharpness = 50, Learns = true };
        float[] storage = new float[spec.WeightLength],
            ones = [.. Enumerable.Repeat(1f, 10)];
        VectorCalls.Store(spec.View, storage, ones, label: 0, out _);
        VectorCalls.Store(spec.View, storage, [-1, .. ones[1..]], secondLabel, out _);

        Assert.Equal(threshold, Thresholds.Of(spec.View, storage, 0), 1e-6);
        Assert.Equal(threshold, Thresholds.Of(spec.View, storage, 1), 1e-6);
    }
}
