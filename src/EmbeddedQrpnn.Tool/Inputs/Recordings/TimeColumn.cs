using System.Globalization;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Where a log keeps its times, and in which unit.</summary>
internal sealed partial class TimeColumn
{
    /// <summary>Sensors report between 2 and 2,000 times a second, which leaves one unit that fits a step.</summary>
    private const double LongestStep = 0.5,
        UnitRatio = 1000;

    /// <summary>
    /// If more than this share of the times repeat, they are when lines arrived, in bursts, and only their mean holds.
    /// </summary>
    private const double BurstShare = 0.2;

    private readonly Func<TextRow, string?> _cell;
    private readonly double _unit,
        _usualStep;
    private readonly bool _inBursts;
    private double _previous = double.NaN;

    private TimeColumn(Func<TextRow, string?> cell, double unit, double usualStep, bool inBursts) =>
        (_cell, _unit, _usualStep, _inBursts) = (cell, unit, usualStep, inBursts);

    /// <summary>
    /// The first column of times that rise, or else a serial monitor's clock; null if there is neither.
    /// </summary>
    public static TimeColumn? Find(TextRow? header, TextRow[] samples) =>
        (header is null ? [] : ColumnNames.Times(header))
            .Select(column => Of(samples, row => row[column], header![column]))
            .Append(Of(samples, row => row.Clock, "s"))
            .FirstOrDefault(times => times != null);

    /// <summary>
    /// The seconds since the last row. Where a time is missing, or goes back as a counter wraps, that is the usual
    /// step.
    /// </summary>
    public float Step(TextRow row)
    {
        double time = Parse(_cell(row)),
            step = time - _previous;
        _previous = time;
        return (float)(_unit * (_inBursts || !(step >= 0) ? _usualStep : step));
    }

    private static TimeColumn? Of(TextRow[] samples, Func<TextRow, string?> cell, string name)
    {
        double[] times = [.. samples.Select(row => Parse(cell(row))).Where(double.IsFinite)];
        double[] steps =
        [
            .. times.Zip(times.Skip(1), (before, after) => after - before).Where(step => step >= 0).Order(),
        ];
        if (steps.Sum() <= 0)
        {
            return null;
        }

        bool inBursts = steps.Count(step => step == 0) > BurstShare * steps.Length;
        double usual = inBursts ? steps.Average() : steps[steps.Length / 2];
        double? unit = NumberStyle.IsNumber(cell(samples[0]) ?? "") ? StatedUnit(name) : 1;

        // Without a unit, steps of exactly 1 are as likely a count of the rows.
        return unit is null && steps.All(step => step == 1)
            ? null
            : new(cell, unit ?? FittingUnit(usual), usual, inBursts);
    }

    private static double FittingUnit(double step) =>
        step < LongestStep ? 1 : FittingUnit(step / UnitRatio) / UnitRatio;

    private static double? StatedUnit(string name) =>
        Unit().Match(name).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name switch
        {
            "nano" => 1e-9,
            "micro" => 1e-6,
            "milli" => 1e-3,
            "whole" => 1,
            _ => null,
        };

    private static double Parse(string? cell) =>
        cell is null
            ? double.NaN
            : NumberStyle.Either(cell)
                ?? (
                    DateTimeOffset.TryParse(
                        ColonBeforeFraction().Replace(cell, "."),
                        CultureInfo.InvariantCulture,
                        DateTimeStyles.AssumeUniversal,
                        out DateTimeOffset time
                    )
                        ? time.TimeOfDay.TotalSeconds
                        : double.NaN
                );

    [GeneratedRegex(@"(?<=\d:\d\d:\d\d)[:,]")]
    private static partial Regex ColonBeforeFraction();

    [GeneratedRegex(
        @"(?<nano>nano|(?<![a-z])ns(ec)?\b)|(?<micro>micro|(?<![a-z])[uµμ]s(ec)?\b)|"
            + @"(?<milli>milli|(?<![a-z])ms(ec)?\b)|(?<whole>(?<![a-z])s(ec|econds)?(?![a-z]))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Unit();
}
