using System.Numerics;
using System.Text;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Reads a log as it is written, in constant memory. Its first lines show its format, and later bad ones are counted.
/// </summary>
internal sealed class LiveStream(InputSettings settings, Terminal terminal)
{
    public const string Name = "standard input";

    /// <summary>The format is first tried on this many lines, and then on twice as many, up to the second.</summary>
    private const int FewestLines = 16,
        MostLines = 256;

    /// <summary>It needs this many readings among them.</summary>
    private const int FewestReadings = 8;

    /// <summary>The rest of a longer line is dropped.</summary>
    private const int LongestLine = 4096;

    public long Garbled { get; private set; }

    public IEnumerable<Reading> Read()
    {
        using IEnumerator<string> lines = Lines().GetEnumerator();
        List<string> head = [];
        (TextTable table, ReadingFormat format) = Recognize(lines, head);
        if (format.IsNewestFirst)
        {
            throw new UserError(
                $"{Name}: the times fall, and a stream cannot be read from its end. Give it as a file."
            );
        }

        Func<Reading, Reading> finish = Check(table, format);
        foreach (string line in head.Skip(table.HeaderLine).Concat(Rest(lines)))
        {
            foreach (
                TextRow row in table
                    .Dialect.Rows([TextLines.Clean(line)])
                    .Where(row => !format.Rows.IsBesideThePoint(row))
            )
            {
                if (TryRead(format, row) is Reading reading)
                {
                    yield return finish(reading);
                }
                else
                {
                    Garbled++;
                }
            }
        }
    }

    private static IEnumerable<string> Rest(IEnumerator<string> lines)
    {
        while (lines.MoveNext())
        {
            yield return lines.Current;
        }
    }

    private static Reading? TryRead(ReadingFormat format, TextRow row)
    {
        double[] values = new double[format.Columns.Length];
        try
        {
            return format.Rows.TryRead(row, values) ? format.ToReading(row, values) : null;
        }
        catch (UserError)
        {
            return null;
        }
    }

    private (TextTable, ReadingFormat) Recognize(IEnumerator<string> lines, List<string> head)
    {
        for (int wanted = FewestLines; ; wanted *= 2)
        {
            head.AddRange(Rest(lines).Take(wanted - head.Count));
            bool isLastTry = head.Count < wanted || wanted >= MostLines;
            try
            {
                var table = new TextTable(new(Name, head), settings);
                if (isLastTry || table.Samples.Length >= FewestReadings)
                {
                    return (table, new(table, settings, terminal));
                }
            }
            catch (UserError) when (!isLastTry)
            {
                // What a device prints as it starts may still hide its readings.
            }
        }
    }

    /// <summary>Says what the first readings show. Returns what makes orientations of angles, whose unit they settle.</summary>
    private Func<Reading, Reading> Check(TextTable table, ReadingFormat format)
    {
        var probe = new ReadingFormat(table, settings, new(TextWriter.Null, TextWriter.Null));
        Reading[] first = [.. format.Samples.Select(row => TryRead(probe, row)).OfType<Reading>()];
        Vector4[] turning = [.. first.Select(reading => reading.Turning)];
        var recording = new Recording(
            turning,
            format.HasRates,
            format.IsTimed ? [.. first.Select(reading => reading.Seconds)] : null
        )
        {
            Accelerations = format.HasAcceleration ? [.. first.Select(reading => reading.Acceleration!.Value)] : null,
            Unit = format.Unit,
        };
        StreamChecks.Tell([(Name, recording)], settings, terminal);
        if (format.Kind != ReadingKind.Angles)
        {
            return reading => reading;
        }

        AngleUnit unit = EulerAngles.FindUnit(table, format.Columns, turning, settings, terminal);
        return reading =>
        {
            Vector4[] one = [reading.Turning];
            EulerAngles.Convert(one, settings.EulerOrder ?? EulerAngles.DefaultOrder, unit);
            return reading with { Turning = one[0] };
        };
    }

    /// <summary>A line ends at its first CR or LF, so that it is not held back for what follows.</summary>
    private IEnumerable<string> Lines()
    {
        var line = new StringBuilder();
        for (int next; (next = terminal.Input.Read()) >= 0; )
        {
            if (next is not ('\r' or '\n'))
            {
                line.Append((char)next, line.Length < LongestLine ? 1 : 0);
            }
            else if (line.Length > 0)
            {
                yield return line.ToString();
                line.Clear();
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }
}
