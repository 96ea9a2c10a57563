using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>Memories, and the weights that turn their excitations into the labels' scores.</summary>
/// <param name="memories">A row each.</param>
/// <param name="labelCount">The number of scores.</param>
/// <param name="sharpness">β.</param>
internal sealed class Scorer(Matrix memories, int labelCount, double sharpness)
{
    /// <summary>Lessons are widened to float64 this many at a time.</summary>
    private const int Batch = 256;

    /// <summary>A row for each label.</summary>
    public Matrix Weights { get; private set; } = new(labelCount, memories.Rows);

    /// <summary>The table as a model stores it: β, and then W.</summary>
    public float[] ToTable() => [(float)sharpness, .. Weights.Values.ToArray().Select(UnitNeurons.Flush)];

    /// <summary>A row for each pattern, and a column for each memory.</summary>
    public Matrix Overlaps(Matrix patterns) =>
        patterns.TimesTransposed(memories).Map(dot => 4 * dot / memories.Columns);

    public Matrix Excite(Matrix overlaps) => overlaps.Map(overlap => Math.Exp(sharpness * (overlap - 1)));

    public Matrix Scores(Matrix excitations) => excitations.TimesTransposed(Weights);

    /// <summary>Sets the weights by least squares, so that each lesson scores 1 for its label and 0 for the others.</summary>
    public void Solve(Lesson[] lessons)
    {
        Matrix normal = new(memories.Rows, memories.Rows),
            sums = new(labelCount, memories.Rows),
            rows = new(Batch, memories.Columns);
        foreach (Lesson[] batch in lessons.Chunk(Batch))
        {
            Matrix excitations = Excite(
                Overlaps(Lesson.Stack(batch, batch.Length == Batch ? rows : new(batch.Length, memories.Columns)))
            );
            Matrix byMemory = excitations.Transposed();
            TensorPrimitives.Add(normal.Values, byMemory.TimesTransposed(byMemory).Values, normal.Values);
            foreach ((int row, Lesson lesson) in batch.Index())
            {
                TensorPrimitives.Add(sums[lesson.Label], excitations[row], sums[lesson.Label]);
            }
        }

        for (int memory = 0; memory < memories.Rows; memory++)
        {
            normal[memory, memory] += LabelScores.Ridge;
        }

        Weights = sums.TimesTransposed(new LuFactors(normal).Inverse());
    }
}
