namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>Reads an array as a label for each pattern: text, whole numbers, or rows that hold a single 1.</summary>
internal static class LabelArray
{
    public static string[] Read(NpyArray array)
    {
        if (
            array.Shape is not ([_] or [_, > 0])
            || array.Count > Array.MaxLength
            || (array.IsText && array.Shape is [_, > 1])
        )
        {
            throw array.Error(
                $"labels have the shape (p,), or (p, classes) if one-hot, and not {array.ShapeText}. Check --label-key"
            );
        }

        if (array.IsText)
        {
            return array.ReadTexts();
        }

        double[] values = array.Read(0, (int)array.Count);
        if (array.Kind == 'c' || !values.All(double.IsInteger))
        {
            throw array.Error(
                "it holds numbers that are not whole, so they are no labels. Check --label-key, or see --values"
            );
        }

        return array.Shape is [_, > 1 and long classes]
            ? [.. values.Chunk((int)classes).Select(row => OneHot(array, row))]
            : [.. values.Select(value => array.Kind == 'b' ? $"{value > 0}" : $"{value + 0:F0}")];
    }

    private static string OneHot(NpyArray array, double[] row) =>
        row.Count(value => value > 0) == 1 && row.Contains(1)
            ? $"{Array.IndexOf(row, 1)}"
            : throw array.Error("its rows do not each hold a single 1, so they are no labels. Check --label-key");
}
