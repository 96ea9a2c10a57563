namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Picks a table's readings out of its other lines, and reads their numbers. A bad reading stops it, with its line.
/// </summary>
internal sealed class ReadingRows(TextTable table, int[] columns, Predicate<TextRow> isOfSensor)
{
    private int _messages;
    private NumberStyle? _liveStyle;
    private TextRow? _firstMessage,
        _cut;

    /// <summary>Each reading's row. Its numbers are in <paramref name="values"/> until the next one.</summary>
    public IEnumerable<TextRow> Read(double[] values)
    {
        NumberStyle style = ChooseStyle();
        _messages = 0;
        UserError? unlessLast = null;
        foreach (TextRow row in Candidates())
        {
            if (unlessLast != null)
            {
                throw unlessLast;
            }

            if (IsEmpty(row))
            {
                Array.Fill(values, double.NaN);
            }
            else if ((CheckWidth(row) ?? Parse(row, style, values)) is UserError fault)
            {
                (_cut, unlessLast) = CouldBeCut(row) ? (row, fault) : throw fault;
                continue;
            }

            yield return row;
        }
    }

    /// <summary>Reads one row of a live stream. Returns false if it is garbled.</summary>
    public bool TryRead(TextRow row, double[] values) =>
        !IsOfAnotherSubject(row)
        && !IsMessage(row)
        && (CheckWidth(row) ?? Parse(row, _liveStyle ??= ChooseStyle(), values)) is null;

    /// <summary>Whether a row is meant to be no reading: a comment, the header again, or another sensor's.</summary>
    public bool IsBesideThePoint(TextRow row) =>
        row.IsComment
        || RepeatsHeader(row)
        || !isOfSensor(row)
        || (IsOfAnotherSubject(row) && table.Repeats(row.Subject!));

    /// <summary>Tells the user of the lines that were left out.</summary>
    public void Warn(Terminal terminal)
    {
        if (_firstMessage != null)
        {
            string text = TextRow.Excerpt(string.Join(' ', _firstMessage.Cells));
            string others = _messages > 1 ? $", and so were {_messages - 1} more" : "";
            terminal.Warning(
                $"{table.Path}, line {_firstMessage.Line}: {text} is not a reading and was left out{others}."
            );
        }

        if (_cut != null)
        {
            terminal.Warning($"{table.Path}, line {_cut.Line}: the last line is cut short, and was left out.");
        }
    }

    private IEnumerable<TextRow> Candidates()
    {
        foreach (TextRow row in table.Rows())
        {
            bool stranger = IsOfAnotherSubject(row);
            if (IsBesideThePoint(row))
            {
                continue;
            }

            if (!stranger && (IsEmpty(row) || !IsMessage(row)))
            {
                yield return row;
            }
            else if (row.Line > table.Typical.Line || row.Numbers > 1)
            {
                _firstMessage ??= row;
                _messages++;
            }
        }
    }

    private bool RepeatsHeader(TextRow row) =>
        table.Header != null && columns.All(column => row[column] == table.Header[column]);

    /// <summary>A program may print other sensors' lines in between, each with its own label or names.</summary>
    private bool IsOfAnotherSubject(TextRow row)
    {
        if (table.Typical.Subject is not string subject || (table.Header != null && table.Typical.Names is null))
        {
            return false;
        }

        bool labelled = row.IsLabelled || row.Cells.Length != table.Typical.Cells.Length;
        return row.Subject != subject && row.Subject != null && labelled && row.Numbers > 0;
    }

    /// <summary>A row with no value where the reading should be. It counts as a reading, and an unusable one.</summary>
    private bool IsEmpty(TextRow row) =>
        columns.All(column => NumberStyle.IsMissing(row[column]))
        && (row.Cells.Length > columns.Max() || row.Numbers > 0);

    /// <summary>Logging may stop in the middle of a line, and an editor may then add its line end.</summary>
    private bool CouldBeCut(TextRow row) =>
        row.Line > table.Typical.Line
        && (
            (table.Lines.EndsAbruptly && row.Line == table.Lines.MostLines)
            || row.Cells.Length < table.Typical.Cells.Length
        );

    /// <summary>Text from the device, or the end of a line that was under way when the monitor opened.</summary>
    private bool IsMessage(TextRow row)
    {
        if (!table.Typical.IsLabelled && (row.IsLabelled || PrintedValues.IsLabelAndValue(row[0])))
        {
            return true;
        }

        int numbers = columns.Count(column => NumberStyle.IsNumber(row[column]));
        if (numbers == columns.Length && row.Cells.Length >= table.Typical.Cells.Length)
        {
            return false;
        }

        bool narrow = row.Cells.Length < table.Typical.Width,
            early = row.Line < table.Typical.Line;
        bool wordy = row.Cells.Any(cell =>
            cell.Any(char.IsLetter) && !NumberStyle.IsNumber(cell) && cell != table.Typical.Subject
        );
        bool otherWidth = row.Cells.Length != table.Typical.Cells.Length;
        return (early && (numbers == 0 || (narrow && table.Header is null)))
            || (wordy && (row.Numbers == 0 || (otherWidth && row.Numbers < columns.Length - 1)));
    }

    /// <summary>A row of another width would put other values in the reading's columns.</summary>
    private UserError? CheckWidth(TextRow row)
    {
        TextRow model = table.Header ?? table.Typical;
        return
            row.Width <= model.Cells.Length
            && row.Cells.Length >= Math.Min(table.Header?.Width ?? model.Cells.Length, table.Typical.Width)
            ? null
            : new(
                $"{table.Path}, line {row.Line}: the row has {row.Width} cells, and line {model.Line} has "
                    + $"{model.Width}. "
                    + "Complete or remove it, or start it with # to make it a comment. "
                    + "Decimal commas need another separator, such as a semicolon."
            );
    }

    private UserError? Parse(TextRow row, NumberStyle style, double[] values)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            string cell = row[columns[i]];
            if (style.Parse(cell) is not double value)
            {
                string problem = NumberStyle.IsNumber(cell)
                    ? "has another decimal mark than the numbers above it"
                    : "is not a number";
                return new(
                    $"{table.Path}, line {row.Line}, column {columns[i]}: {TextRow.Excerpt(cell)} {problem}. "
                        + "Correct it or remove the row."
                );
            }

            values[i] = value;
        }

        return null;
    }

    /// <summary>The first cell that only one style can read decides. If none does, they must agree.</summary>
    private NumberStyle ChooseStyle()
    {
        (int Line, string Cell)? doubt = null;
        foreach (
            (int line, string cell) in Candidates().SelectMany(row => columns.Select(column => (row.Line, row[column])))
        )
        {
            double? point = NumberStyle.Point.Parse(cell),
                comma = NumberStyle.Comma.Parse(cell);
            if (point is null != comma is null)
            {
                return point is null ? NumberStyle.Comma : NumberStyle.Point;
            }

            doubt ??= point == comma ? null : (line, cell);
        }

        return
            doubt is not (int at, string text)
            || (!table.Dialect.MayHaveDecimalCommas && text.Contains('.', StringComparison.Ordinal))
            ? NumberStyle.Point
            : throw new UserError(
                $"{table.Path}, line {at}: {TextRow.Excerpt(text)} could have a decimal mark or a thousands "
                    + "separator. Save the file with commas between cells and decimal points."
            );
    }
}
