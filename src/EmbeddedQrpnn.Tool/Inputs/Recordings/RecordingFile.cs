namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Reads the quaternions of an orientation log, however it was saved, or names the line that prevents it.
/// </summary>
internal static class RecordingFile
{
    /// <summary>Four floats for each reading: x, y, z, w.</summary>
    public static float[] Read(string path, InputSettings settings, Terminal terminal)
    {
        var table = TextTable.Read(path);
        List<TextRow> rows = table.Rows;
        int headerAt = FindHeader(rows),
            firstAt = rows.FindIndex(headerAt + 1, row => row.IsData);

        // Under a header that names the quaternion, a row that is not all numbers can be reported cell by cell.
        firstAt =
            firstAt < 0 && headerAt >= 0
                ? rows.FindIndex(headerAt + 1, row => !row.IsComment && row.Cells.Any(NumberStyle.IsNumber))
                : firstAt;
        if (firstAt < 0)
        {
            throw new NoTableError(
                $"{path}: no line holds four numbers. A recording is a table with a quaternion in each row, "
                    + "separated by commas, semicolons, tabs or spaces."
            );
        }

        TextRow? header = headerAt < 0 ? null : rows[headerAt];
        int[] columns = new QuaternionColumns(path, header, rows[firstAt], settings, terminal).Find();
        List<TextRow> readings = [];
        foreach ((int at, TextRow row) in rows.Index().Skip(headerAt + 1))
        {
            bool aside =
                row.IsComment
                || (header != null && columns.All(column => row[column] == header[column]))
                || (at < firstAt && !columns.Any(column => NumberStyle.IsNumber(row[column])));
            bool empty =
                columns.All(column => NumberStyle.IsMissing(row[column]))
                && (row.Cells.Length > columns.Max() || row.Cells.Any(NumberStyle.IsNumber));
            if (!aside && !empty)
            {
                CheckWidth(path, row, header, rows[firstAt]);
                readings.Add(row);
            }
        }

        double[][] quaternions = Parse(path, readings, columns, table.Separator);
        WarnOfUnevenLengths(path, quaternions, terminal);
        return [.. quaternions.SelectMany(ToFloats)];
    }

    public static string Excerpt(string cell) => $"'{(cell.Length > 40 ? cell[..40] + "..." : cell)}'";

    /// <summary>
    /// The first row that names a quaternion, or else the last full row of text above the numbers; -1 if there is none.
    /// </summary>
    private static int FindHeader(List<TextRow> rows)
    {
        int firstData = rows.FindIndex(row => row.IsData);
        int[] named =
        [
            .. Enumerable
                .Range(0, Math.Min(rows.Count, 1000))
                .Where(at => !rows[at].IsData && QuaternionColumns.Named(rows[at]).Count > 0),
        ];
        int header = named.FirstOrDefault(at => !rows[at].IsComment, named.LastOrDefault(at => at < firstData, -1));

        // Numbers above the header are a preamble, unless they are as wide as it is: then it is a repeat, in the middle
        // of the data.
        bool late = header > firstData && firstData >= 0 && rows[firstData].Width == rows[header].Width;
        return header >= 0 && !late ? header
            : firstData <= 0 ? -1
            : rows.FindLastIndex(firstData - 1, row =>
                row.Width >= rows[firstData].Width && !row.Cells.Any(NumberStyle.IsNumber)
            );
    }

    /// <summary>A row of another width would put other values in the quaternion's columns.</summary>
    private static void CheckWidth(string path, TextRow row, TextRow? header, TextRow first)
    {
        int most = header?.Cells.Length ?? first.Cells.Length,
            fewest = Math.Min(header?.Width ?? most, first.Width);
        if (row.Width > most || row.Cells.Length < fewest)
        {
            throw new UserError(
                $"{path}, line {row.Line}: the row has {row.Width} cells, and line {(header ?? first).Line} has "
                    + $"{(header ?? first).Width}. "
                    + "Complete or remove it, or start it with # to make it a comment. "
                    + "Decimal commas need another separator, such as a semicolon."
            );
        }
    }

    private static double[][] Parse(string path, List<TextRow> rows, int[] columns, char separator)
    {
        (int Line, string Text)[] cells =
        [
            .. rows.SelectMany(row => columns.Select(column => (row.Line, row[column]))),
        ];
        double[] Under(NumberStyle style) =>
            [
                .. cells
                    .Select(cell => style.Parse(cell.Text))
                    .TakeWhile(value => value != null)
                    .Select(value => value!.Value),
            ];
        double[] points = Under(NumberStyle.Point),
            commas = Under(NumberStyle.Comma),
            values = commas.Length > points.Length ? commas : points;
        if (values.Length < cells.Length)
        {
            (int line, string text) = cells[values.Length];
            string problem = NumberStyle.IsNumber(text)
                ? "has another decimal mark than the numbers above it"
                : "is not a number";
            throw new UserError(
                $"{path}, line {line}, column {columns[values.Length % 4]}: {Excerpt(text)} {problem}. "
                    + "Correct it or remove the row."
            );
        }

        int differs = points.Length == commas.Length ? points.AsSpan().CommonPrefixLength(commas) : cells.Length;
        return
            differs == cells.Length
            || (separator is ',' or ' ' && cells[differs].Text.Contains('.', StringComparison.Ordinal))
            ? [.. values.Chunk(4)]
            : throw new UserError(
                $"{path}, line {cells[differs].Line}: {Excerpt(cells[differs].Text)} could have a decimal mark or "
                    + "a thousands separator. Save the file with commas between cells and decimal points."
            );
    }

    private static void WarnOfUnevenLengths(string path, double[][] quaternions, Terminal terminal)
    {
        double[] lengths =
        [
            .. quaternions.Select(q => Math.Sqrt(q.Sum(value => value * value))).Where(length => length > 0).Order(),
        ];
        if (lengths.Length > 0 && lengths[^((lengths.Length / 10) + 1)] > 1.1 * lengths[lengths.Length / 10])
        {
            terminal.Warning(
                $"{path}: the readings differ in length by more than 10%, unlike orientations. "
                    + "Check that the right columns are read."
            );
        }
    }

    /// <summary>
    /// A reading is rescaled only if float32 cannot hold it, so that the tool encodes what a device would.
    /// </summary>
    private static float[] ToFloats(double[] wxyz)
    {
        double largest = wxyz.Max(Math.Abs),
            scale = largest is > 1e30 or (> 0 and < 1e-30) ? largest : 1;
        return [(float)(wxyz[1] / scale), (float)(wxyz[2] / scale), (float)(wxyz[3] / scale), (float)(wxyz[0] / scale)];
    }
}
