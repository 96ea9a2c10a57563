using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tests.Recognition;

/// <summary>Answers at the edges of the rules: no cue, no memory, exact ties and exact thresholds.</summary>
[Trait("Category", "Kernels")]
public class BoundaryTests
{
    private const int Neurons = 16;

    /// <summary>Patterns whose overlaps are exact in float32: the first so many neurons are -1.</summary>
    private static readonly ModelData Steps = TrainedModel
        .Train(new(Algebra.Bipolar, [Step(0).Widen(), Step(4).Widen(), Step(12).Widen()]))
        .Data with
    {
        Acceptance = [0.75f],
    };

    [Theory]
    [InlineData(0f)]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    public void An_invalid_cue_has_no_label_and_no_ranking(float value)
    {
        float[] cue = [.. Enumerable.Repeat(value, Neurons)];
        Assert.All(Both(Steps, cue), found => Assert.Equal(default, found));
        Assert.Equal(0, new QrpnnModel(Steps).Rank(cue, new Match[2]));
    }

    [Fact]
    public void An_empty_memory_has_no_label_and_counts_the_cue()
    {
        var spec = new ModelSpec(Contract.Newest, Neurons, Algebra.Bipolar, 3) { Sharpness = 50, Learns = true };
        spec.WorkspaceLength = WorkspaceLayout.Vector(Neurons, 3, screen: false);
        float[] workspace = [.. Enumerable.Repeat(float.NaN, spec.WorkspaceLength)];
        Classification found = VectorCalls.Classify(spec.View, new float[spec.WeightLength], Step(1), workspace, null);
        Assert.Equal(
            (false, -1, -1, 0, 0, Neurons),
            (found.Accepted, found.Label, found.Index, found.Score, found.Margin, found.Known)
        );
    }

    [Fact]
    public void A_tie_goes_to_the_earlier_memory_and_the_threshold_itself_is_accepted()
    {
        Assert.All(Both(Steps, Step(2)), found =>
            Assert.Equal((true, 0, 0.75f, 0), (found.Accepted, found.Index, found.Similarity, found.Margin))
        );
        ModelData shared = Steps with { Labels = ["a", "a", "b"] };
        Assert.All(Both(shared, Step(2)), found => Assert.Equal(0, found.Index));
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(4, true)]
    public void A_quarter_of_the_neurons_is_enough(int known, bool accepted)
    {
        float[] cue = [.. Step(0).Select((value, at) => at < known ? value : 0)];
        Assert.All(Both(Steps, cue), found => Assert.Equal(accepted, found.Accepted));
    }

    [Fact]
    public void A_given_minimum_or_a_memorys_own_takes_the_place_of_the_models()
    {
        var model = new QrpnnModel(Steps);
        Assert.False(model.Classify(Step(2), minSimilarity: 0.8f).Accepted);
        Assert.True(model.Classify(Step(8), minSimilarity: 0.5f).Accepted);

        ModelData own = Steps with { OwnThresholds = [0.9f, 0.8f, 0.9f] };
        Assert.All(Both(own, Step(1)), found => Assert.False(found.Accepted));
        Assert.All(Both(own, Step(5)), found => Assert.True(found.Accepted));
    }

    [Fact]
    public void A_ranking_is_no_longer_than_the_memories() =>
        Assert.Equal(3, new QrpnnModel(Steps).Rank(Step(1), new Match[5]));

    private static float[] Step(int negatives) =>
        [.. Enumerable.Range(0, Neurons).Select(at => at < negatives ? -1f : 1)];

    private static Classification[] Both(ModelData model, float[] cue) =>
        [new QrpnnModel(model).Classify(cue), OracleTests.Classify(new PortableModel(model), cue)];
}
