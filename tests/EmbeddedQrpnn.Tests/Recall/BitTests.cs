using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recall;

[Trait("Category", "Kernels")]
public class BitTests : Workspace
{
    private const string Packed = """
        public static int DoPacked(byte[] bits) =>
            RecallPacked(bits, bits, new float[PatternLength], Scratch, out int index, out _) == 0 ? index : -1;
        """;

    [Theory]
    [InlineData(29, 9)]
    [InlineData(203, 12)]
    [InlineData(1500, 40)]
    public void A_packed_cue_gives_the_float64_answer_in_both_profiles(int neurons, double sharpness)
    {
        var random = new Random(neurons);
        double[][] patterns = Noise.Patterns(Algebra.Bipolar, neurons, 6, random);
        patterns[1] = [.. patterns[0].Select((bit, at) => at % 6 == 0 ? -bit : bit)];
        var model = TrainedModel.Train(new(Algebra.Bipolar, patterns), new() { Sharpness = sharpness }, WeightType.Bit);
        (Network network, QrpnnModel loaded, Probe[] probes) = (
            model.ToNetwork(),
            Parse(model.Text()).ToRuntimeModel(),
            Probe.Both(model, Packed)
        );
        int proven = 0;
        foreach (
            float[] cue in Enumerable
                .Range(0, 400)
                .Select(_ => EdgeCues.Cue(model, network.Stored.Units, random))
                .Where(cue => !cue.Contains(0) && EdgeCues.Margin(network, cue) > 0)
        )
        {
            NetworkResult expected = network.Recall(cue.Widen());
            byte[] bits = Pack(cue),
                result = new byte[bits.Length];

            // The spare bits of the last byte are no part of the cue.
            bits[^1] |= (byte)(0xFF << (neurons % 8));
            RecallResult found = loaded.RecallPacked(bits, result);
            proven += found.Proven ? 1 : 0;

            Assert.Equal((expected.Status, expected.Index), (found.Status, found.Index));
            Assert.Equal(expected.Similarity, found.Similarity, 1e-6);
            Assert.Equal(Pack(((ReadOnlySpan<double>)expected.State).Narrow()), result);
            Assert.All(probes, probe =>
                Assert.Equal(
                    expected.Status == RecallStatus.Recalled ? expected.Index : -1,
                    probe.Call<int>("DoPacked", bits.Clone())
                )
            );
        }

        Assert.InRange(proven, 100, 400);
    }

    [Fact]
    public void The_bound_from_bits_is_at_least_the_bound_from_every_overlap()
    {
        var model = TrainedModel.Train(
            RandomPatterns(Algebra.Bipolar, 2048, 30),
            new() { Sharpness = 12 },
            WeightType.Bit
        );
        var portable = new PortableModel(model.Data);
        Matrix units = model.ToNetwork().Stored.Units;
        foreach (double flipped in (double[])[0.1, 0.2, 0.25, 0.3, 0.4])
        {
            double[] cue = Noise.Corrupt(units[4], Algebra.Bipolar, flipped, new(1));
            float[] overlaps = [.. units.Dot(cue).Select(dot => (float)(dot / 2048))];
            double whole = ScalarProof.BoundNextDistance(
                portable.Spec.View,
                portable.Weights,
                4,
                overlaps,
                0,
                enough: 100
            );

            Assert.InRange(
                PackedProof.BoundNextDistance(
                    portable.Spec.View,
                    portable.Weights,
                    Pack(cue.Narrow()),
                    4,
                    overlaps[4],
                    out _
                ),
                whole,
                whole + (0.3 * model.Radii[4])
            );
        }
    }

    [Fact]
    public void Bit_weights_take_little_more_than_their_bits_and_packed_recall_allocates_nothing()
    {
        QrpnnModel model = TrainedModel
            .Train(RandomPatterns(Algebra.Bipolar, 4096, 256), weights: WeightType.Bit)
            .ToRuntimeModel();
        float[] memory = new float[4096];
        model.CopyMemory(99, memory);
        byte[] cue = Pack([.. memory.Select((bit, at) => at % 5 == 0 ? -bit : bit)]),
            result = new byte[cue.Length];
        model.RecallPacked(cue, result);

        RecallResult found = default;
        Assert.Equal(0, BytesAllocatedBy(() => found = model.RecallPacked(cue, result)));
        Assert.Equal((99, true), (found.Index, found.Proven));
        Assert.Equal(Pack(memory), result);
        Assert.InRange(model.WeightBytes, 131_072, 136_000);
        Assert.False(model.RecallPacked(cue, result, new() { PlainIteration = true }).Proven);
        Assert.Throws<ArgumentException>(() => model.RecallPacked(cue.AsSpan(1), result));
    }

    [Fact]
    public void Bit_weights_are_refused_for_other_neurons()
    {
        Qrpnn("draw -o ~in --count 2");
        Assert.Contains("only bipolar", Refused("train ~in -o ~m.qrpnn --weights bit"));
    }

    private static byte[] Pack(float[] pattern)
    {
        byte[] bits = new byte[PackedBits.Length(pattern.Length)];
        PackedBits.Pack(pattern, bits);
        return bits;
    }
}
