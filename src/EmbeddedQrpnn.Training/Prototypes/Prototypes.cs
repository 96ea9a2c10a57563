using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>A few memories of each label, learnt from lessons, with their scores.</summary>
internal sealed class Prototypes
{
    /// <summary>A label's centres are found among at most this many lessons for each.</summary>
    private const int LessonsPerCenter = 100;

    private readonly Scorer _scorer;

    /// <param name="lessons">What to learn from.</param>
    /// <param name="perLabel">The most memories of a label. It gets no more than it has examples.</param>
    /// <param name="sharpness">The scores' β.</param>
    /// <param name="report">Hears the share that is done.</param>
    public Prototypes(Lesson[] lessons, int perLabel, double sharpness, Action<double> report)
    {
        Lesson[] centers =
        [
            .. lessons.GroupBy(lesson => lesson.Label).SelectMany(label => CentersOf([.. label], perLabel)),
        ];
        Labels = [.. centers.Select(center => center.Label)];
        Memories = Lesson.Stack(centers, new(centers.Length, centers[0].Pattern.Length));
        _scorer = new(Memories, Labels.Max() + 1, sharpness);
        if (Labels.Distinct().Count() > 1)
        {
            new Descent(Memories, _scorer, lessons).Run(report);
        }
        else
        {
            _scorer.Solve(lessons);
        }
    }

    public Matrix Memories { get; }

    public int[] Labels { get; }

    /// <summary>How an example does, if it gets its own label.</summary>
    public Trial? Try(Lesson example)
    {
        Matrix overlaps = _scorer.Overlaps(Lesson.Stack([example], new(1, Memories.Columns))),
            scores = _scorer.Scores(_scorer.Excite(overlaps));
        return Labels.Contains(example.Label) && TensorPrimitives.IndexOfMax<double>(scores[0]) == example.Label
            ? new(scores[0, example.Label], TensorPrimitives.Max<double>(overlaps[0]))
            : null;
    }

    private static IEnumerable<Lesson> CentersOf(Lesson[] lessons, int perLabel)
    {
        int count = Math.Min(perLabel, lessons.DistinctBy(lesson => lesson.Example).Count());
        float[][] patterns = [.. Lesson.AtMost(lessons, LessonsPerCenter * count).Select(lesson => lesson.Pattern)];
        return Centers.Of(patterns, count).Select(center => lessons[0] with { Pattern = center });
    }
}
