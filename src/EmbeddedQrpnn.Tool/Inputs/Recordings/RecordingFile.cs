using System.Numerics;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Reads a log of orientations, angular rates or accelerations, however it was saved, or names the line that prevents it.
/// </summary>
internal static class RecordingFile
{
    /// <summary>A first or last reading whose length is off by this share has lost some of its digits.</summary>
    private const double Truncated = 0.05;

    public static Recording Read(string path, InputSettings settings, Terminal terminal)
    {
        var table = new TextTable(new TextLines(path), settings);
        var format = new ReadingFormat(table, settings, terminal);
        int room = table.Lines.MostLines,
            count = 0;
        var readings = new Vector4[room];
        Vector3[]? accelerations = format.HasAcceleration ? new Vector3[room] : null;
        float[]? steps = format.IsTimed ? new float[room] : null;
        double[] values = new double[format.Columns.Length];
        List<int> breaks = [];
        Queue<int> blankLines = new(settings.Model is null ? table.Lines.Blank() : []);
        foreach (TextRow row in format.Rows.Read(values))
        {
            while (blankLines.TryPeek(out int blank) && blank < row.Line)
            {
                blankLines.Dequeue();
                breaks.Add(count);
            }

            Reading reading = format.ToReading(row, values);
            steps?[count] = reading.Seconds;
            accelerations?[count] = reading.Acceleration!.Value;
            readings[count++] = reading.Turning;
        }

        format.Rows.Warn(terminal);
        Span<Vector4> read = readings.AsSpan(0, count);
        if (format.Kind == ReadingKind.Angles)
        {
            EulerAngles.Convert(
                read,
                settings.EulerOrder ?? EulerAngles.DefaultOrder,
                EulerAngles.FindUnit(table, format.Columns, read, settings, terminal)
            );
        }

        if (format.Kind == ReadingKind.Quaternion)
        {
            VoidTruncatedEnds(table, Steadiness.Of(format.Samples, format.Columns), read, terminal);
        }

        if (format is { HasRates: false, HasAcceleration: false })
        {
            CheckFilled(table, read, terminal);
        }

        var recording = new Recording(readings.AsMemory(0, count), format.HasRates, steps)
        {
            Accelerations = accelerations?[..count],
            Unit = format.Unit,
            Breaks = [.. breaks.Distinct().Where(reading => reading > 0)],
        };
        if (!format.IsNewestFirst)
        {
            return recording;
        }

        terminal.Notice($"{path}: the times fall, so the rows are read from the last to the first.");
        return Reversed(recording);
    }

    /// <summary>A driver that works out no orientation still writes its columns, with zeros or with a constant.</summary>
    private static void CheckFilled(TextTable table, Span<Vector4> readings, Terminal terminal)
    {
        if (
            readings.Length > 1
            && !readings.ContainsAnyExcept(readings[0])
            && ReadingColumns.OtherFlag(table) is string flag
        )
        {
            string problem =
                $"{table.Path}: the orientation is the same in every row, as if the sensor gave none. Give {flag}.";
            terminal.Warning(readings[0].Length() > 0 ? problem : throw new UserError(problem));
        }
    }

    private static Recording Reversed(Recording recording)
    {
        int count = recording.Readings.Length;
        return recording with
        {
            Readings = recording.Readings.ToArray().Reverse().ToArray(),
            Accelerations = recording.Accelerations?.Reverse().ToArray(),

            // A step stands before its reading, and the first is only the usual one.
            Steps = recording.Steps is float[] steps ? [steps[0], .. steps[1..count].Reverse()] : null,
            Breaks = [.. recording.Breaks.Select(reading => count - reading).Reverse()],
        };
    }

    /// <summary>
    /// A monitor that opens or closes in the middle of a number leaves a row that is whole but wrong.
    /// </summary>
    private static void VoidTruncatedEnds(
        TextTable table,
        Steadiness steadiness,
        Span<Vector4> readings,
        Terminal terminal
    )
    {
        (int At, string Which, bool CanBeCut)[] ends =
        [
            (0, "first", table.Header is null),
            (readings.Length - 1, "last", table.Lines.EndsAbruptly),
        ];
        foreach ((int at, string which, _) in ends.Where(end => end.CanBeCut && steadiness.IsSure))
        {
            if (
                readings.Length > 0
                && readings[at] != default
                && Math.Abs((readings[at].Length() / steadiness.Length) - 1) > Truncated
            )
            {
                readings[at] = Vector4.NaN;
                terminal.Warning($"{table.Path}: the {which} reading is cut short, and was left out.");
            }
        }
    }
}
