using System.Runtime.Intrinsics;
using EmbeddedQrpnn.TestModels;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recall;

/// <summary>Generated, portable and loaded recall, at every width, against the float64 network.</summary>
[Trait("Category", "Kernels")]
public class AgreementTests
{
    [Fact]
    public void The_widest_vectors_of_the_CPU_are_used()
    {
        // VectorBits is the width of the lanes that the dispatch hands to a call.
        int used = Recaller.VectorBits;
        (int Bits, bool Accelerated)[] widths =
        [
            (128, Vector128.IsHardwareAccelerated),
            (256, Vector256.IsHardwareAccelerated),
            (512, Vector512.IsHardwareAccelerated),
        ];

        Assert.All(widths, width => Assert.Equal(width.Accelerated, width.Bits <= used));
        Assert.InRange(used, 0, Repository.Effort("QRPNN_MAX_VECTOR_BITS", 512));
    }

    [Fact]
    public void Every_path_gives_the_reference_states()
    {
        ReferenceCase[] cases = [.. ReferenceCase.All.Where(reference => reference.IsTwoLayer)];
        foreach (
            (ReferenceCase reference, (string Name, RecallPath Recall)[] paths) in cases.Zip(
                Paths.All([.. cases.Select(reference => TrainedModel.Train(reference.Memories, reference.Options))])
            )
        )
        {
            foreach ((string name, RecallPath recall) in paths)
            {
                string what = $"{name}, {reference.Memories.Algebra}, {reference.Options}";
                AssertNear(
                    reference.FirstStep,
                    recall.Run(reference.Cue.Narrow(), RecallOptions.OneStep).State,
                    1e-4,
                    what
                );
                AssertNear(
                    reference.Final,
                    recall.Run(reference.Cue.Narrow(), new() { PlainIteration = true }).State,
                    1e-4,
                    what
                );
                AssertNear(reference.Final, recall.Run(reference.Cue.Narrow()).State, 1e-4, what);
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_path_agrees_with_float64_on_random_shapes(int seed)
    {
        Random random = Noise.Seeded(seed, 0);
        TrainedModel[] models =
        [
            .. Enumerable.Range(0, 200).Select(_ => TryRandomModel(random)).OfType<TrainedModel>().Take(30),
        ];
        Assert.Equal(30, models.Length);
        foreach ((TrainedModel model, (string Name, RecallPath Recall)[] paths) in models.Zip(Paths.All(models)))
        {
            Network network = model.ToNetwork();
            double[] memory = network.Stored.Units[random.Next(model.Data.Memories)].ToArray();
            double[] cue = Noise.Corrupt(memory, model.Data.Algebra, 0.1, random);
            Array.Clear(cue, 0, model.Data.Neurons / random.Pick(5, 1000) * model.Data.Components);
            NetworkResult expected = network.Recall(cue);
            foreach ((string name, RecallPath recall) in paths)
            {
                string what =
                    $"{name}, {model.Data.Algebra} {model.Data.Neurons} x {model.Data.Memories}, "
                    + $"{model.Data.WeightType}, {model.Options}";
                AssertNear(network.Step(cue), recall.Run(cue.Narrow(), RecallOptions.OneStep).State, 1e-4, what);
                foreach (bool plain in new[] { true, false })
                {
                    (RecallResult result, float[] state) = recall.Run(cue.Narrow(), new() { PlainIteration = plain });
                    Assert.Equal((what, expected.Status, expected.Index), (what, result.Status, result.Index));
                    Assert.Equal(expected.Similarity, result.Similarity, 1e-5);
                    AssertNear(expected.State, state, 1e-3, what);
                }

                for (int stored = 0; stored < model.Data.Memories && model.Data.Rule == Rule.Projection; stored++)
                {
                    AssertNear(
                        network.Stored.Units[stored].ToArray(),
                        recall.Run(network.Stored.Units[stored].Narrow(), RecallOptions.OneStep).State,
                        1e-5,
                        what
                    );
                }
            }
        }
    }

    [Fact]
    public void Every_length_and_count_around_a_vector_boundary_is_right()
    {
        foreach (WeightType weights in WeightTypes(Algebra.Quaternion))
        {
            for (int size = 1; size <= 70; size++)
            {
                CheckOneUpdate(
                    TrainedModel.Train(
                        RandomPatterns(Algebra.Bipolar, size + (60 * (int)weights), 1, size),
                        new() { Sharpness = 4 },
                        WeightType.Bit
                    )
                );
                CheckOneUpdate(
                    TrainedModel.Train(RandomPatterns(Algebra.Complex, size, 1, size), new() { Sharpness = 4 }, weights)
                );
                CheckOneUpdate(
                    TrainedModel.Train(
                        RandomPatterns(Algebra.Quaternion, 33, size, size),
                        new() { Sharpness = 4 },
                        weights
                    )
                );
                CheckOneUpdate(
                    TrainedModel.Train(
                        RandomPatterns(Algebra.Bipolar, size, 3, size),
                        new() { Rule = Rule.Correlation, Excitation = Excitation.Identity },
                        weights
                    )
                );
            }
        }
    }

    [Fact]
    public void Long_patterns_keep_their_accuracy_and_their_proof()
    {
        var model = TrainedModel.Train(RandomPatterns(Algebra.Quaternion, 40_001, 17), new() { Sharpness = 15 });
        float[] cue = Noise
            .Corrupt(model.ToNetwork().Stored.Units[16], Algebra.Quaternion, 0.5, new Random(1))
            .Narrow();

        CheckOneUpdate(model);
        Assert.All(Paths.Widths(model.ToRuntimeModel()), path =>
            Assert.True(path.Recall.Run(cue).Result is { Proven: true, Index: 16, Iterations: 1 })
        );
    }

    [Fact]
    public void A_tied_bipolar_neuron_keeps_its_value()
    {
        var model = TrainedModel.Train(
            RandomPatterns(Algebra.Bipolar, 30, 8),
            new() { Rule = Rule.Correlation, Excitation = Excitation.Identity }
        );
        double[][] u = [.. Enumerable.Range(0, 8).Select(memory => model.ToNetwork().Stored.Units[memory].ToArray())];
        (string Name, RecallPath Recall)[] paths = Paths.All(model)[0];
        int ties = 0;
        foreach (double[] cue in Noise.Patterns(Algebra.Bipolar, 30, 50, new Random(1)))
        {
            double[] potentials =
            [
                .. cue.Select((_, i) => u.Sum(memory => memory[i] * memory.Zip(cue, (a, b) => a * b).Sum())),
            ];
            double[] expected =
            [
                .. potentials.Select((potential, i) => potential == 0 ? cue[i] : Math.Sign(potential)),
            ];
            ties += potentials.Count(potential => potential == 0);
            Assert.Equal(expected, model.ToNetwork().Step(cue));
            Assert.All(paths, path =>
                Assert.Equal(expected.Narrow(), path.Recall.Run(cue.Narrow(), RecallOptions.OneStep).State)
            );
        }

        Assert.NotEqual(0, ties);
    }

    private static void CheckOneUpdate(TrainedModel model)
    {
        Network network = model.ToNetwork();
        double[] cue = Noise.Corrupt(network.Stored.Units[0], model.Data.Algebra, 0.3, new Random(1));
        Assert.All(Paths.Widths(model.ToRuntimeModel()), path =>
            AssertNear(network.Step(cue), path.Recall.Run(cue.Narrow(), RecallOptions.OneStep).State, 1e-4, path.Name)
        );
    }

    /// <summary>Null where the draw has no well-conditioned network, as with many memories of one neuron.</summary>
    private static TrainedModel? TryRandomModel(Random random)
    {
        Algebra algebra = random.Pick(Algebras);
        Excitation excitation = random.Pick(Enum.GetValues<Excitation>());
        var options = new NetworkOptions
        {
            Rule = random.Pick(
                Rule.Projection,
                Rule.Projection,
                algebra == Algebra.Bipolar ? Rule.Kernel : Rule.Projection,
                Rule.Correlation
            ),
            Excitation = excitation,
            Sharpness = excitation == Excitation.Potential ? random.Pick(1, 2.5, 5) : random.Pick(8, 12.5, 70, 2000),
        };
        try
        {
            PatternSet patterns = RandomPatterns(
                algebra,
                random.Pick(1, 2, 3, 7, 16, 33, 70, 131, 270),
                random.Pick(1, 2, 3, 5, 16, 19, 35),
                random.Next()
            );
            var model = TrainedModel.Train(patterns, options, random.Pick(WeightTypes(algebra)));
            return model.Data.Condition < 300 && model.Data.Closest.Overlap < 1 - Tolerances.DuplicateGap
                ? model
                : null;
        }
        catch (TrainingException)
        {
            return null;
        }
    }
}
