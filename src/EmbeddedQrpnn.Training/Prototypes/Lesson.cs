namespace EmbeddedQrpnn.Training;

/// <summary>A pattern to learn from: an example, or a moved copy of one.</summary>
/// <param name="Example">The example's index.</param>
/// <param name="Label">Its label's number.</param>
/// <param name="Pattern">Quaternions of unit length.</param>
internal sealed record Lesson(int Example, int Label, float[] Pattern)
{
    /// <summary>At most so many of the lessons, in their order, and the same on every run.</summary>
    public static Lesson[] AtMost(Lesson[] lessons, int count)
    {
        int[] order = [.. Enumerable.Range(0, lessons.Length)];
        new Random(1).Shuffle(order);
        return [.. order.Take(count).Order().Select(index => lessons[index])];
    }

    /// <summary>Fills the matrix with a pattern in each row.</summary>
    public static Matrix Stack(ReadOnlySpan<Lesson> lessons, Matrix rows)
    {
        for (int row = 0; row < lessons.Length; row++)
        {
            System.Numerics.Tensors.TensorPrimitives.ConvertChecked<float, double>(lessons[row].Pattern, rows[row]);
        }

        return rows;
    }
}
