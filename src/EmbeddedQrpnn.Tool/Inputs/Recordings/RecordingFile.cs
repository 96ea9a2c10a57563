using System.Numerics;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Reads a log of orientations or angular rates, however it was saved, or names the line that prevents it.
/// </summary>
internal static class RecordingFile
{
    /// <summary>A rotation vector is at most 1 long, but for rounding.</summary>
    private const double LongestVector = 1.01;

    /// <summary>A first or last reading whose length is off by this share has lost some of its digits.</summary>
    private const double Truncated = 0.05;

    public static Recording Read(string path, InputSettings settings, Terminal terminal)
    {
        var table = new TextTable(path, settings);
        (ReadingKind kind, int[] columns) = ReadingColumns.Find(table, settings, terminal);
        Predicate<TextRow> isOfSensor = Interleaving.Filter(table, columns, settings);
        TextRow[] samples = Array.FindAll(table.Samples, isOfSensor);
        bool timed = kind == ReadingKind.Rates || settings.NeedsTimes;
        TimeColumn? times = timed && settings.Rate is null ? TimeColumn.Find(table.Header, samples) : null;
        if (kind == ReadingKind.Rates && times is null && settings.Rate is null)
        {
            throw table.Ask(
                "angular rates need times, and the file has none",
                "the readings in a second, as in --rate 100"
            );
        }

        var readings = new Vector4[table.Lines.MostLines];
        float[]? steps = timed && (times != null || settings.Rate != null) ? new float[readings.Length] : null;
        var rows = new ReadingRows(table, columns, isOfSensor);
        double[] values = new double[columns.Length];
        int count = 0;
        foreach (TextRow row in rows.Read(values))
        {
            steps?[count] = times?.Step(row) ?? (float)(1 / settings.Rate!);
            readings[count++] = kind switch
            {
                ReadingKind.Quaternion => FromQuaternion(values),
                ReadingKind.RotationVector => FromRotationVector(values, path, row),
                ReadingKind.Rates => settings.Gyro!.Value.InRadians * FromThree(values),
                _ => FromThree(values),
            };
        }

        rows.Warn(terminal);
        Span<Vector4> read = readings.AsSpan(0, count);
        if (kind == ReadingKind.Angles)
        {
            EulerAngles.Convert(
                read,
                settings.EulerOrder ?? EulerAngles.DefaultOrder,
                EulerAngles.FindUnit(table, columns, read, settings, terminal)
            );
        }

        if (kind == ReadingKind.Quaternion)
        {
            VoidTruncatedEnds(table, Steadiness.Of(samples, columns), read, terminal);
        }

        return new(readings.AsMemory(0, count), kind == ReadingKind.Rates, steps);
    }

    private static Vector4 FromThree(double[] values) => new((float)values[0], (float)values[1], (float)values[2], 0);

    /// <summary>
    /// A reading is rescaled only if float32 cannot hold it, so that the tool encodes what a device would.
    /// </summary>
    private static Vector4 FromQuaternion(double[] wxyz)
    {
        double largest = Math.Abs(System.Numerics.Tensors.TensorPrimitives.MaxMagnitude<double>(wxyz));
        double scale = largest is > 1e30 or (> 0 and < 1e-30) ? largest : 1;
        return new(
            (float)(wxyz[1] / scale),
            (float)(wxyz[2] / scale),
            (float)(wxyz[3] / scale),
            (float)(wxyz[0] / scale)
        );
    }

    private static Vector4 FromRotationVector(double[] xyz, string path, TextRow row)
    {
        double square = xyz.Sum(value => value * value);
        return square > LongestVector * LongestVector
            ? throw new UserError(
                $"{path}, line {row.Line}: the three values are longer than 1 together, so they are not a rotation "
                    + "vector. Check --columns."
            )
            : FromThree(xyz) with
            {
                W = (float)Math.Sqrt(Math.Max(0, 1 - square)),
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
