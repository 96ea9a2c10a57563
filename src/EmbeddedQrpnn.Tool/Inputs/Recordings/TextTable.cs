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
    private const int HeadLines = 2000,
        PreambleLines = 50;

    /// <summary>A table is not taken for printed lines on account of a few messages.</summary>
    private const double PrintedShare = 0.8;

    private readonly List<TextRow> _head;

    /// <summary>The numbers that make a row a reading: four, unless most rows have three.</summary>
    private readonly int _fewestNumbers;

    public TextTable(TextLines lines, InputSettings settings)
    {
        Lines = lines;
        string[] head = [.. Lines.Read().Take(HeadLines)];
        Dialect = ChooseDialect(
            head,
            byPosition: settings.Columns?.All(column => column.All(char.IsAsciiDigit)) ?? false
        );
        _head = [.. Dialect.Rows(head).Where(row => !Declares(row))];
        int[] numbers = [.. _head.Select(row => row.Numbers)];
        _fewestNumbers = 2 * numbers.Count(count => count >= 4) > numbers.Count(count => count >= 3) ? 4 : 3;

        TextRow? header = FindHeader();
        Typical = FindTypical(header, settings)
            ?? throw new NoTableError(
                $"{Path}: no line holds four numbers, or three. A recording is a table with an orientation in each "
                    + "row, separated by commas, semicolons, tabs or spaces.",
                looksLikeProse: 2 * head.Count(line => line.Count(char.IsAsciiDigit) > line.Count(char.IsLetter))
                    <= head.Count(line => line.Length > 0)
            );
        HeaderLine = Typical.Names is null ? header?.Line ?? 0 : 0;
        Header = Typical.Names is string[] names ? new(Typical.Line, names) : header;
    }

    public string Path => Lines.Path;

    public TextLines Lines { get; }

    public Dialect Dialect { get; }

    /// <summary>The names of the columns, if the file has them.</summary>
    public TextRow? Header { get; }

    /// <summary>The first line of the kind that holds the readings.</summary>
    public TextRow Typical { get; }

    public int Width => Math.Max(Header?.Width ?? 0, Typical.Width);

    /// <summary>The readings of that shape among the first lines.</summary>
    public TextRow[] Samples =>
        field ??= [.. _head.Where(row => row.Line > HeaderLine && IsReading(row) && row.Shape == Typical.Shape)];

    /// <summary>The text between the header and the first reading, where units may stand.</summary>
    public IEnumerable<TextRow> UnitRows => _head.Where(row => row.Line > HeaderLine && row.Line < Typical.Line);

    /// <summary>The header's line, or 0.</summary>
    public int HeaderLine { get; }

    private HashSet<string?> RepeatedSubjects =>
        field ??= [.. _head.GroupBy(row => row.Subject).Where(rows => rows.Count() > 1).Select(rows => rows.Key)];

    /// <summary>Every row below the header.</summary>
    public IEnumerable<TextRow> Rows() =>
        Dialect.Rows(Lines.Read()).Where(row => row.Line > HeaderLine && !Declares(row));

    /// <summary>What may state a column's unit: its name, and then what stands under that, in parentheses.</summary>
    public IEnumerable<string> Captions(int column) =>
        UnitRows.Select(row => $"({row[column].Trim('(', ')', '[', ']')})").Prepend(Header?[column] ?? "");

    public bool IsReading(TextRow row) => row.Numbers >= _fewestNumbers;

    /// <summary>Whether the first lines have more than one of this subject.</summary>
    public bool Repeats(string subject) => RepeatedSubjects.Contains(subject);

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
            .MaxBy(dialect => Fit(dialect, head))!;
        int named = byPosition ? 0 : new NamedValues().Rows(head).Count(row => row.Names != null);
        return named > 0 && 2 * named > best.Rows(head).Count(row => row.Numbers >= 3) ? new NamedValues() : best;
    }

    /// <summary>
    /// How well a dialect splits the file: by its rows of numbers or, if there are none, by its rows of four cells.
    /// </summary>
    private static (double, int) Fit(Dialect dialect, string[] head)
    {
        TextRow[] rows = [.. dialect.Rows(head)];
        int? namedWidth = rows.Take(PreambleLines).FirstOrDefault(NamesAxes)?.Width;

        // Three numbers are worth as much as four where a header agrees on the width: a date may add numbers of its own.
        int Worth(TextRow row) => row.Numbers >= 3 && row.Width == namedWidth ? 2 : Math.Clamp(row.Numbers - 2, 0, 2);
        int score = rows.Where(row => !IsTorn(row)).Sum(Worth);
        return (
            dialect is PrintedValues ? PrintedShare * score : score,
            score > 0 ? 0 : rows.Count(row => row.Width >= 4)
        );
    }

    private static bool NamesAxes(TextRow row) =>
        row.Numbers == 0 && (ColumnNames.NamesAnOrientation(row) || ColumnNames.Vectors(row).Count > 0);

    /// <summary>A number with something stuck to it was split in the wrong place.</summary>
    private static bool IsTorn(TextRow row)
    {
        static bool HasPunctuation(string cell) =>
            !NumberStyle.IsNumber(cell)
            && NumberStyle.IsNumber(cell.Trim(',', ';', '(', ')', '[', ']'))
            && cell is not ['(', .., ')'];
        return row.Cells.Any(HasPunctuation)
            || row.Cells.Count(cell => cell.EndsWith(',')) > 1
            || PrintedValues.IsLabelAndValue(row[0]);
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
        List<TextRow> texts = _head.FindAll(row =>
            row.Line < first.Line
            && row.Width >= first.Width
            && !row.Cells.Any(NumberStyle.IsNumber)
            && !first[0].EndsWith(':')
        );
        return texts.FindLast(row => !HoldsUnits(row)) ?? texts.LastOrDefault();
    }

    /// <summary>A sensor's axes have different names, and one unit.</summary>
    private static bool HoldsUnits(TextRow row) =>
        Enumerable.Range(0, row.Width).Any(at => row[at].Length > 0 && row[at] == row[at + 1]);

    private TextRow? FindTypical(TextRow? header, InputSettings settings)
    {
        TextRow[] below = [.. _head.Where(row => row.Line > (header?.Line ?? 0))];
        TextRow? typical = LineKinds.Choose(Path, below.Where(IsReading), settings);

        // Under a header, a row that is not all numbers can be reported cell by cell.
        return typical ?? (header is null ? null : Array.Find(below, row => row.Numbers > 0));
    }
}
