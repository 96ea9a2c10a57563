using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Training;

public class TrainingTests
{
    private static readonly double[][] Three = Noise.Patterns(Algebra.Quaternion, 20, 3, new Random(1));

    [Theory]
    [InlineData(Rule.Projection, Excitation.Exponential)]
    [InlineData(Rule.Projection, Excitation.Potential)]
    [InlineData(Rule.HopfieldProjection, Excitation.Identity)]
    public void Duplicates_are_named(Rule rule, Excitation excitation)
    {
        var patterns = new PatternSet(Algebra.Quaternion, [.. Three, Three[1]], ["a", "b", "c", "d"]);
        var options = new NetworkOptions { Rule = rule, Excitation = excitation };

        Assert.Contains(
            "1 'b' and 3 'd'",
            Assert.Throws<TrainingException>(() => TrainedModel.Train(patterns, options)).Message
        );
        Assert.Contains(
            "1 'b' and 3 'd'",
            Assert.Throws<TrainingException>(() => Network.Train(patterns, options)).Message
        );
        Assert.Contains(
            "1 'b' and 3 'd'",
            Assert.Single(TrainedModel.Train(patterns, new() { Rule = Rule.Correlation }).Warnings)
        );
    }

    [Fact]
    public void Dependent_memories_are_named_and_the_others_are_not()
    {
        var patterns = new PatternSet(
            Algebra.Bipolar,
            [
                [1, 1, 1, 1, 1],
                [1, -1, 1, -1, -1],
                [1, 1, -1, -1, 1],
                [-1, -1, 1, 1, 1],
                [-1, -1, -1, -1, 1],
            ],
            ["a", "b", "c", "d", "e"]
        );
        string message = Assert
            .Throws<TrainingException>(() => TrainedModel.Train(patterns, new() { Excitation = Excitation.Identity }))
            .Message;
        Assert.Contains(": 0 'a', 2 'c', 3 'd', 4 'e'.", message);
    }

    [Fact]
    public void An_ill_conditioned_model_warns_and_stores_V()
    {
        double[] twin = [.. Three[0].Select((value, i) => value + (i % 7 == 0 ? 0.01 : 0))];
        var patterns = new PatternSet(Algebra.Quaternion, [.. Three, twin]);
        var model = TrainedModel.Train(patterns, new() { Sharpness = 0.5 });

        Assert.Contains("Raise the sharpness", model.Warnings[0]);
        Assert.Equal(OutputLayer.Explicit, model.Data.Output);
        Assert.Matches("at its automatic cap.*0 '0' and 3 '3'", Assert.Single(TrainedModel.Train(patterns).Warnings));
    }

    [Fact]
    public void Memories_that_float32_loses_are_named()
    {
        string[] files = [.. Directory.GetFiles(Repository.Fixture("near-duplicates")).Order()];
        double[][] u =
        [
            .. files.Select(file =>
                EmbeddedQrpnn.Tool.Pictures.PictureFile.Read(file, false).Encode(ColorMapping.Centered)
            ),
        ];
        var model = TrainedModel.Train(
            new(Algebra.Quaternion, u, [.. files.Select(file => Path.GetFileNameWithoutExtension(file))])
        );
        (string Name, RecallPath Recall)[] paths = Paths.All(model)[0];
        bool Lost(int memory) =>
            paths
                .Take(2)
                .Any(path =>
                    path.Recall.Run(u[memory].Narrow()).Result is var result
                    && (result.Status, result.Index) != (RecallStatus.Recalled, memory)
                );
        int first = Enumerable.Range(0, u.Length).First(Lost);

        Assert.Contains(model.Warnings, warning => warning.Contains("automatic cap", StringComparison.Ordinal));
        Assert.Matches(
            $"not recalled even from themselves: .*{first} 'f{first:00}'.* Remove memories",
            model.Warnings[^1]
        );
    }

    [Fact]
    public void A_correlation_network_that_loses_memories_says_so()
    {
        PatternSet patterns = RandomPatterns(Algebra.Quaternion, 20, 12);

        Assert.Contains(
            "Use the projection rule",
            Assert.Single(TrainedModel.Train(patterns, new() { Rule = Rule.Correlation, Sharpness = 3 }).Warnings)
        );
        Assert.Empty(TrainedModel.Train(patterns, new() { Rule = Rule.Correlation }).Warnings);
    }

    [Theory]
    [InlineData(Excitation.Exponential, 0)]
    [InlineData(Excitation.Exponential, double.NaN)]
    [InlineData(Excitation.HighOrder, 1)]
    [InlineData(Excitation.Potential, 0.5)]
    [InlineData(Excitation.Potential, double.PositiveInfinity)]
    public void A_sharpness_out_of_range_is_refused(Excitation excitation, double sharpness) =>
        Assert.Contains(
            "must be",
            Assert
                .Throws<TrainingException>(() =>
                    TrainedModel.Train(
                        new(Algebra.Quaternion, Three),
                        new() { Excitation = excitation, Sharpness = sharpness }
                    )
                )
                .Message
        );

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_memory_with_a_hole_is_refused(double value) =>
        Assert.Contains(
            "Neuron 1 of pattern 0 'x'",
            Assert
                .Throws<TrainingException>(() =>
                    new PatternSet(
                        Algebra.Bipolar,
                        [
                            [1, value],
                        ],
                        ["x"]
                    )
                )
                .Message
        );

    [Fact]
    public void The_same_inputs_give_the_same_bytes() =>
        Assert.Single(Enumerable.Range(0, 4).Select(_ => RandomModel(301, 170).Text()).Distinct());

    [Theory]
    [InlineData(Excitation.Exponential, 1.0)]
    [InlineData(Excitation.Exponential, 0.02)]
    [InlineData(Excitation.HighOrder, 0.1)]
    [InlineData(Excitation.Potential, 1.0)]
    public void Automatic_sharpness_restores_random_and_near_identical_patterns(Excitation excitation, double spread)
    {
        var random = new Random(1);
        double[][] u =
        [
            .. Noise
                .Patterns(Algebra.Quaternion, 100, 36, random)
                .Select(pattern =>
                    pattern.Select((value, i) => (spread * value) + (i % 4 == 3 ? 1 - spread : 0)).ToArray()
                ),
        ];
        var patterns = new PatternSet(Algebra.Quaternion, u);
        var model = TrainedModel.Train(patterns, new() { Excitation = excitation });

        Assert.InRange(model.Data.Condition, 1, 1.1);
        Assert.DoesNotContain(0, model.Radii);
        for (int memory = 0; memory < u.Length; memory++)
        {
            float[] cue =
            [
                .. patterns[memory].ToArray().Select(value => (float)(value + (0.5 * spread * Noise.Normal(random)))),
            ];
            Assert.Equal(
                (RecallStatus.Recalled, memory),
                model.ToRuntimeModel().Recall(cue, cue) is var result ? (result.Status, result.Index) : default
            );
        }
    }

    [Theory]
    [InlineData(WeightType.Float32, 0.60, 1e-7)]
    [InlineData(WeightType.Int16, 0.33, 4e-5)]
    [InlineData(WeightType.Int8, 0.20, 0.009)]
    public void Weights_at_the_image_size_are_a_fraction_of_dense_U_and_V(
        WeightType weights,
        double share,
        double roundingError
    )
    {
        var model = TrainedModel.Train(
            RandomPatterns(Algebra.Quaternion, 1024, 200),
            new() { Sharpness = 40 },
            weights
        );

        Assert.InRange(new QrpnnModel(model.Data, screen: false).WeightBytes, 1, share * 2 * 4 * 4096 * 200);
        Assert.InRange(4 * model.ToRuntimeModel().WorkspaceLength, 1, 16384);
        Assert.InRange(model.RoundingError, roundingError / 4, roundingError);
    }

    [Theory]
    [InlineData(Algebra.Bipolar, 1)]
    [InlineData(Algebra.Complex, 2)]
    public void Smaller_algebras_are_not_padded(Algebra algebra, int components) =>
        Assert.Equal(
            3 * 50 * components * 4,
            TrainedModel.Train(RandomPatterns(algebra, 50, 3), new() { Rule = Rule.Correlation }).Data.BlockBytes
        );
}
