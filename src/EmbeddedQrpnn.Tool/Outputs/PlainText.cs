using System.Globalization;
using System.Text;

namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>Keeps labels and file names from being taken for anything but text, wherever they are written.</summary>
internal static class PlainText
{
    /// <summary>Spells out line breaks, escape sequences and text-direction controls.</summary>
    public static string ForTerminal(string text)
    {
        var plain = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool control =
                Rune.IsControl(rune)
                || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF;
            plain.Append(
                rune.Value == '\n' ? "\\n"
                : control ? $"\\u{rune.Value:x4}"
                : rune.ToString()
            );
        }

        return plain.ToString();
    }

    /// <summary>One CSV record. Text that a spreadsheet would run as a formula gets a leading apostrophe.</summary>
    public static string CsvRow(params IEnumerable<object?> cells) =>
        string.Join(
            ',',
            cells.Select(cell =>
                cell is string text ? CsvCell(text) : Convert.ToString(cell, CultureInfo.InvariantCulture)
            )
        ) + "\n";

    /// <summary>A name that is one ordinary file on every system.</summary>
    public static string ForFileName(string text)
    {
        string name = new string([
            .. text.Take(60).Select(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' ? c : '_'),
        ]).Trim('.', '-', '_');
        string stem = name.Split('.')[0].ToUpperInvariant();
        bool device =
            stem
            is "CON"
                or "PRN"
                or "AUX"
                or "NUL"
                or ['C', 'O', 'M', >= '0' and <= '9']
                or ['L', 'P', 'T', >= '0' and <= '9'];
        return name.Length == 0 || device ? "_" + name : name;
    }

    private static string CsvCell(string text)
    {
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? "'" + text : text;
        return text.Any(c => c is ',' or ';' or '"' or '\r' or '\n' or '\t')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
