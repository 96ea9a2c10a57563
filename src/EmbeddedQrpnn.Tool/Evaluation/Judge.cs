using System.Numerics.Tensors;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>What the network and nearest neighbour made of one cue.</summary>
/// <param name="Recalled">The memory that was recalled; -1 for any other status.</param>
/// <param name="Nearest">The memory with the largest overlap.</param>
/// <param name="Similarity">The cue's similarity to the memory that the network ended nearest.</param>
/// <param name="StrangerSimilarity">
/// Its best similarity to the wrong answers: what it would score had it never been stored.
/// </param>
internal sealed record Verdict(int Recalled, int Nearest, double Similarity, double? StrangerSimilarity);

/// <summary>Puts cues to a model and to the nearest-neighbour baseline.</summary>
internal sealed class Judge(TrainedModel model, double? minSimilarity)
{
    private readonly Engine _engine = new(model, reference: false);

    public ModelData Model => model.Data;

    public QrpnnModel Runtime { get; } = new(model.Data);

    public Matrix Memories { get; } = StoredMemories.Of(model.Data).Units;

    /// <summary>
    /// Suggests the minimum similarity that best separates rightly recalled cues from strangers, and loses at most a
    /// tenth of them.
    /// </summary>
    public static string SuggestMinimum(IEnumerable<Verdict> right, IEnumerable<Verdict> all)
    {
        double[] own = [.. right.Select(verdict => verdict.Similarity)],
            strangers = [.. all.Select(verdict => verdict.StrangerSimilarity).OfType<double>()];
        if (own.Length == 0 || strangers.Length == 0)
        {
            return "No --min-similarity can be suggested: that takes some rightly recalled cues, and more than one label.";
        }

        double Passing(double[] similarities, double minimum) =>
            similarities.Average(similarity => similarity >= minimum ? 1 : 0);
        double[] best =
        [
            .. Enumerable
                .Range(-1001, 2002)
                .Select(step => step / 1000.0)
                .Where(minimum => Passing(own, minimum) >= 0.9)
                .GroupBy(minimum => Passing(own, minimum) - Passing(strangers, minimum))
                .MaxBy(group => group.Key)!,
        ];
        double suggestion = Math.Max(-1, best[best.Length / 2]);
        return $"Suggested: --min-similarity {suggestion:0.###}. "
            + $"It keeps {100 * Passing(own, suggestion):F0}% of the rightly recalled cues, "
            + $"and would reject {100 - (100 * Passing(strangers, suggestion)):F0}% of the cues if their own "
            + "pattern were not stored.";
    }

    public Verdict Try(double[] cue, Func<int, bool> isRight)
    {
        NetworkResult result = _engine.Recall(cue, new() { MinSimilarity = minSimilarity });
        if (result.Status == RecallStatus.InvalidCue)
        {
            return new(-1, -1, 0, null);
        }

        double[] state = new double[cue.Length];
        int known = Activation.Apply(cue, state, Model.Components);
        double[] dots = Memories.Dot(state);
        double? stranger = dots.Where((_, memory) => !isRight(memory)).Max(dot => (double?)dot / known);
        return new(
            result.Status == RecallStatus.Recalled ? result.Index : -1,
            TensorPrimitives.IndexOfMax<double>(dots),
            result.Similarity,
            stranger
        );
    }
}
