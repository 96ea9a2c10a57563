namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>The trimmed cells of one record, which starts on the line <paramref name="Line"/>.</summary>
internal sealed record TextRow(int Line, string[] Cells, bool IsComment = false)
{
    /// <summary>Where the line names each of its values, as in w:0.93, those names.</summary>
    public string[]? Names { get; init; }

    /// <summary>The text before those names.</summary>
    public string Label { get; init; } = "";

    /// <summary>The time that a serial monitor put before the line.</summary>
    public string? Clock { get; init; }

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public int Numbers => IsComment ? 0 : Cells.Count(NumberStyle.IsNumber);

    public int[] NumericColumns =>
        [.. Enumerable.Range(0, Cells.Length).Where(column => NumberStyle.IsNumber(Cells[column]))];

    /// <summary>
    /// What the line says that it holds: its names, or a word before its values. Null if it does not say. A label
    /// may count the lines, so its digits are left out.
    /// </summary>
    public string? Subject =>
        Names != null ? $"{WithoutDigits(Label)}{string.Join(' ', Names)}"
        : this[0] is not [>= 'A', ..] word ? null
        : IsLabelled ? WithoutDigits(word)
        : word.Any(char.IsDigit) ? null
        : word;

    /// <summary>Whether its subject cannot be a mere value in a column of text.</summary>
    public bool IsLabelled => Names != null || this[0] is [.., ':' or '='];

    /// <summary>What the lines of one kind have in common.</summary>
    public (int Cells, string? Subject) Shape => (Cells.Length, IsLabelled ? Subject : null);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static string Excerpt(string cell) => $"'{(cell.Length > 40 ? cell[..40] + "..." : cell)}'";

    private static string WithoutDigits(string text) => string.Concat(text.Where(c => !char.IsDigit(c))).TrimStart();
}
