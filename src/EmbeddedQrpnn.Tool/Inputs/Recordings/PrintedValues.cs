using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Values as a program prints them: after a label, in a tuple or a list, and between commas and blanks alike.
/// </summary>
internal sealed partial record PrintedValues : Dialect
{
    protected override TextRow Split(int number, string line, out bool open)
    {
        open = false;
        Group label = Label().Match(line);
        string values = Tuple().Replace(line[label.Length..], " $1 ");

        // With nothing else to show that a program printed it, a comma could be a decimal mark.
        bool printed = label.Success || values != line || line.Contains('.', StringComparison.Ordinal);
        string[] cells = values.Split(printed ? [' ', '\t', ','] : [' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return new(number, label.Success ? [label.Value.Trim(), .. cells] : cells);
    }

    [GeneratedRegex(@"^\s*\p{L}[^:=,]{0,60}[:=]")]
    private static partial Regex Label();

    /// <summary>Brackets around one number are a spreadsheet's minus sign, so a tuple takes three.</summary>
    [GeneratedRegex(@"[(\[{<]((?:\s*[-+.\w]+[,\s]){2,}\s*[-+.\w]+,?\s*)[)\]}>]", RegexOptions.NonBacktracking)]
    private static partial Regex Tuple();
}
