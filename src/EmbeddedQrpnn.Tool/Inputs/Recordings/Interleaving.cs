namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Several sensors may take turns in one table, with a column that says whose row it is. A column of flags looks the
/// same, so it counts only if the readings jump whenever it changes.
/// </summary>
internal static class Interleaving
{
    private const int MostSensors = 16;

    /// <summary>The turn changes this often at least: in all, and once in so many rows.</summary>
    private const int FewestChanges = 8,
        LongestTurn = 12;

    /// <summary>A step between two sensors is this many times larger than one sensor's own.</summary>
    private const double Jump = 2;

    /// <summary>The test for a row of the sensor that was asked for.</summary>
    public static Predicate<TextRow> Filter(TextTable table, int[] columns, InputSettings settings)
    {
        foreach (int column in Enumerable.Range(0, table.Width).Except(columns))
        {
            string[] sensors = [.. table.Samples.Select(row => row[column]).Distinct().Take(MostSensors + 1)];
            if (sensors.Length is < 2 or > MostSensors || !TakeTurns(table.Samples, column, columns))
            {
                continue;
            }

            string[] asked = Array.FindAll(sensors, sensor => LineKinds.NamesWhatIsAsked(sensor, settings));
            return asked is [string only]
                ? row => row[column] == only || !sensors.Contains(row[column])
                : throw new UserError(
                    $"{table.Path}: several sensors take turns, as column {column} shows: "
                        + $"{string.Join(", ", sensors.Select(TextRow.Excerpt))}. "
                        + "Save the rows of one as a file of their own."
                );
        }

        return _ => true;
    }

    private static bool TakeTurns(TextRow[] rows, int column, int[] columns)
    {
        List<double> changes = [];
        List<(string Sensor, double Step)> returns = [];
        Dictionary<string, TextRow> latest = [];
        foreach ((TextRow before, TextRow after) in rows.Zip(rows.Skip(1)))
        {
            if (before[column] == after[column])
            {
                continue;
            }

            changes.Add(Step(before, after, columns));
            latest[before[column]] = before;
            if (latest.TryGetValue(after[column], out TextRow? own))
            {
                returns.Add((after[column], Step(own, after, columns)));
            }
        }

        // Each sensor goes on from where its last turn ended.
        double[] ownSteps = [.. returns.GroupBy(turn => turn.Sensor, turn => turn.Step).Select(Median)];
        return changes.Count >= Math.Max(FewestChanges, rows.Length / LongestTurn)
            && ownSteps.Length > 1
            && Median(changes) > Jump * ownSteps.Max();
    }

    /// <summary>A quaternion and its negative are one orientation, so a change of every sign is no step.</summary>
    private static double Step(TextRow from, TextRow to, int[] columns)
    {
        double Value(TextRow row, int column) => NumberStyle.Either(row[column]) ?? double.NaN;
        double Distance(int sign) =>
            Math.Sqrt(columns.Sum(column => Math.Pow(Value(to, column) - (sign * Value(from, column)), 2)));
        return Math.Min(Distance(1), Distance(-1));
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        return sorted.Length == 0 ? double.NaN : sorted[sorted.Length / 2];
    }
}
