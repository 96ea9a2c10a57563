namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>The array that gives each memory a vector of numbers.</summary>
internal static class ValuesFile
{
    private const int LongestValue = 1 << 16;

    /// <summary>Far below float32's limit, since the table's weights can be many times the values.</summary>
    private const double LargestValue = 1e20;

    public static double[][] Read(string path, int memories)
    {
        using FileStream stream = File.Exists(path)
            ? File.OpenRead(path)
            : throw new UserError($"{path}: there is no such file. Check --values.");
        var array = new NpyArray(path, stream);
        if (
            array.Kind == 'c'
            || array.Shape is not ([_] or [_, >= 1 and <= LongestValue])
            || array.Shape[0] != memories
        )
        {
            throw array.Error(
                $"--values takes real numbers of the shape ({memories},) or ({memories}, m), a row for each "
                    + $"pattern in the order read, and this has {array.ShapeText}"
            );
        }

        int length = array.Shape is [_, long columns] ? (int)columns : 1;
        double[][] rows = [.. Enumerable.Range(0, memories).Select(row => array.Read((long)row * length, length))];
        int bad = Array.FindIndex(rows, row => !row.All(value => Math.Abs(value) <= LargestValue));
        return bad < 0 ? rows : throw array.Error($"row {bad} has a value that is NaN or larger than 1e20. Replace it");
    }
}
