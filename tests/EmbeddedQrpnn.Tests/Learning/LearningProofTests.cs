using EmbeddedQrpnn.Tests.Recall;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Learning;

/// <summary>
/// A learning memory's proof is as sound as a trained model's, and the device can tell how well it recalls.
/// </summary>
[Trait("Category", "Kernels")]
public class LearningProofTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Gains_radii_and_answers_on_edge_cues_are_those_of_float64(bool portable)
    {
        int compared = 0;
        foreach (Random random in Enumerable.Range(0, 12).Select(seed => Noise.Seeded(14, seed)))
        {
            TrainedModel model = EdgeCues.Model(random, WeightType.Float32);
            Format.ModelData data = model.Data;
            Network network = model.ToNetwork();
            var memory = new Learner(
                portable ? Target.Portable : Target.Vector,
                data.Neurons,
                data.Memories,
                data.Algebra,
                data.Excitation,
                data.Sharpness
            );
            if (
                Enumerable
                    .Range(0, data.Memories)
                    .Any(index =>
                        memory.Store(((ReadOnlySpan<double>)network.Stored.Units[index]).Narrow()).Status
                        != StoreStatus.Stored
                    )
            )
            {
                continue;
            }

            memory.Certify();
            var spec = new ModelSpec(2, data.Neurons, data.Algebra, data.Memories) { Learns = true };
            foreach ((int index, float gain) in Certificate.Of(network).Gains.Index())
            {
                Assert.InRange(memory.Storage[spec.GainsAt + index], 0.9999 * gain, 1.01 * gain);
                Assert.InRange(memory.Radius(index), 0.9 * model.Radii[index], 1.01 * model.Radii[index]);
            }

            Assert.InRange(memory.Storage[spec.CountAt + 1], (0.8 * data.Horizon) - 1, (1.2 * data.Horizon) + 1);
            for (int trial = 0; trial < 150; trial++)
            {
                float[] cue = EdgeCues.Cue(model, network.Stored.Units, random);
                RecallResult result = memory.Recall(cue, new float[cue.Length]);
                if (
                    result.Status == RecallStatus.Recalled
                    && memory.Radius(result.Index) > 0
                    && EdgeCues.Margin(network, cue) > 1e-5
                )
                {
                    NetworkResult expected = network.Recall(cue.Widen());
                    Assert.Equal((expected.Status, expected.Index), (result.Status, result.Index));
                    compared++;
                }
            }
        }

        Assert.InRange(compared, 800, int.MaxValue);
    }

    [Theory]
    [InlineData(false, 6, true)]
    [InlineData(true, 6, true)]
    [InlineData(false, 200, false)]
    [InlineData(true, 200, false)]
    public void The_device_finds_out_that_its_sharpness_is_too_low(bool portable, double sharpness, bool fragile)
    {
        var random = new Random(1);
        double[] common = Noise.Patterns(Algebra.Quaternion, 32, 1, random)[0];
        double[][] u =
        [
            .. Noise
                .Patterns(Algebra.Quaternion, 32, 8, random)
                .Select(own => own.Zip(common, (a, b) => (0.25 * a) + b).ToArray()),
        ];
        var memory = new Learner(
            portable ? Target.Portable : Target.Vector,
            32,
            8,
            Algebra.Quaternion,
            Excitation.Exponential,
            sharpness
        );
        var network = Network.Train(new(Algebra.Quaternion, u), new() { Sharpness = sharpness });
        bool Lost(int index) =>
            network.Recall([.. u[index].Select(value => value + (0.01 * Noise.Normal(random)))]) is var result
            && (result.Status, result.Index) != (RecallStatus.Recalled, index);

        Assert.All(u, pattern => Assert.Equal(StoreStatus.Stored, memory.Store(pattern.Narrow()).Status));
        memory.Certify();
        Assert.Equal(fragile, Enumerable.Range(0, 8).Any(Lost));
        Assert.Equal(fragile, memory.FindFragile() >= 0);
        Assert.Equal(fragile, memory.Radius(0) == 0);
    }
}
