namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>A text file holds no table of numbers.</summary>
/// <param name="message">What to tell the user.</param>
/// <param name="looksLikeProse">
/// Whether so few of its lines hold numbers that it is probably not a recording at all.
/// </param>
internal sealed class NoTableError(string message, bool looksLikeProse) : UserError(message)
{
    public bool LooksLikeProse => looksLikeProse;
}

/// <summary>
/// A text file as rows. Its dialect, its header and a typical reading come from its first lines, and the rest is
/// streamed.
/// </summary>
internal sealed class TextTable
{
    private const int HeadLines = 2000;

    private readonly List<TextRow> _head;

    /// <summary>The numbers that make a row a reading: four, unless most rows have three.</summary>
    private readonly int _fewestNumbers;

    public TextTable(string path, InputSettings settings)
    {
        Path = path;
        Lines = new(path);
        string[] head = [.. Lines.Read().Take(HeadLines)];
        Dialect = ChooseDialect(
            head,
            byPosition: settings.Columns?.All(column => column.All(char.IsAsciiDigit)) ?? false
        );
        _head = [.. Dialect.Rows(head).Where(row => !Declares(row))];
        int[] numbers = [.. _head.Select(row => row.Numbers)];
        _fewestNumbers = 2 * numbers.Count(count => count >= 4) > numbers.Count(count => count >= 3) ? 4 : 3;

        TextRow? header = FindHeader();
        Typical = FindTypical(header)
            ?? throw new NoTableError(
                $"{path}: no line holds four numbers, or three. A recording is a table with an orientation in each "
                    + "row, separated by commas, semicolons, tabs or spaces.",
                looksLikeProse: 2 * head.Count(line => line.Count(char.IsAsciiDigit) > line.Count(char.IsLetter))
                    <= head.Count(line => line.Length > 0)
            );
        HeaderLine = Typical.Names is null ? header?.Line ?? 0 : 0;
        Header = Typical.Names is string[] names ? new(Typical.Line, names) : header;
    }

    public string Path { get; }

    public TextLines Lines { get; }

    public Dialect Dialect { get; }

    /// <summary>The names of the columns, if the file has them.</summary>
    public TextRow? Header { get; }

    /// <summary>The first reading of the commonest shape.</summary>
    public TextRow Typical { get; }

    public int Width => Math.Max(Header?.Width ?? 0, Typical.Width);

    /// <summary>The readings of that shape among the first lines.</summary>
    public TextRow[] Samples =>
        field ??= [.. _head.Where(row => row.Line > HeaderLine && IsReading(row) && ShapeOf(row) == ShapeOf(Typical))];

    /// <summary>The text between the header and the first reading, where units may stand.</summary>
    public IEnumerable<TextRow> UnitRows => _head.Where(row => row.Line > HeaderLine && row.Line < Typical.Line);

    private int HeaderLine { get; }

    /// <summary>Every row below the header.</summary>
    public IEnumerable<TextRow> Rows() =>
        Dialect.Rows(Lines.Read()).Where(row => row.Line > HeaderLine && !Declares(row));

    public bool IsReading(TextRow row) => row.Numbers >= _fewestNumbers;

    /// <summary>An error that shows the columns, and asks for a flag.</summary>
    public UserError Ask(string problem, string remedy)
    {
        TextRow shown = Header ?? Typical;
        IEnumerable<string> columns = shown
            .Cells.Take(Math.Min(shown.Width, 64))
            .Select((cell, at) => $"{at}: {TextRow.Excerpt(cell)}");
        return new(
            $"{Path}, line {shown.Line}: {problem}. The columns are {string.Join(", ", columns)}. Give {remedy}."
        );
    }

    private static bool Declares(TextRow row) =>
        row.Line == 1 && row[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    private static (int, string?) ShapeOf(TextRow row) =>
        (row.Cells.Length, row.Names != null || row[0].EndsWith(':') ? row.Subject : null);

    /// <summary>
    /// Positions count a line's cells as they stand, so with them a plain split comes first, and keeps a monitor's
    /// clock.
    /// </summary>
    private static Dialect ChooseDialect(string[] head, bool byPosition)
    {
        string first = head.FirstOrDefault("").Trim('"', ' ');
        if (first.Length >= 5 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
        {
            return new SeparatedCells(first[4]);
        }

        // A comma comes late, since a row of decimal commas also splits at them.
        Dialect[] plain =
        [
            .. "\t;| ,".Select(separator => new SeparatedCells(separator)
            {
                StripsClock = !byPosition || separator != ' ',
            }),
        ];
        Dialect best = plain
            .Append(new PrintedValues())
            .Append(new NamedValues())
            .MaxBy(dialect => Fit([.. dialect.Rows(head)]))!;
        int named = byPosition ? 0 : new NamedValues().Rows(head).Count(row => row.Names != null);
        return named > 0 && 2 * named > best.Rows(head).Count(row => row.Numbers >= 3) ? new NamedValues() : best;
    }

    /// <summary>
    /// How well a dialect splits the file: by its rows of numbers or, if there are none, by its rows of four cells.
    /// </summary>
    private static (int, int, int) Fit(TextRow[] rows)
    {
        // A cell that is a number with something stuck to it was split in the wrong place.
        static bool IsTorn(string cell) =>
            !NumberStyle.IsNumber(cell)
            && NumberStyle.IsNumber(cell.Trim(',', '(', ')', '[', ']'))
            && cell is not ['(', .., ')'];
        int[] numbers =
        [
            .. rows.Where(row => !row.Cells.Any(IsTorn) && row.Cells.Count(cell => cell.EndsWith(',')) < 2)
                .Select(row => row.Numbers),
        ];
        int readings = numbers.Count(count => count >= 3);
        return (numbers.Count(count => count >= 4), readings, readings > 0 ? 0 : rows.Count(row => row.Width >= 4));
    }

    /// <summary>
    /// A table that was saved without names gets 0, 1, 2, 3 from pandas, or 1, 2, 3, 4 from other programs.
    /// </summary>
    private static bool CountsColumns(TextRow row)
    {
        string[] cells = [.. row.Cells.Take(row.Width).SkipWhile(cell => !NumberStyle.IsNumber(cell))];
        return cells is ["0" or "1", _, _, ..]
            && cells.Select((cell, at) => cell == $"{at + cells[0][0] - '0'}").All(counts => counts);
    }

    /// <summary>The first row that names an orientation, or else the last full row of text above the numbers.</summary>
    private TextRow? FindHeader()
    {
        TextRow? first = _head.Find(IsReading);
        TextRow[] named = [.. _head.Where(row => !IsReading(row) && ColumnNames.NamesAnOrientation(row))];
        TextRow? header = named.FirstOrDefault(row => !row.IsComment)
            ?? named.LastOrDefault(row => row.Line < first?.Line);

        // Numbers above the header are a preamble, unless they are as wide as it is: then it is a repeat, in the middle
        // of the data.
        bool late = header?.Line > first?.Line && first!.Width == header!.Width;
        if (header != null && !late)
        {
            return header;
        }

        if (first is null || CountsColumns(first))
        {
            return first;
        }

        // Between blanks, any sentence would do. What a device says as it starts up is not a header for labelled lines.
        return _head.LastOrDefault(row =>
            row.Line < first.Line
            && row.Width >= first.Width
            && !row.Cells.Any(NumberStyle.IsNumber)
            && !first[0].EndsWith(':')
        );
    }

    private TextRow? FindTypical(TextRow? header)
    {
        TextRow[] below = [.. _head.Where(row => row.Line > (header?.Line ?? 0))];
        static bool SaysQuaternion(TextRow row) =>
            row.Names != null
                ? ColumnNames.Quaternions(new(0, row.Names)).Count > 0
                : row.Subject?.Contains("quat", StringComparison.OrdinalIgnoreCase) ?? false;
        TextRow? typical = below
            .Where(IsReading)
            .GroupBy(ShapeOf)
            .MaxBy(shape => (SaysQuaternion(shape.First()), shape.Count()))
            ?.First();

        // Under a header, a row that is not all numbers can be reported cell by cell.
        return typical ?? (header is null ? null : Array.Find(below, row => row.Numbers > 0));
    }
}
