using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Recognition;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recall;

/// <summary>Guessing, leaving rows unread and leaving C out: each against the cue that strains it most.</summary>
[Trait("Category", "Kernels")]
public class ShortcutTests
{
    private const int Neurons = 256,
        Count = 20;

    [Theory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int16)]
    [InlineData(WeightType.Int8)]
    public void A_wrong_guess_changes_no_answer(WeightType weights)
    {
        TrainedModel model = Smooth(weights);
        Matrix units = model.ToNetwork().Stored.Units;
        (string Name, RecallPath Recall)[] paths = Paths.All(model)[0];
        Probe[] probes = Probe.Both(model);

        // Wherever a guess looks, one of these cues shows another memory there.
        int wrongGuesses = 0;
        for (int start = 0; start < 4 * Neurons; start += 64)
        {
            float[] cue =
            [
                .. Enumerable
                    .Range(0, 4 * Neurons)
                    .Select(at => (float)units[(at + start) % (4 * Neurons) < 384 ? 3 : 11, at]),
            ];
            wrongGuesses += !Lanes128.HasByteProducts || Guess(model.ToRuntimeModel(), cue) == 3 ? 1 : 0;
            Assert.All(paths, path =>
                Assert.Equal(
                    (RecallStatus.Recalled, 11),
                    path.Recall.Run(cue).Result is var result ? (result.Status, result.Index) : default
                )
            );
            Assert.All(probes, probe => Assert.Equal([11, 3], probe.Rank(cue, 2).Select(match => match.Index)));
        }

        Assert.NotEqual(0, wrongGuesses);
    }

    [Theory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int8)]
    public void Ranking_with_shortcuts_equals_ranking_them_all(WeightType weights)
    {
        TrainedModel model = Smooth(weights);
        Matrix units = model.ToNetwork().Stored.Units;
        var random = new Random(1);
        foreach (Probe probe in Probe.Both(model))
        {
            foreach (float[] cue in Enumerable.Range(0, 300).Select(_ => EdgeCues.Cue(model, units, random)))
            {
                (int Index, float Similarity)[] all = probe.Rank(cue, Count);
                Assert.All([1, 2, 9], wanted => Assert.Equal(all[..wanted], probe.Rank(cue, wanted)));
                Assert.Equal(
                    (all[0].Index, all[0].Similarity - all[1].Similarity),
                    probe.Classify(cue) is var found ? (found.Index, found.Margin) : default
                );
            }
        }
    }

    [Theory]
    [InlineData(Neurons, Count)]
    [InlineData(260, 17)]
    [InlineData(1004, 23)]
    public void The_sketchs_bound_holds_for_every_memory_and_is_tight_for_the_cues_own(int neurons, int count)
    {
        Assert.SkipUnless(Lanes128.HasByteProducts, "Scalar code has no screen.");
        TrainedModel trained = Smooth(WeightType.Float32, neurons, count);
        QrpnnModel model = trained.ToRuntimeModel();
        float[][] memories =
        [
            .. Enumerable.Range(0, count).Select(memory => trained.ToNetwork().Stored.Units[memory].ToArray().Narrow()),
        ];
        foreach ((int own, float[] cue) in memories.Index())
        {
            float[] highest = new float[32];
            BoundedScan<SpecView, Lanes128> scan = Scan(model, cue);

            // Cauchy-Schwarz is an equality when the cue's detail is the memory's.
            Assert.Equal(1, scan.RuleOut(floor: 0.9f, ref highest[0]));
            Assert.Equal(1 + Allowances.SketchRounding, highest[own], 0.002);
            Assert.All(memories, (other, at) => Assert.True(TensorPrimitives.Dot(cue, other) / neurons <= highest[at]));
        }
    }

    [Fact]
    public void A_rival_whose_lead_is_all_in_the_detail_is_not_proven_away_by_the_sketch()
    {
        // The first two have the same means, so the sketch cannot tell which a cue is of.
        double[][] patterns = [.. Noise.Patterns(Algebra.Quaternion, Neurons, Count, new(1)).Select(EdgeCues.Smooth)];
        patterns[1] =
        [
            .. patterns[0].Chunk(4).Chunk(SketchLayout.Group).SelectMany(group => group.Reverse()).SelectMany(x => x),
        ];
        var model = TrainedModel.Train(new(Algebra.Quaternion, patterns));
        var random = new Random(1);
        foreach ((_, RecallPath recall) in Paths.All(model)[0])
        {
            Assert.All([0, 1], memory =>
            {
                double[] cue = Noise.Corrupt(model.ToNetwork().Stored.Units[memory], Algebra.Quaternion, 0.1, random);
                Assert.Equal(memory, recall.Run(cue.Narrow()).Result.Index);
            });
        }
    }

    [Fact]
    public void The_sketchs_allowance_covers_rounding_that_all_goes_one_way()
    {
        // Three components of this neuron are just under half a level above one, for the cue and for the memory.
        Assert.SkipUnless(Lanes128.HasByteProducts, "Scalar code has no screen.");
        double[] neuron = [0.5549, 0.5549, 0.4448, 0.4317];
        double[][] patterns =
        [
            [.. Enumerable.Repeat(neuron, Neurons).SelectMany(values => values)],
            .. Noise.Patterns(Algebra.Quaternion, Neurons, Count, new(1)).Select(EdgeCues.Smooth),
        ];
        QrpnnModel model = TrainedModel.Train(new(Algebra.Quaternion, patterns)).ToRuntimeModel();
        float[] cue = new float[4 * Neurons],
            highest = new float[32];
        model.CopyMemory(0, cue);
        Scan(model, cue).RuleOut(floor: 0.9f, ref highest[0]);

        Assert.InRange(highest[0], 1, 1 + (0.6 * Allowances.SketchRounding));
    }

    [Theory]
    [InlineData(WeightType.Float32, 0)]
    [InlineData(WeightType.Int8, 0)]
    [InlineData(WeightType.Int8, 100)]
    public void A_row_that_starts_badly_and_ends_perfectly_is_not_left(WeightType weights, int unknown)
    {
        var portable = new PortableModel(Smooth(weights).Data);
        float[] cue = new float[4 * Neurons];
        for (int wrong = 4; wrong < 50; wrong += 3)
        {
            MemoryReader.Copy(portable.Spec.View, portable.Weights, 5, cue);
            TensorPrimitives.Negate<float>(cue.AsSpan(0, 4 * wrong), cue);
            Array.Clear(cue, 4 * wrong, 4 * unknown);
            float Overlap(float floor) =>
                ScalarScan.Overlap(portable.Spec.View, portable.Weights, 5, cue, 0, Neurons - unknown, floor);
            float exact = Overlap(Scanning.Hopeless);

            Assert.Equal(exact, Overlap(floor: exact));
            Assert.True(unknown > 0 || Overlap(floor: exact + 0.03f) == Scanning.Hopeless);
        }
    }

    [Fact]
    public void A_row_that_was_left_counts_in_the_bound_as_if_it_lay_at_the_floor()
    {
        var portable = new PortableModel(Smooth(WeightType.Float32).Data);
        double Bound(float others) =>
            ScalarProof.BoundNextDistance(
                portable.Spec.View,
                portable.Weights,
                0,
                [0.8f, .. Enumerable.Repeat(others, Count - 1)],
                0,
                enough: 100,
                floor: 0.7f
            );

        Assert.Equal(1, Bound(Scanning.Hopeless) / Bound(0.7f), 1e-3);
    }

    [Fact]
    public void At_automatic_sharpness_weights_grow_in_proportion_to_the_memories()
    {
        var model = TrainedModel.Train(RandomPatterns(Algebra.Quaternion, 64, 1000), weights: WeightType.Int8);
        QrpnnModel loaded = Parse(model.Text()).ToRuntimeModel();
        float[] cue = Noise.Corrupt(model.ToNetwork().Stored.Units[7], Algebra.Quaternion, 0.7, new(1)).Narrow(),
            next = new float[cue.Length];
        loaded.Step(cue, next);

        Assert.InRange(loaded.WeightBytes, 256_000, 1.1 * 256_000);
        Assert.InRange(model.Text().Length, 256_000, 1.5 * 256_000);
        AssertNear(model.ToNetwork().Step(cue.Widen()), next.Widen(), 1e-4);
    }

    [Theory]
    [InlineData(30, true)]
    [InlineData(15, false)]
    public void C_is_left_out_only_where_it_is_within_a_rounding_of_the_identity(double sharpness, bool leftOut)
    {
        var model = TrainedModel.Train(RandomPatterns(Algebra.Quaternion, 100, 12), new() { Sharpness = sharpness });

        Assert.StartsWith("qrpnn model 1", model.Text());
        Assert.Equal(
            leftOut,
            model.Data.Gram.Chunk(12).Max(row => row.Sum(entry => (double)entry) - 1) <= Allowances.Rounding
        );
        Assert.Equal(
            (leftOut, leftOut),
            (
                WeightLayout.Vector(model.Data).Spec.GramAt == ModelSpec.Absent,
                WeightLayout.Portable(model.Data).Spec.OutputAt == ModelSpec.Absent
            )
        );
    }

    [Fact]
    public void A_budget_that_the_weights_met_without_a_sketch_is_still_met()
    {
        TrainedModel model = Smooth(WeightType.Float32);
        long without = WeightLayout.Vector(model.Data, allowSketch: false).WeightBytes;
        string source =
            $"[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\", MaxWeightBytes = {without})] public static partial class M {{ }}";

        Assert.InRange(WeightLayout.Vector(model.Data).WeightBytes, without + 1, 1.1 * without);
        Assert.Equal(
            without,
            Compiler
                .Run(Target.Vector, source, new ModelText("/m.qrpnn", model.Text()))
                .Load()
                .GetType("M")!
                .Constant("WeightBytes")
        );
    }

    private static BoundedScan<SpecView, Lanes128> Scan(QrpnnModel model, float[] cue)
    {
        float[] weights = model.Weights.ToArray(),
            scratch = [.. Enumerable.Repeat(float.NaN, model.WorkspaceLength)];
        BoundedScan<SpecView, Lanes128> scan = new(
            model.Shape,
            ref Unsafe.As<float, sbyte>(ref weights[model.Shape.ScreenAt]),
            ref model.Shape.SketchAt < 0 ? ref Unsafe.NullRef<float>() : ref weights[model.Shape.SketchAt],
            ref cue[0],
            ref scratch[0],
            model.Neurons
        );
        scan.Sample();
        return scan;
    }

    private static int Guess(QrpnnModel model, float[] cue) => Scan(model, cue).Guess(ref Unsafe.NullRef<float>());

    /// <summary>Smooth memories, of which the second is near the first.</summary>
    private static TrainedModel Smooth(WeightType weights, int neurons = Neurons, int count = Count)
    {
        double[][] patterns = [.. Noise.Patterns(Algebra.Quaternion, neurons, count, new(1)).Select(EdgeCues.Smooth)];
        patterns[1] = [.. patterns[0].Zip(patterns[1], (a, b) => a + (0.9 * b))];
        return TrainedModel.Train(new(Algebra.Quaternion, patterns), weights: weights);
    }
}
