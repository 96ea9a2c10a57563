namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Finds the four columns of a quaternion from the names, the lengths of the rows, and the flags. It never guesses
/// their order.
/// </summary>
internal sealed class QuaternionColumns(TextTable table, InputSettings settings, Terminal terminal)
{
    private const string Orders = "--order wxyz or --order xyzw";
    private const string OtherKinds =
        "--euler zyx for three angles, --gyro deg or --gyro rad for angular rates, or --rotation-vector to rebuild "
        + "w from x, y and z";

    /// <summary>
    /// A column that only rises, and is this many times larger than the other three, is a time or a counter.
    /// </summary>
    private const double Dwarfs = 100;

    private readonly List<int[]> _named = table.Header is null ? [] : ColumnNames.Quaternions(table.Header);

    /// <summary>The sets that the header marks as a quaternion, by letters or by numbers.</summary>
    public List<int[]> Marked =>
        field ??= [
            .. _named,
            .. (table.Header is null ? [] : ColumnNames.Numbered(table.Header)).Where(set =>
                Measure(set).IsPlausible || (_named.Count == 0 && Measure(set).IsSteady)
            ),
        ];

    /// <summary>The positions of w, x, y and z, given those that --columns names, if it does.</summary>
    public int[] Find(int[]? given)
    {
        int[] columns = given ?? Candidate();
        int[]? byName = _named.Find(set => set.Order().SequenceEqual(columns.Order()));
        Check(columns, byName != null, given != null);

        int[] inFile = given ?? (byName is null ? columns : [.. columns.Order()]);
        int[]? byFlag = settings.Order switch
        {
            QuaternionOrder.Wxyz => inFile,
            QuaternionOrder.Xyzw => [inFile[3], inFile[0], inFile[1], inFile[2]],
            _ => null,
        };
        if (byName != null && byFlag != null && !byName.SequenceEqual(byFlag))
        {
            string outcome = given is null
                ? "which are followed. To overrule them, give --columns too"
                : "and is followed";
            terminal.Warning($"{table.Path}: --order contradicts the names of the columns, {outcome}.");
        }

        return (given is null ? byName ?? byFlag : byFlag ?? byName)
            ?? throw table.Ask($"the file does not say which of the columns {List(columns)} is w", Orders);
    }

    /// <summary>
    /// The column, under any name, that makes each rotation vector 1 long; or null. It has the sign that a rebuilt w lacks.
    /// </summary>
    public static int? Completing(TextTable table, int[] vector)
    {
        const double Rounding = 0.005;
        bool Varies(int column) => table.Samples.DistinctBy(row => row[column]).Skip(1).Any();
        bool Completes(int column) =>
            Steadiness.Of(table.Samples, [column, .. vector])
                is { Length: > 1 - Rounding and < 1 + Rounding, Spread: < Rounding };
        return table.Typical.NumericColumns.Except(vector).Where(Varies).Where(Completes).Cast<int?>().FirstOrDefault();
    }

    private static string List(int[] columns) => string.Join(",", columns);

    private Steadiness Measure(int[] columns) => Steadiness.Of(table.Samples, columns);

    private int[] Candidate()
    {
        // Where a name repeats, only the lengths tell the quaternion from a position beside it.
        List<int[]> marked =
            Marked.Count > 1 && Marked.Count(set => Measure(set).IsSteady) == 1
                ? Marked.FindAll(set => Measure(set).IsSteady)
                : Marked;
        if (marked.Count > 1)
        {
            throw AskForColumns("several sets of columns could hold the quaternion", marked);
        }

        int[] numeric = table.Typical.NumericColumns;
        bool onlyFour = table.Width == 4 && table.Typical.Subject is null;
        if (marked.Count == 1 || onlyFour || numeric.Length == 4)
        {
            return marked.FirstOrDefault(onlyFour ? [0, 1, 2, 3] : numeric);
        }

        List<int[]> steady = SteadyRuns(),
            sure = steady.FindAll(run => Measure(run).IsSure);
        if (settings.Order is null || sure.Count != 1)
        {
            throw AskForColumns("the file does not say which columns hold the quaternion", sure is [] ? steady : sure);
        }

        terminal.Notice($"{table.Path}: reading the columns {List(steady[0])}, the only four that keep one length.");
        return steady[0];
    }

    /// <summary>The runs of four neighbours that could be an orientation, the likeliest first.</summary>
    private List<int[]> SteadyRuns() =>
        [
            .. Enumerable
                .Range(0, Math.Max(0, table.Width - 3))
                .Select(start => Enumerable.Range(start, 4).ToArray())
                .Where(run => Measure(run).IsPlausible && FindTime(run) < 0)
                .OrderBy(run => Measure(run).Error),
        ];

    private UserError AskForColumns(string problem, List<int[]> sets)
    {
        if (sets.Count == 0)
        {
            return table.Ask(
                "no four neighbouring columns keep one length, as a quaternion's do",
                $"--columns to name the right ones, with {OtherKinds}"
            );
        }

        bool needsOrder = settings.Order is null && !sets.Take(3).All(_named.Contains);
        IEnumerable<string> choices = sets.Take(3)
            .Select(set => "--columns " + string.Join(",", set.Order().Select(Spell)));
        return table.Ask(
            problem,
            $"four names or positions, as in {string.Join(" or ", choices)}{(needsOrder ? " and " + Orders : "")}"
        );
    }

    /// <summary>Where each line names its values, positions would count the names too.</summary>
    private string Spell(int column) => table.Typical.Names?[column] ?? $"{column}";

    private void Check(int[] columns, bool named, bool given)
    {
        Steadiness steadiness = Measure(columns);
        if (!given && table.Header?.Width > table.Typical.Cells.Length && !steadiness.IsPlausible)
        {
            throw table.Ask(
                $"the header has {table.Header.Width} names, and line {table.Typical.Line} has only "
                    + $"{table.Typical.Cells.Length} cells",
                "--columns with the positions in a row, or mend the header"
            );
        }

        if (!named && FindTime(columns) is >= 0 and int time)
        {
            throw table.Ask($"column {time} is a time or a counter, and not a part of a quaternion", OtherKinds);
        }

        if (steadiness.IsSteady)
        {
            return;
        }

        const string Uneven = "differ in length by more than 10%, unlike orientations";
        if (!named)
        {
            List<int[]> steady = SteadyRuns();
            throw table.Ask(
                $"the rows of the columns {List(columns)} {Uneven}",
                steady.Count > 0 ? $"--columns {List(steady[0])}" : $"other --columns, or {OtherKinds}"
            );
        }

        terminal.Warning($"{table.Path}: the readings {Uneven}. Check that the right columns are read.");
    }

    /// <summary>The first of the columns that is a time, by its name or its values; or -1.</summary>
    private int FindTime(int[] columns) =>
        columns.FirstOrDefault(column => IsTime(column, [.. columns.Except([column])]), -1);

    private bool IsTime(int column, int[] others)
    {
        double[] values = [.. table.Samples.Select(row => NumberStyle.Either(row[column])).OfType<double>()];
        bool rises =
            values.Length > 2
            && values[^1] > values[0]
            && values.Zip(values.Skip(1)).All(pair => pair.Second >= pair.First);
        bool isNamed = table.Header != null && ColumnNames.IsTimeOrCounter(table.Header[column]);
        return rises
            && (isNamed || (values[0] > Dwarfs * Steadiness.Of(table.Samples, others).Length && values[0] > Dwarfs));
    }
}
