using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>The seconds in 1 of a column of times.</summary>
internal static partial class TimeUnits
{
    private const double Ratio = 1000;

    /// <summary>Sensors report between 2 and 2,000 times a second, which leaves one unit that fits a step.</summary>
    private const double LongestStep = 0.5;

    /// <summary>Of so many rows, 4,000 a second is likelier than 4.</summary>
    private const int ManyRows = 500;
    private const double LongestStepOfMany = 0.22;

    public static double? Stated(IEnumerable<string> captions) =>
        captions.Select(Stated).FirstOrDefault(unit => unit != null);

    public static double Fitting(double step, int rows) =>
        step < LongestStep ? 1 : Below(step, rows < ManyRows ? LongestStep : LongestStepOfMany);

    public static string Name(double unit) =>
        Math.Round(-Math.Log(unit, Ratio)) switch
        {
            0 => "seconds",
            1 => "milliseconds",
            2 => "microseconds",
            3 => "nanoseconds",
            _ => "less than nanoseconds",
        };

    private static double Below(double step, double longest) =>
        step < longest ? 1 : Below(step / Ratio, longest) / Ratio;

    private static double? Stated(string caption) =>
        Unit().NameFoundIn(caption) switch
        {
            "nano" => 1e-9,
            "micro" => 1e-6,
            "milli" => 1e-3,
            "whole" => 1,
            _ => null,
        };

    [GeneratedRegex(
        @"(?<nano>nano|(?<![a-z])ns(ec)?\b)|(?<micro>micro|(?<![a-z])[uµμ]s(ec)?\b)|"
            + @"(?<milli>milli|(?<![a-z])ms(ec)?\b)|(?<whole>(?<![a-z])s(ec|econds)?(?![a-z]))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Unit();
}
