using System.Globalization;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// A way to write numbers: with a decimal point or a decimal comma, and perhaps with thousands grouped.
/// </summary>
internal sealed partial record NumberStyle(char Decimal)
{
    public static NumberStyle Point { get; } = new('.');

    public static NumberStyle Comma { get; } = new(',');

    public static bool IsNumber(string cell) => Either(cell) != null;

    /// <summary>A cell's value where its style is not known yet. A lone comma is taken for a decimal mark.</summary>
    public static double? Either(string cell) =>
        cell.Contains('.', StringComparison.Ordinal)
            ? Point.Parse(cell) ?? Comma.Parse(cell)
            : Comma.Parse(cell) ?? Point.Parse(cell);

    /// <summary>Whether a cell is one of the usual ways to say that there is no value.</summary>
    public static bool IsMissing(string cell) =>
        cell.ToLowerInvariant() is "" or "nan" or "-nan" or "na" or "n/a" or "#n/a" or "null" or "none";

    public double? Parse(string cell)
    {
        cell = cell.Replace('\u2212', '-');
        if (Grouped().Match(cell) is { Success: true } grouped && grouped.Groups["mark"].Value[0] != Decimal)
        {
            cell =
                grouped.Value.Replace(grouped.Groups["mark"].Value, "", StringComparison.Ordinal)
                + cell[grouped.Length..];
        }

        return
            !cell.Contains(Decimal == '.' ? ',' : '.', StringComparison.Ordinal)
            && double.TryParse(
                cell.Replace(Decimal, '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            )
            && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<mark>[., '\u00A0\u202F\u2019])[0-9]{3}(\k<mark>[0-9]{3})*(?=$|[.,])")]
    private static partial Regex Grouped();
}
