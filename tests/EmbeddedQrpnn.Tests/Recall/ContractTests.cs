using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recall;

[Trait("Category", "Kernels")]
public class ContractTests
{
    private static readonly TrainedModel Model = RandomModel(37, 17);
    private static readonly (string Name, RecallPath Recall)[] All = Paths.All(Model)[0];
    private static readonly double[] Memory = Model.ToNetwork().Stored.Units[3].ToArray();
    private static readonly float[] Cue = Noise.Corrupt(Memory, Algebra.Quaternion, 0.3, new Random(1)).Narrow();

    [Theory]
    [InlineData(float.NaN, 0)]
    [InlineData(float.NaN, 147)]
    [InlineData(float.PositiveInfinity, 64)]
    [InlineData(float.NegativeInfinity, 146)]
    [InlineData(-0f, 5)]
    public void An_invalid_cue_leaves_the_result_untouched(float value, int at) => Assert.All(All, path =>
        {
            float[] cue = value == 0 ? new float[Cue.Length] : [.. Cue];
            cue[at] = value;
            float[] state = [.. cue],
                result = [.. Cue];

            Assert.Equal(RecallResult.InvalidCue, path.Recall(cue, result, default));
            Assert.Equal(RecallResult.InvalidCue, path.Recall(state, state, default));
            Assert.Equal([.. Cue, .. cue], (float[])[.. result, .. state]);
        });

    [Fact]
    public void Each_neuron_may_have_its_own_scale() => Assert.All(All, path =>
        {
            float[] scales = [1e-39f, 1e-25f, 1, 7, 1e25f, 3e38f],
                cue = [.. Cue.Select((value, i) => value * scales[i / 4 % scales.Length])];
            Assert.Equal(path.Recall.Run(Cue).Result.Similarity, path.Recall.Run(cue).Result.Similarity, 1e-5);
            AssertNear(Memory, path.Recall.Run(cue).State, 1e-6);
        });

    [Fact]
    public void Unknown_neurons_are_filled_in_and_do_not_lower_the_similarity() => Assert.All(All, path =>
        {
            float[] state = [.. Memory.Narrow()[..40], .. new float[108]];
            RecallResult result = path.Recall(state, state, default);

            Assert.Equal((RecallStatus.Recalled, 3), (result.Status, result.Index));
            Assert.Equal(1, result.Similarity, 1e-6);
            AssertNear(Memory, state, 1e-6);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cue_below_the_minimum_similarity_is_rejected(bool plain) => Assert.All(All, path =>
        {
            float similarity = path.Recall.Run(Cue).Result.Similarity;
            RecallResult With(float minimum) =>
                path.Recall.Run(Cue, new() { MinSimilarity = minimum, PlainIteration = plain }).Result;

            Assert.Equal(
                (RecallStatus.Rejected, 3),
                (With(similarity + 0.001f).Status, With(similarity + 0.001f).Index)
            );
            Assert.Equal(RecallStatus.Recalled, With(similarity - 0.001f).Status);
        });

    [Fact]
    public void A_tight_limit_or_a_loose_tolerance_is_not_overridden_by_a_proof() => Assert.All(All, path =>
        {
            float[] cue = Noise.Corrupt(Memory, Algebra.Quaternion, 0.55, new Random(1)).Narrow();
            double[] step = Model.ToNetwork().Step(cue.Widen());
            Assert.Equal(
                (RecallStatus.Recalled, 1),
                (path.Recall.Run(cue).Result.Status, path.Recall.Run(cue).Result.Iterations)
            );
            foreach (
                (RecallOptions options, RecallStatus status) in new (RecallOptions, RecallStatus)[]
                {
                    (new() { MaxIterations = 1 }, RecallStatus.IterationLimit),
                    (new() { Tolerance = 100 }, RecallStatus.Spurious),
                }
            )
            {
                (RecallResult result, float[] state) = path.Recall.Run(cue, options);
                Assert.Equal((status, 3, 1), (result.Status, result.Index, result.Iterations));
                AssertNear(step, state, 1e-5);
            }
        });

    [Fact]
    public void A_cue_that_excites_nothing_stays_as_it_is()
    {
        var model = TrainedModel.Train(
            new(
                Algebra.Bipolar,
                [
                    [1, 1, 1],
                ]
            ),
            new() { Excitation = Excitation.HighOrder, Sharpness = 3 }
        );
        Assert.Equal(RecallStatus.Spurious, model.ToNetwork().Recall([-1, -1, -1]).Status);
        Assert.All(Paths.All(model)[0], path =>
            Assert.Equal(new RecallResult(RecallStatus.Spurious, 0, 1, -1), path.Recall.Run([-1, -1, -1]).Result)
        );
    }

    [Theory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int16)]
    [InlineData(WeightType.Int8)]
    public void An_early_finish_returns_the_memory_bit_for_bit(WeightType weights)
    {
        QrpnnModel model = TrainedModel
            .Train(RandomPatterns(Algebra.Quaternion, 37, 17), new() { Sharpness = 20 }, weights)
            .ToRuntimeModel();
        float[] memory = new float[Cue.Length];
        model.CopyMemory(3, memory);

        Assert.All(Paths.Widths(model), path =>
            Assert.True(path.Recall.Run(Cue) is ({ Proven: true }, float[] state) && state.SequenceEqual(memory))
        );
    }

    [Fact]
    public void A_callers_bug_throws()
    {
        QrpnnModel model = Model.ToRuntimeModel();
        float[] buffer = new float[2000];

        Assert.All(All, path =>
            Assert.Throws<ArgumentException>("cue", () => path.Recall(Cue.AsSpan(1), new float[148], default))
        );
        Assert.All(All, path =>
            Assert.Throws<ArgumentException>("result", () => path.Recall(Cue, new float[149], default))
        );
        Assert.Throws<ArgumentException>("result", () => model.Recall(buffer.AsSpan(0, 148), buffer.AsSpan(4, 148)));
        Assert.Throws<ArgumentException>("workspace", () =>
            model.Recall(Cue, new float[148], new float[model.WorkspaceLength - 1])
        );
        Assert.Throws<ArgumentException>("workspace", () => model.Recall(Cue, buffer.AsSpan(0, 148), buffer));
        Assert.Throws<ArgumentException>("index", () => model.Label(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => new RecallOptions { MaxIterations = 0 });
    }

    [Fact]
    public void Recall_allocates_nothing_from_its_first_call()
    {
        RecallPath generated = Paths.Generated(Compiler.Types(Target.Vector, Model)[0]),
            loaded = Model.ToRuntimeModel().Recall;
        float[] cue = Cue,
            result = new float[cue.Length];

        Assert.All([generated, loaded], recall => Assert.Equal(
                0,
                BytesAllocatedBy(() =>
                {
                    recall(cue, result, default);
                    recall(cue, result, new() { PlainIteration = true });
                })
            ));
    }

    [Fact]
    public void Threads_share_a_model() => Assert.All(All, path =>
        {
            float[][] cues = [.. Noise.Patterns(Algebra.Quaternion, 37, 200, new Random(1)).Select(Values.Narrow)];
            Assert.Equal(
                cues.Select(cue => path.Recall.Run(cue).Result),
                cues.AsParallel().AsOrdered().Select(cue => path.Recall.Run(cue).Result)
            );
        });
}
