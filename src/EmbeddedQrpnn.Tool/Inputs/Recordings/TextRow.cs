namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>The trimmed cells of one record, which starts on the line <paramref name="Line"/>.</summary>
internal sealed record TextRow(int Line, string[] Cells, bool IsComment = false)
{
    /// <summary>Where the line names each of its values, as in w:0.93, those names.</summary>
    public string[]? Names { get; init; }

    /// <summary>The time of day that a serial monitor put before the line.</summary>
    public string? Clock { get; init; }

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public int Numbers => IsComment ? 0 : Cells.Count(NumberStyle.IsNumber);

    /// <summary>
    /// What the line says that it holds: its names, or a word before its values. Null if it does not say.
    /// </summary>
    public string? Subject =>
        Names != null ? string.Join(' ', Names)
        : this[0] is [>= 'A', ..] word && !word.Any(char.IsDigit) ? word
        : null;

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static string Excerpt(string cell) => $"'{(cell.Length > 40 ? cell[..40] + "..." : cell)}'";
}
