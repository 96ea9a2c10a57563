using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>A unit that a log may state for a gyroscope's rates.</summary>
/// <param name="Name">As the user is told it.</param>
/// <param name="Flag">The value of --gyro that agrees with it.</param>
/// <param name="Size">In units of that value.</param>
internal sealed partial record RateUnit(string Name, AngleUnit Flag, float Size)
{
    /// <summary>The radians a second in 1 of these columns. A flag that contradicts the file is refused.</summary>
    public static float InRadians(TextTable table, int[] columns, AngleUnit flag)
    {
        RateUnit? stated = InHeader(table, columns) ?? InPrintedLine(table);
        return stated is null || stated.Flag == flag
            ? flag.InRadians * (stated?.Size ?? 1)
            : throw new UserError(
                $"{table.Path}: the file says that its rates are in {stated.Name}, which {Spell(flag)} contradicts. "
                    + $"Give {Spell(stated.Flag)}, or correct the unit in the file."
            );
    }

    private static string Spell(AngleUnit flag) => flag == AngleUnit.Deg ? "--gyro deg" : "--gyro rad";

    private static RateUnit? InHeader(TextTable table, int[] columns) =>
        table.Header is null
            ? null
            : TheOnly(
                columns.Select(column => table.Captions(column).Select(Parse).FirstOrDefault(unit => unit != null))
            );

    /// <summary>A program may print the unit beside each reading, as in "X: 0.1, Y: 0.2, Z: 0.3 rad/s".</summary>
    private static RateUnit? InPrintedLine(TextTable table) =>
        TheOnly(
            PerSecond().Matches(table.Lines.Read().ElementAt(table.Typical.Line - 1)).Select(unit => Parse(unit.Value))
        );

    private static RateUnit? TheOnly(IEnumerable<RateUnit?> units) =>
        units.Distinct().ToArray() is [var only] ? only : null;

    private static RateUnit? Parse(string text) =>
        Units().NameFoundIn(text) switch
        {
            "milliDegrees" => new("thousandths of a degree", AngleUnit.Deg, 1e-3f),
            "centiDegrees" => new("hundredths of a degree", AngleUnit.Deg, 1e-2f),
            "degrees" => new("degrees", AngleUnit.Deg, 1),
            "milliRadians" => new("thousandths of a radian", AngleUnit.Rad, 1e-3f),
            "radians" => new("radians", AngleUnit.Rad, 1),
            "turnsAMinute" => new("turns a minute", AngleUnit.Deg, 360f / 60),
            _ => null,
        };

    // Grad is German for degrees.
    [GeneratedRegex(
        @"(?<milliDegrees>((?<![a-z])m|milli[-_ ]?)(dps|deg|[°º]))|(?<centiDegrees>((?<![a-z])c|centi[-_ ]?)(dps|deg|[°º]))|"
            + @"(?<degrees>dps|deg|[°º]|(?<![a-z])grad\b)|(?<milliRadians>((?<![a-z])m|milli[-_ ]?)rad)|"
            + @"(?<radians>rad(?!os|i[^a]))|(?<turnsAMinute>(?<![a-z])rpm(?![a-z]))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Units();

    [GeneratedRegex(@"[a-z]*(dps|(deg|rad|[°º])[a-z]*/s)", RegexOptions.IgnoreCase)]
    private static partial Regex PerSecond();
}
