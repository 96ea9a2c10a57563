using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// A score for each label, from the projection rule with one-hot values, and how well it does on memories left out.
/// </summary>
/// <param name="Fit">The scores' table.</param>
/// <param name="K">The softness that was chosen.</param>
/// <param name="RightTrials">The memories that get their own label when left out.</param>
/// <param name="Tried">The memories that could, because their label has another.</param>
/// <param name="SquaredError">Of their scores. It judges settings, since the count is too coarse for that.</param>
/// <param name="Chance">The share of the commonest label.</param>
internal sealed record LabelScores(
    ProjectionFit Fit,
    double K,
    Trial[] RightTrials,
    int Tried,
    double SquaredError,
    double Chance
)
{
    /// <summary>Added to C's diagonal, so that two alike memories of different labels do no harm.</summary>
    public const double Ridge = 1e-4;

    /// <summary>Settings are compared on at most this many memories, since each takes a solve.</summary>
    private const int MostCompared = 1000;

    private static readonly double[] Softnesses = [0.5, 1, 2, 4];

    /// <summary>Cells that pool pixels change smoothly from one example to the next, and can bear softer scores.</summary>
    private const double SoftestForCells = 0.25;

    public int Right => RightTrials.Length;

    public double Accuracy => Tried > 0 ? (double)Right / Tried : 0;

    /// <summary>
    /// Whether the labels are classes that a new example can be placed in, and not just names of the stored patterns.
    /// </summary>
    public bool Generalizes => Accuracy >= (1 + Chance) / 2;

    /// <summary>Scores gain nothing unless most memories share their label with another.</summary>
    public static bool Suit<T>(IReadOnlyCollection<T> labels)
        where T : notnull
    {
        int[] sizes = [.. labels.CountBy(label => label).Select(label => label.Value)];
        return sizes.Length > 1 && 2 * sizes.Where(size => size > 1).Sum() > labels.Count;
    }

    /// <summary>The memories to compare settings on: the same on every run.</summary>
    public static int[] Compared(int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        new Random(1).Shuffle(order);
        return [.. order.Take(MostCompared).Order()];
    }

    /// <summary>Chooses the softness by leaving one out.</summary>
    public static LabelScores Choose(Matrix overlaps, int[] labels, PatternEncoding encoding)
    {
        int[] compared = Compared(labels.Length),
            theirLabels = [.. compared.Select(memory => labels[memory])];
        Matrix theirOverlaps = overlaps.Among(compared);
        double[] softnesses = encoding is ImagePatterns { Traits.Pools: true }
            ? [SoftestForCells, .. Softnesses]
            : Softnesses;
        LabelScores best = softnesses
            .AsParallel()
            .AsOrdered()
            .Select(k => Of(theirOverlaps, theirLabels, k))
            .ToArray()
            .MinBy(scores => scores.SquaredError)!;
        return compared.Length == labels.Length ? best : Of(overlaps, labels, best.K);
    }

    public static LabelScores Of(Matrix overlaps, int[] labels, double k)
    {
        var oneHot = new Matrix(labels.Max() + 1, labels.Length);
        int[] sizes = new int[oneHot.Rows];
        foreach ((int memory, int label) in labels.Index())
        {
            oneHot[label, memory] = 1;
            sizes[label]++;
        }

        ProjectionFit fit = ProjectionFit.Solve(overlaps, oneHot, k, Ridge)
            ?? throw new TrainingException(
                $"The labels' scores cannot be solved for. Remove memories that are nearly alike."
            );
        List<Trial> right = [];
        (int tried, double squaredError) = (0, 0);
        foreach ((int memory, int label) in labels.Index().Where(memory => sizes[memory.Item] > 1))
        {
            double[] scores = fit.LeftOut(memory);
            if (TensorPrimitives.IndexOfMax<double>(scores) == label)
            {
                IEnumerable<int> others = Enumerable.Range(0, labels.Length).Where(other => other != memory);
                right.Add(new(scores[label], others.Max(other => overlaps[memory, other])));
            }

            tried++;
            scores[label] -= 1;
            squaredError += TensorPrimitives.SumOfSquares<double>(scores);
        }

        return new(fit, k, [.. right], tried, squaredError, (double)sizes.Max() / labels.Length);
    }
}
