namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Tells the user where a log's times are in doubt.</summary>
internal static class TimeChecks
{
    /// <summary>Outside these readings a second, a unit that was guessed could well be the next one.</summary>
    private const double SlowestUsual = 9.5,
        FastestUsual = 1100;

    /// <summary>A sensor's true rate differs from its nominal one by less than this factor.</summary>
    private const double Drift = 1.25;

    /// <param name="path">The file.</param>
    /// <param name="times">Its times.</param>
    /// <param name="areSummed">Whether rates are summed over them, so that wrong ones give a wrong path.</param>
    /// <param name="terminal">Where to tell.</param>
    public static void OfTimesInUse(string path, TimeColumn times, bool areSummed, Terminal terminal)
    {
        if (times.IsJumbled)
        {
            string problem =
                $"{path}: the times go back and forth, as if they came from two clocks. "
                + "Sort the rows, or give --rate if they are in order.";
            terminal.Warning(areSummed ? throw new UserError(problem) : problem);
        }
        else if (times is { IsUnitGuessed: true, Rate: < SlowestUsual or > FastestUsual })
        {
            terminal.Notice(
                $"{path}: the times have no unit, and are taken for {TimeUnits.Name(times.Unit)}: "
                    + $"{times.Rate:N0} readings a second. Give --rate if not."
            );
        }
    }

    public static void OfTimesOverruled(string path, TimeColumn times, double rate, Terminal terminal)
    {
        if (times is { IsUnitGuessed: false, IsJumbled: false } && times.Rate / rate is > Drift or < 1 / Drift)
        {
            terminal.Warning(
                $"{path}: --rate contradicts the file's times, which give {times.Rate:N0} readings a second, and is followed."
            );
        }
    }
}
