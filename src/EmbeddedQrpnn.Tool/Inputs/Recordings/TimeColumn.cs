using System.Globalization;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Where a log keeps its times, and how they run.</summary>
internal sealed partial class TimeColumn
{
    /// <summary>
    /// If more than this share of the times repeat, they are when lines arrived, in bursts, and only their mean holds.
    /// </summary>
    private const double BurstShare = 0.2;

    /// <summary>Up to this share of the steps may run the other way, as when a counter wraps.</summary>
    private const double StrayShare = 0.25;

    /// <summary>A step of more seconds than this is a clock being set.</summary>
    private const double LongestGap = 3600;

    private readonly Func<TextRow, string?> _cell;
    private readonly double _usualStep;
    private readonly bool _inBursts;
    private double _previous = double.NaN;

    private TimeColumn(double[] times, Func<TextRow, string?> cell, double? statedUnit)
    {
        double[] changes = [.. times.Zip(times.Skip(1), (before, after) => after - before)];
        int rises = changes.Count(change => change > 0),
            falls = changes.Count(change => change < 0);

        // One step back may be midnight.
        Falls = falls > Math.Max(1, rises);
        int strays = Falls ? rises : falls;
        IsJumbled = strays > Math.Max(2, StrayShare * (rises + falls));

        double[] steps = [.. changes.Select(change => Falls ? -change : change).Where(step => step >= 0).Order()];
        _cell = cell;
        _inBursts = steps.Count(step => step == 0) > BurstShare * steps.Length;
        _usualStep = _inBursts ? steps.Average() : steps.ElementAtOrDefault(steps.Length / 2);
        IsUnitGuessed = statedUnit is null;
        Unit = statedUnit ?? TimeUnits.Fitting(_usualStep, times.Length);

        // Without a unit, steps of exactly 1 are as likely a count of the rows.
        IsClock = _usualStep > 0 && !(IsUnitGuessed && steps.All(step => step == 1));
    }

    /// <summary>Whether the newest row comes first.</summary>
    public bool Falls { get; }

    /// <summary>Whether the times go back and forth, as those of two clocks do.</summary>
    public bool IsJumbled { get; }

    /// <summary>The seconds in 1.</summary>
    public double Unit { get; }

    public bool IsUnitGuessed { get; }

    /// <summary>The usual readings in a second.</summary>
    public double Rate => 1 / (Unit * _usualStep);

    private bool IsClock { get; }

    /// <summary>
    /// The best of the columns of times and a serial monitor's clock: one that rises, and tells each row from the next.
    /// Null if there is none.
    /// </summary>
    public static TimeColumn? Find(TextTable table, TextRow[] samples) =>
        (table.Header is null ? [] : ColumnNames.Times(table.Header))
            .Select(column => Of(samples, row => row[column], TimeUnits.Stated(table.Captions(column))))
            .Append(Of(samples, row => row.Clock, statedUnit: 1))
            .Where(times => times.IsClock)
            .OrderBy(times => (times.IsJumbled, times.Falls, times._inBursts))
            .FirstOrDefault();

    /// <summary>
    /// The seconds between a row and the last. Where a time is missing, or a counter wraps, or the clock is set, that is
    /// the usual step.
    /// </summary>
    public float Step(TextRow row)
    {
        double time = Parse(_cell(row)),
            seconds = Unit * (Falls ? _previous - time : time - _previous);
        _previous = time;
        return (float)(!_inBursts && seconds is >= 0 and <= LongestGap ? seconds : Unit * _usualStep);
    }

    private static TimeColumn Of(TextRow[] samples, Func<TextRow, string?> cell, double? statedUnit)
    {
        string first = samples.Select(cell).FirstOrDefault() ?? "";

        // Dates and times of day are read as seconds.
        double? unit = NumberStyle.IsNumber(first)
            ? statedUnit
            : TimeUnits.Stated([UnitInCell().Match(first).Value]) ?? 1;
        return new([.. samples.Select(row => Parse(cell(row))).Where(double.IsFinite)], cell, unit);
    }

    private static double Parse(string? cell) =>
        cell is null
            ? double.NaN
            : NumberStyle.Either(UnitInCell().Replace(cell, ""))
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

    [GeneratedRegex(@"(?<=\d)\s?[nuµμm]?s(ec)?$")]
    private static partial Regex UnitInCell();

    [GeneratedRegex(@"(?<=\d:\d\d:\d\d)[:,]")]
    private static partial Regex ColonBeforeFraction();
}
