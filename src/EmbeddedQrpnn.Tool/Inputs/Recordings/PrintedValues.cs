using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Values as a program prints them: after a label, in a tuple or a list, and between commas and blanks alike.
/// </summary>
internal partial record PrintedValues : Dialect
{
    private static readonly char[] Blanks = [' ', '\t'],
        Separators = [.. Blanks, ','],
        SeparatorsAndBrackets = [.. Separators, .. "()[]{}<>"];

    /// <summary>Whether a cell is a label with the first value stuck to it.</summary>
    public static bool IsLabelAndValue(string cell) =>
        Label().Match(cell) is { Success: true } label && NumberStyle.IsNumber(cell[label.Length..].Trim());

    protected override TextRow Split(int number, string line, out bool open)
    {
        open = false;
        Group label = Label().Match(line);
        string[] cells = Values(line[label.Length..], label.Success);
        return new(number, label.Success ? [label.Value.Trim(), .. cells] : cells);
    }

    protected static string[] Values(string text, bool labelled)
    {
        // With nothing else to show that a program printed it, a comma could be a decimal mark.
        bool printed =
            labelled || text.Contains('.', StringComparison.Ordinal) || text.Contains(", ", StringComparison.Ordinal);
        char[] separators =
            Tuple().IsMatch(text) ? SeparatorsAndBrackets
            : printed ? Separators
            : Blanks;
        return text.TrimEnd(';', ' ').Split(separators, StringSplitOptions.RemoveEmptyEntries);
    }

    [GeneratedRegex(@"^\s*\p{L}[^:=,]{0,60}[:=]")]
    private static partial Regex Label();

    /// <summary>Brackets around one number are a spreadsheet's minus sign, so a tuple takes three.</summary>
    [GeneratedRegex(@"[(\[{<](?:\s*[-+.\w]+[,\s]){2,}\s*[-+.\w]+,?\s*[)\]}>]", RegexOptions.NonBacktracking)]
    private static partial Regex Tuple();
}
