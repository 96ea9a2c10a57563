using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Finds an accelerometer's columns, and their unit, by a table's header.</summary>
internal static partial class AccelerationColumns
{
    /// <summary>The sets of three that are named as an acceleration or have its unit, with the raw ones first.</summary>
    public static List<int[]> Named(TextTable table) =>
        table.Header is not TextRow header
            ? []
            :
            [
                .. ColumnNames
                    .Vectors(header)
                    .Where(set =>
                        IsAcceleration(table, set[0])
                        || (
                            header[set[0]].Length == 1
                            && ColumnNames.Accelerometer().IsMatch(Path.GetFileName(table.Path))
                        )
                    )
                    .OrderBy(set => ColumnNames.Derived().IsMatch(header[set[0]]))
                    .ThenBy(set => header[set[0]].Contains("grav", StringComparison.OrdinalIgnoreCase)),
            ];

    /// <summary>From the column's name, or from a row of units under it.</summary>
    public static AccelerationUnit Unit(TextTable table, int column) =>
        table
            .Captions(column)
            .Select(Units().NameFoundIn)
            .Select(name => name is null ? AccelerationUnit.Unknown : Enum.Parse<AccelerationUnit>(name))
            .FirstOrDefault(unit => unit != AccelerationUnit.Unknown);

    private static bool IsAcceleration(TextTable table, int column) =>
        Unit(table, column) != AccelerationUnit.Unknown
        || (ColumnNames.Accelerometer().IsMatch(table.Header![column]) && !NotLinear().IsMatch(table.Header[column]));

    [GeneratedRegex(
        @"(?<MetersPerSecondSquared>(?<![a-z])m(/s(ec)?|ps|_s|[ ·.]?s)[\^*]*(2|²|/s|-2|⁻²))|"
            + @"(?<MilliG>[(\[_ ]mg[)\]]?$)|(?<G>[(\[]g[)\]]|(?<=acc.*)[_ ]g(_|$))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Units();

    [GeneratedRegex("ang|accura", RegexOptions.IgnoreCase)]
    private static partial Regex NotLinear();
}
