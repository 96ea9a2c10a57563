namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Where a program prints several kinds of line, finds the kind that holds the readings.</summary>
internal static class LineKinds
{
    /// <summary>Fewer lines than this are something that was printed once, such as a calibration.</summary>
    private const int FewestLines = 3;

    private enum Fit
    {
        OtherSensor,
        Unknown,
        NamesAngles,
        KeepsOneLength,
        BareTable,
        NamesAQuaternion,
        Asked,
    }

    /// <summary>The first line of that kind, or null if there are no lines.</summary>
    public static TextRow? Choose(string path, IEnumerable<TextRow> lines, InputSettings settings)
    {
        TextRow[][] kinds = [.. lines.GroupBy(row => row.Shape).Select(kind => kind.ToArray())];
        int most = kinds.Select(kind => kind.Length).DefaultIfEmpty().Max();
        (TextRow First, Fit Fit)[] ranked =
        [
            .. kinds
                .Where(kind => kind.Length >= FewestLines || most < FewestLines)
                .OrderByDescending(kind => kind.Length)
                .Select(kind => (First: kind[0], Fit: Judge(kind, settings, isCommonest: kind.Length == most)))
                .OrderByDescending(kind => kind.Fit),
        ];
        if (ranked is [var best, var next, ..] && best.Fit == next.Fit && AreRivals(best.First, next.First))
        {
            throw new UserError(
                $"{path}: the lines {best.First.Line} and {next.First.Line} are of two kinds, and either could hold "
                    + "the readings. Save the lines of one kind as a file of their own."
            );
        }

        return ranked.FirstOrDefault().First;
    }

    /// <summary>Whether a text names what the flags ask for, which is a quaternion without any.</summary>
    public static bool NamesWhatIsAsked(string text, InputSettings settings) =>
        settings.Accel ? ColumnNames.Accelerometer().IsMatch(text) && !ColumnNames.Derived().IsMatch(text)
        : settings.Gyro != null ? ColumnNames.Gyroscope().IsMatch(text) && !ColumnNames.OtherSensor().IsMatch(text)
        : settings.EulerOrder != null ? ColumnNames.AngleWords().IsMatch(text)
        : settings.RotationVector ? ColumnNames.RotationVector().IsMatch(text)
        : text.Contains("quat", StringComparison.OrdinalIgnoreCase);

    private static bool AreRivals(TextRow one, TextRow other) =>
        one.Shape.Subject != null && other.Shape.Subject != null && one.Subject != other.Subject;

    private static Fit Judge(TextRow[] kind, InputSettings settings, bool isCommonest)
    {
        TextRow first = kind[0],
            names = new(0, first.Names ?? []);
        string subject = first.Subject ?? "";
        bool hasColumns = settings.Columns?.All(name => names.Cells.Contains(name, StringComparer.OrdinalIgnoreCase))
            ?? false;
        return hasColumns || NamesWhatIsAsked(subject, settings) ? Fit.Asked
            : ColumnNames.Quaternions(names).Count > 0 ? Fit.NamesAQuaternion
            : ColumnNames.Angles(names) != null ? Fit.NamesAngles
            : !first.IsLabelled ? (isCommonest ? Fit.BareTable : Fit.Unknown)
            : settings is { Gyro: null, EulerOrder: null, Accel: false } && KeepsOneLength(kind) ? Fit.KeepsOneLength
            : ColumnNames.OtherSensor().IsMatch(subject) ? Fit.OtherSensor
            : Fit.Unknown;
    }

    private static bool KeepsOneLength(TextRow[] kind)
    {
        int[] numeric = kind[0].NumericColumns;
        return numeric.Length == 4 && Steadiness.Of(kind, numeric).IsSure;
    }
}
