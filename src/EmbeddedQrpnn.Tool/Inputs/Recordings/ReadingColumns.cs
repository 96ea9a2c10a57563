using System.Globalization;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>The ways in which a log gives its orientation, the most direct first.</summary>
internal enum ReadingKind
{
    Quaternion,
    RotationVector,
    Angles,
    Rates,
    Acceleration,
    SixAxes,
}

/// <summary>
/// What a table's readings are, and in which columns: w, x, y, z; x, y, z; an acceleration and then rates;
/// or the angles in the order of their turns.
/// </summary>
internal sealed record ReadingColumns(ReadingKind Kind, int[] Columns)
{
    public static ReadingColumns Find(TextTable table, InputSettings settings, Terminal terminal)
    {
        int[]? given = settings.Columns?.Select(column => Position(table, column)).ToArray();
        if (given != null && given.Distinct().Count() != given.Length)
        {
            throw table.Ask("--columns names one column twice", "different columns");
        }

        if (settings.Accel)
        {
            return OfAccelerometer(table, settings, given, terminal);
        }

        var quaternion = new QuaternionColumns(table, settings, terminal);
        ReadingKind kind = ChooseKind(table, settings, quaternion.Marked.Count > 0);
        if (given != null && given.Length != (kind == ReadingKind.Quaternion ? 4 : 3))
        {
            throw table.Ask(
                $"--columns names {given.Length} columns",
                "four for a quaternion, or three with --gyro, --euler or --rotation-vector"
            );
        }

        if (kind == ReadingKind.Quaternion)
        {
            return new(kind, quaternion.Find(given));
        }

        if (given is null && table.Header?.Width > table.Typical.Cells.Length)
        {
            throw table.Ask(
                $"the header has more names than line {table.Typical.Line} has cells",
                "--columns with the positions in a row, or mend the header"
            );
        }

        int[] columns = given
            ?? Named(table, settings, kind)
            ?? OnlyThree(table, kind)
            ?? throw table.Ask(
                "the file does not say which three columns to read",
                "--columns with three names or positions"
                    + (AccelerationColumns.Named(table).Count > 0 ? ", or --accel alone" : "")
            );
        return kind switch
        {
            ReadingKind.Rates => new(kind, RequireRates(table, columns)),
            ReadingKind.RotationVector when QuaternionColumns.Completing(table, columns) is int w => new(
                ReadingKind.Quaternion,
                [w, .. columns]
            ),
            _ => new(kind, columns),
        };
    }

    /// <summary>The flag that would read another sensor of the table; or null.</summary>
    public static string? OtherFlag(TextTable table) =>
        Named(table, new(), ReadingKind.Rates) != null ? "--gyro deg or --gyro rad for its angular rates"
        : AccelerationColumns.Named(table).Count > 0 ? "--accel for its accelerations"
        : null;

    private static ReadingColumns OfAccelerometer(
        TextTable table,
        InputSettings settings,
        int[]? given,
        Terminal terminal
    )
    {
        bool withRates = settings.Gyro != null;
        if (settings.Model?.Encoding is AccelerationPatterns { WithRates: true } && !withRates)
        {
            throw table.Ask("the model reads six axes", "the unit of the rates, as --gyro deg or --gyro rad");
        }

        List<int[]> named = AccelerationColumns.Named(table);
        if (given is null && named.Count > 1)
        {
            terminal.NoticeOnce(
                $"Of several accelerations, reading '{table.Header![named[0][0]]}' and its like. Give --columns for another."
            );
        }

        int count = withRates ? 6 : 3;
        int[]? rates = withRates ? Named(table, settings, ReadingKind.Rates) : [];
        int[]? columns = given
            ?? (
                named.Count > 0 && rates != null ? [.. named[0], .. rates]
                : named.Count == 0 ? Bare(table)
                : null
            );
        if (columns?.Length != count)
        {
            throw table.Ask(
                given is null
                    ? $"the file does not say which {count} columns to read"
                    : $"--columns names {given.Length} columns",
                withRates
                    ? "--columns with the accelerometer's three, and then the gyroscope's"
                    : "--columns with the accelerometer's three"
            );
        }

        return withRates
            ? new(ReadingKind.SixAxes, [.. columns[..3], .. RequireRates(table, columns[3..])])
            : new(ReadingKind.Acceleration, columns);
    }

    /// <summary>The columns of numbers, unless any is named as another sensor's.</summary>
    private static int[]? Bare(TextTable table)
    {
        TextRow header = table.Header ?? new(0, []);
        int[] columns = ColumnNames.Vectors(header) is [int[] only]
            ? only
            : Array.FindAll(table.Typical.NumericColumns, column => !ColumnNames.IsTimeOrCounter(header[column]));
        return columns.Any(column =>
            ColumnNames.Gyroscope().IsMatch(header[column]) || ColumnNames.OtherSensor().IsMatch(header[column])
        )
            ? null
            : columns;
    }

    private static int[] RequireRates(TextTable table, int[] columns) =>
        AccelerationColumns.Unit(table, columns[0]) == AccelerationUnit.Unknown
            ? columns
            : throw table.Ask(
                $"column {columns[0]} is in a unit of acceleration, so it is no gyroscope's",
                "--accel without --gyro, or other --columns"
            );

    /// <summary>
    /// A flag says what to read, unless the file names a quaternion and not that. Otherwise the header does.
    /// </summary>
    private static ReadingKind ChooseKind(TextTable table, InputSettings settings, bool hasQuaternion)
    {
        ReadingKind? asked =
            settings.Gyro != null ? ReadingKind.Rates
            : settings.EulerOrder != null ? ReadingKind.Angles
            : settings.RotationVector ? ReadingKind.RotationVector
            : null;
        if (asked is ReadingKind kind)
        {
            return hasQuaternion && settings.Columns is null && Named(table, settings, kind) is null
                ? ReadingKind.Quaternion
                : kind;
        }

        if (hasQuaternion || settings.Columns != null)
        {
            return ReadingKind.Quaternion;
        }

        ReadingKind named = new[] { ReadingKind.RotationVector, ReadingKind.Angles, ReadingKind.Rates }.FirstOrDefault(
            each => Named(table, settings, each) != null
        );
        if (
            named == ReadingKind.Quaternion
            && AccelerationColumns.Named(table).Count > 0
            && ColumnNames.Numbered(table.Header!).Count == 0
        )
        {
            throw table.Ask(
                "the file holds accelerations, and names no orientation",
                "--accel to read them; or --columns for a quaternion"
            );
        }

        return named == ReadingKind.Rates
            ? throw table.Ask(
                "the file holds angular rates, and names no orientation",
                "their unit, as --gyro deg or --gyro rad, with --accel for six axes; or --columns for a quaternion"
            )
            : named;
    }

    private static int[]? Named(TextTable table, InputSettings settings, ReadingKind kind)
    {
        if (table.Header is not TextRow header)
        {
            return null;
        }

        if (kind == ReadingKind.Angles)
        {
            string order = settings.EulerOrder ?? EulerAngles.DefaultOrder;
            int[]? byAxis = ColumnNames.Angles(header);
            return byAxis is null || order.Distinct().Count() < 3
                ? null
                : [.. order.Select(axis => byAxis[axis - 'x'])];
        }

        // Bare names, such as x, y and z, mean what the file's name says.
        System.Text.RegularExpressions.Regex words =
            kind == ReadingKind.Rates ? ColumnNames.Gyroscope() : ColumnNames.RotationVector();
        List<int[]> vectors = ColumnNames.Vectors(header);
        List<int[]> named = vectors.FindAll(set => words.IsMatch(header[set[0]]));
        named =
            named.Count > 1
                ? named.FindAll(set =>
                    !ColumnNames.OtherSensor().IsMatch(header[set[0]])
                    && AccelerationColumns.Unit(table, set[0]) == AccelerationUnit.Unknown
                )
                : named;
        return named is [int[] one] ? one
            : vectors is [int[] only] && header[only[0]].Length == 1 && words.IsMatch(Path.GetFileName(table.Path))
                ? only
            : null;
    }

    /// <summary>The only three columns that could be meant, unless they are named as another sensor's.</summary>
    private static int[]? OnlyThree(TextTable table, ReadingKind kind)
    {
        TextRow header = table.Header ?? new(0, []);
        int[] numeric = Array.FindAll(table.Typical.NumericColumns, column =>
            !ColumnNames.IsTimeOrCounter(header[column])
        );
        if (ColumnNames.Vectors(header) is [int[] vector])
        {
            // Sensors disagree on whether an angle named x is the heading or the roll.
            return kind == ReadingKind.Angles || ColumnNames.OtherSensor().IsMatch(header[vector[0]]) ? null : vector;
        }

        return numeric.Length == 3 ? numeric : null;
    }

    private static int Position(TextTable table, string column)
    {
        if (
            int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
            && position < table.Width
        )
        {
            return position;
        }

        int[] named =
        [
            .. Enumerable
                .Range(0, table.Width)
                .Where(at => string.Equals(table.Header?[at], column, StringComparison.OrdinalIgnoreCase)),
        ];
        return named is [int only]
            ? only
            : throw table.Ask(
                $"there is {(named.Length == 0 ? "no" : "more than one")} column '{column}'",
                "--columns with these names or positions"
            );
    }
}
