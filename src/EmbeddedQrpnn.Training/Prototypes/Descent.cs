using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Moves memories by Adam, so that their scores miss the lessons' labels by less. Each neuron keeps its unit length.
/// </summary>
internal sealed class Descent(Matrix memories, Scorer scorer, Lesson[] lessons)
{
    private const int Steps = 300,
        Batch = 256;

    /// <summary>The weights are solved again this often, on at least this many lessons, and this many for each memory.</summary>
    private const int StepsPerSolve = 10,
        SolvedLessons = 2600,
        SolvedPerMemory = 8;

    /// <summary>Adam's first pace, which falls to zero, and how much of its two averages each step keeps.</summary>
    private const double Pace = 0.005,
        MeanDecay = 0.9,
        SquareDecay = 0.999,
        Tiny = 1e-12;

    private readonly Matrix _rows = new(Batch, memories.Columns),
        _columns = new(memories.Columns, Batch);
    private readonly double[] _mean = new double[memories.Values.Length],
        _square = new double[memories.Values.Length];

    public void Run(Action<double> report)
    {
        var random = new Random(1);
        Lesson[] solved = Lesson.AtMost(lessons, Math.Max(SolvedLessons, SolvedPerMemory * memories.Rows));
        for (int step = 0; step < Steps; step++)
        {
            if (step % StepsPerSolve == 0)
            {
                report((double)step / Steps);
                scorer.Solve(solved);
            }

            double unbias = Math.Sqrt(1 - Math.Pow(SquareDecay, step + 1)) / (1 - Math.Pow(MeanDecay, step + 1));
            Move(Slopes(random.GetItems(lessons, Batch)), Pace * unbias * (Steps - step) / Steps);
        }

        scorer.Solve(lessons);
    }

    /// <summary>How a batch's squared error grows with each memory, up to a factor.</summary>
    private Matrix Slopes(Lesson[] batch)
    {
        Matrix excitations = scorer.Excite(scorer.Overlaps(Lesson.Stack(batch, _rows))),
            errors = scorer.Scores(excitations);
        foreach ((int row, Lesson lesson) in batch.Index())
        {
            errors[row, lesson.Label] -= 1;
        }

        Matrix blame = errors.TimesTransposed(scorer.Weights.Transposed());
        TensorPrimitives.Multiply(blame.Values, excitations.Values, blame.Values);
        return blame.Transposed().TimesTransposed(_rows.Transposed(_columns));
    }

    private void Move(Matrix slopes, double pace)
    {
        for (int at = 0; at < _mean.Length; at += 4)
        {
            Span<double> neuron = memories.Values.Slice(at, 4),
                slope = slopes.Values.Slice(at, 4);
            double outwards = Dot(slope, neuron);
            for (int part = 0; part < 4; part++)
            {
                double along = slope[part] - (outwards * neuron[part]);
                double mean = _mean[at + part] = double.Lerp(along, _mean[at + part], MeanDecay);
                double square = _square[at + part] = double.Lerp(along * along, _square[at + part], SquareDecay);
                neuron[part] -= pace * mean / (Math.Sqrt(square) + Tiny);
            }

            double shrink = 1 / Math.Sqrt(Dot(neuron, neuron));
            foreach (ref double part in neuron)
            {
                part *= shrink;
            }
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        (a[0] * b[0]) + (a[1] * b[1]) + (a[2] * b[2]) + (a[3] * b[3]);
}
