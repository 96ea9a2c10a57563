using System.Text;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>Literals and tables in C99.</summary>
internal static partial class CSyntax
{
    private const int LineWidth = 120;
    private const string Indent = "    ";

    public static string Float(float value)
    {
        string digits = $"{value:R}";
        return digits + (digits.AsSpan().ContainsAny('.', 'E') ? "f" : ".0f");
    }

    public static string Define(string name, string value) =>
        $"#define {name} {(value.StartsWith('-') ? $"({value})" : value)}";

    public static string Define(string name, int value) => Define(name, $"{value}");

    public static string Define(string name, float value) => Define(name, Float(value));

    /// <summary>
    /// Text as UTF-8. Escapes are octal, since a hexadecimal one would take in the digits after it, and a question mark
    /// is escaped because it can start a trigraph. The longest label is within C99's 4,095 bytes.
    /// </summary>
    public static string Text(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        static string Escape(byte value) => "\\" + Convert.ToString(value, 8).PadLeft(3, '0');
        static bool IsPlain(byte value) => (char)value is >= ' ' and <= '~' and not ('"' or '\\' or '?');
        return $"\"{string.Concat(bytes.Select(value => IsPlain(value) ? $"{(char)value}" : Escape(value)))}\"";
    }

    /// <summary>The ASCII words of a text, with underscores between them.</summary>
    public static string JoinWords(string text) => string.Join('_', Word().Matches(text).Select(word => word.Value));

    /// <summary>A constant array of one dimension.</summary>
    public static IEnumerable<string> List(string declaration, IEnumerable<string> values) =>
        Wrap(values, Indent).Prepend($"static const {declaration}[] = {{").Append("};").Append("");

    /// <summary>A constant array of two dimensions. A row that is short of the width ends in zeros.</summary>
    public static IEnumerable<string> Table(string declaration, int width, IEnumerable<IEnumerable<string>> rows) =>
        rows.SelectMany(row => Wrap(row, Indent + Indent).Prepend(Indent + "{").Append(Indent + "},"))
            .Prepend($"static const {declaration}[][{width}] = {{")
            .Append("};")
            .Append("");

    private static IEnumerable<string> Wrap(IEnumerable<string> values, string indent)
    {
        var line = new StringBuilder();
        foreach (string value in values)
        {
            if (line.Length > 0 && line.Length + value.Length + 2 > LineWidth)
            {
                yield return line.ToString();
                line.Clear();
            }

            line.Append(line.Length == 0 ? indent : " ").Append(value).Append(',');
        }

        yield return line.ToString();
    }

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();
}
