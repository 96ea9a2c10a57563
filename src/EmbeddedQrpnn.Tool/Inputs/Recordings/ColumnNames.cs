using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>What the names in a header say about their columns.</summary>
internal static partial class ColumnNames
{
    private const int LongestName = 200;

    /// <summary>The marks of a quaternion's parts, with the real one first. "Real" and "scalar" count as w.</summary>
    private static readonly string[] Spellings = ["wxyz", "0xyz", "wijk", "rijk"];

    public static bool NamesAnOrientation(TextRow header) =>
        Quaternions(header).Count > 0 || (Angles(header) != null && header.Numbers == 0);

    /// <summary>
    /// The sets of four columns whose names differ only in w, x, y and z, or in another such spelling, in that order.
    /// </summary>
    public static List<int[]> Quaternions(TextRow header) => [.. Spellings.SelectMany(marks => Sets(header, marks, 4))];

    /// <summary>The sets of four whose names differ only in a digit, such as q0 to q3.</summary>
    public static List<int[]> Numbered(TextRow header) => [.. Sets(header, "0123456789", 4)];

    /// <summary>The sets of three whose names differ only in x, y and z.</summary>
    public static List<int[]> Vectors(TextRow header) => [.. Sets(header, "xyz", 3)];

    /// <summary>
    /// The columns of roll, pitch and yaw: the angles about x, y and z. Null unless each is named once.
    /// </summary>
    public static int[]? Angles(TextRow header)
    {
        int[] Named(string word) =>
            Matching(header, name => name.Contains(word, StringComparison.OrdinalIgnoreCase) && !Rate().IsMatch(name));
        int[] yaw = Named("yaw") is { Length: > 0 } named ? named : [.. Named("heading"), .. Named("azimuth")];
        int[][] found = [Named("roll"), Named("pitch"), yaw];
        return found.All(columns => columns.Length == 1) && found.DistinctBy(columns => columns[0]).Count() == 3
            ? [.. found.Select(columns => columns[0])]
            : null;
    }

    public static int[] Times(TextRow header) =>
        Matching(header, name => Time().IsMatch(name) && !Interval().IsMatch(name));

    public static bool IsTimeOrCounter(string name) => Time().IsMatch(name) || Counter().IsMatch(name);

    [GeneratedRegex(@"gyr|rate|omega|angular|ang.?vel|deg/s|rad/s|°/s|dps|^[gwω]_?[xyz]\b", RegexOptions.IgnoreCase)]
    public static partial Regex Gyroscope();

    [GeneratedRegex(@"acc|g.?force|^a_?[xyz]\b|^[xyz]_?a$", RegexOptions.IgnoreCase)]
    public static partial Regex Accelerometer();

    /// <summary>What a sensor's own software has made of its acceleration.</summary>
    [GeneratedRegex("lin|grav|user|free|earth|uncal|bias", RegexOptions.IgnoreCase)]
    public static partial Regex Derived();

    [GeneratedRegex("acc|mag|grav|pos|^[am]_?[xyz]$|uncal|euler|orient", RegexOptions.IgnoreCase)]
    public static partial Regex OtherSensor();

    [GeneratedRegex("euler|orient|angle|attitude|yaw|heading", RegexOptions.IgnoreCase)]
    public static partial Regex AngleWords();

    [GeneratedRegex(@"rot(ation)?[\W_]?vec|sin ?\(", RegexOptions.IgnoreCase)]
    public static partial Regex RotationVector();

    [GeneratedRegex(@"time|stamp|seconds|elapsed|millis|micros|^(t|ts|ms|us)($|[\W_])", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex("delta|interval|step|period|left|remain|countdown", RegexOptions.IgnoreCase)]
    private static partial Regex Interval();

    [GeneratedRegex("count|packet|index|frame|seq|^(n|id|#)$", RegexOptions.IgnoreCase)]
    private static partial Regex Counter();

    [GeneratedRegex("rate|speed|vel|acc|gyr|/s|scroll|troll", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();

    private static int[] Matching(TextRow header, Func<string, bool> holds) =>
        [.. Enumerable.Range(0, header.Width).Where(column => holds(header[column]))];

    private static IEnumerable<int[]> Sets(TextRow header, string marks, int size) =>
        header
            .Cells.SelectMany(
                (cell, column) =>
                    Maskings(cell, marks).Select(masking => (masking.Masked, masking.Mark, Column: column))
            )
            .GroupBy(entry => entry.Masked, entry => (entry.Mark, entry.Column))
            .Where(family => family.DistinctBy(entry => entry.Mark).Count() == size)
            .SelectMany(family =>
                family.Count() == size
                    ?
                    [
                        [.. family],
                    ]
                    : Runs([.. family], size)
            )
            .Select(set => set.OrderBy(entry => entry.Mark).Select(entry => entry.Column).ToArray());

    /// <summary>Each name is filed under itself with one mark masked, so that quat_w and quat_x meet.</summary>
    private static IEnumerable<(string Masked, int Mark)> Maskings(string cell, string marks)
    {
        // Android's logs spell out the formula after the name, as in "X (x*sin(θ/2))".
        string name = new string([.. Formula().Replace(cell, "").Take(LongestName).Where(char.IsLetterOrDigit)])
            .ToLowerInvariant()
            .Replace("real", "w", StringComparison.Ordinal)
            .Replace("scalar", "w", StringComparison.Ordinal);
        return name.Select(
                (c, at) =>
                    (Masked: name[..at] + "*" + name[(at + 1)..], Mark: marks.IndexOf(c, StringComparison.Ordinal))
            )
            .Where(masking => masking.Mark >= 0);
    }

    [GeneratedRegex(@"(?<=\w\s*)\(.{0,3}(sin|cos) ?\(.*")]
    private static partial Regex Formula();

    /// <summary>
    /// Where names repeat, as in x, y, z, x, y, z, w, a set is neighbours in order, with the first mark first or last.
    /// </summary>
    private static IEnumerable<(int Mark, int Column)[]> Runs((int Mark, int Column)[] family, int size) =>
        Enumerable
            .Range(0, family.Length - size + 1)
            .Select(start => family[start..(start + size)])
            .Where(run => run[^1].Column - run[0].Column == size - 1 && run[0].Mark <= (size == 4 ? 1 : 0))
            .Where(run => run.Select((entry, at) => entry.Mark == (run[0].Mark + at) % size).All(inOrder => inOrder));
}
