using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tests.Recognition;

/// <summary>Classify and Rank against a full scan in float64, in both forms of the loops.</summary>
[Trait("Category", "Kernels")]
public class OracleTests
{
    private const int Count = 20,
        Ranked = 4;
    private const double Error = 2e-6;

    [Theory]
    [InlineData(Algebra.Quaternion, 259, WeightType.Float32, 5)]
    [InlineData(Algebra.Quaternion, 272, WeightType.Int8, Count)]
    [InlineData(Algebra.Complex, 21, WeightType.Int16, 7)]
    [InlineData(Algebra.Bipolar, 200, WeightType.Bit, 4)]
    [InlineData(Algebra.Quaternion, 9, WeightType.Float32, 1)]
    public void Every_number_of_an_answer_is_that_of_a_full_scan(
        Algebra algebra,
        int neurons,
        WeightType weights,
        int labels
    )
    {
        var random = new Random(1);
        double[] common = Noise.Patterns(algebra, neurons, 1, random)[0];
        double[][] patterns =
        [
            .. Enumerable
                .Range(0, Count)
                .Select(memory =>
                    Noise.Corrupt(common, algebra, 0.15 + (0.02 * memory) + (neurons < 30 ? 0.5 : 0), random)
                ),
        ];
        ModelData model = TrainedModel
            .Train(new(algebra, patterns, [.. patterns.Select((_, memory) => $"{memory % labels}")]), weights: weights)
            .Data with
        {
            Acceptance = [0.7f],
        };
        (QrpnnModel loaded, PortableModel portable, StoredMemories memories) = (
            new(model),
            new(model),
            StoredMemories.Of(model)
        );
        for (int trial = 0; trial < 2 * Count; trial++)
        {
            double[] cue = Noise.Corrupt(memories.Units[trial % Count], algebra, 0.01 * trial, random);
            int known = neurons - (trial % 3 == 0 ? random.Next(neurons) : 0);
            cue.AsSpan(known * (int)algebra).Clear();
            double[] exact = [.. memories.Rows.Dot(cue).Select(dot => Math.Min(1, dot / known))];
            float[] given = [.. cue.Select(value => (float)value * (trial % 4 == 0 ? 3 : 1))];

            Assert.All([loaded.Classify(given), Classify(portable, given)], found =>
                Check(found, exact, labels, known, neurons)
            );
            Assert.All([Rank(loaded, given), Rank(portable, given)], ranking =>
            {
                double[] best = [.. exact.OrderDescending().Take(Ranked)];
                AssertNear(best, [.. ranking.Select(match => match.Similarity)], Error);
                AssertNear(
                    best,
                    [.. ranking.DistinctBy(match => match.Index).Select(match => exact[match.Index])],
                    Error
                );
            });
        }
    }

    internal static Classification Classify(PortableModel model, float[] cue)
    {
        float[] workspace = [.. Enumerable.Repeat(float.NaN, model.Spec.WorkspaceLength)];
        bool accepted = ArrayCalls.Classify(
            model.Spec,
            model.Weights,
            cue,
            workspace,
            float.NaN,
            out int label,
            out int index,
            out float score,
            out float margin,
            out float similarity,
            out int known
        );
        return new()
        {
            Accepted = accepted,
            Label = label,
            Index = index,
            Score = score,
            Margin = margin,
            Similarity = similarity,
            Known = known,
        };
    }

    private static void Check(Classification found, double[] exact, int labels, int known, int neurons)
    {
        double best = exact.Max(),
            rival = exact.Where((_, memory) => memory % labels != found.Label).DefaultIfEmpty(-1).Max();
        AssertNear(
            [best, best, best, best - rival],
            new[] { (float)exact[found.Index], found.Similarity, found.Score, found.Margin },
            Error
        );
        Assert.Equal((found.Index % labels, known), (found.Label, found.Known));
        Assert.Equal(found.Similarity >= 0.7f && 4 * known >= neurons, found.Accepted);
    }

    private static Match[] Rank(QrpnnModel model, float[] cue)
    {
        var best = new Match[Ranked];
        return best[..model.Rank(cue, best)];
    }

    private static Match[] Rank(PortableModel model, float[] cue)
    {
        (int[] indices, float[] similarities) = (new int[Ranked], new float[Ranked]);
        int count = ArrayCalls.Rank(
            model.Spec,
            model.Weights,
            cue,
            indices,
            similarities,
            new float[model.Spec.WorkspaceLength]
        );
        return [.. indices.Zip(similarities, (index, similarity) => new Match(index, 0, similarity)).Take(count)];
    }
}
