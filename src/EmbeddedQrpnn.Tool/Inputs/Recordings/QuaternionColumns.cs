using System.Globalization;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Finds the four columns of a quaternion from a header and the flags. It never guesses their order.</summary>
internal sealed class QuaternionColumns(
    string path,
    TextRow? header,
    TextRow firstData,
    InputSettings settings,
    Terminal terminal
)
{
    private readonly List<int[]> _named = header is null ? [] : Named(header);

    private int Width => Math.Max(header?.Width ?? 0, firstData.Width);

    /// <summary>
    /// The sets of four columns whose names differ only in w, x, y and z (or real, i, j and k), in that order.
    /// </summary>
    public static List<int[]> Named(TextRow header) => [.. Sets(header, "wxyz"), .. Sets(header, "wijk")];

    /// <summary>The positions of w, x, y and z.</summary>
    public int[] Find()
    {
        int[] columns = settings.Columns is string[] given ? [.. given.Select(Position)] : Candidate();
        if (columns.Distinct().Count() != 4)
        {
            throw Ask("--columns names one column twice", "four different columns");
        }

        int[]? byName = _named.Find(set => set.Order().SequenceEqual(columns.Order()));
        int[]? byFlag = settings.Order switch
        {
            QuaternionOrder.Wxyz => columns,
            QuaternionOrder.Xyzw => [columns[3], columns[0], columns[1], columns[2]],
            _ => null,
        };
        if (byName != null && (byFlag is null || settings.Columns is null))
        {
            return byName;
        }

        if (byName != null && byFlag != null && !byName.SequenceEqual(byFlag))
        {
            terminal.Warning($"{path}: --order contradicts the names of the columns, and is followed.");
        }

        return byFlag
            ?? throw Ask(
                $"the file does not say which of the columns {string.Join(",", columns)} is w",
                "--order wxyz or --order xyzw"
            );
    }

    private static IEnumerable<int[]> Sets(TextRow header, string marks)
    {
        // Each name is filed under itself with one mark masked, so that quat_w and quat_x meet.
        IEnumerable<(string Masked, int Mark, int Column)> entries = header.Cells.SelectMany(
            (cell, column) =>
            {
                string name = new string([.. cell.Take(200).Where(char.IsLetterOrDigit)])
                    .ToLowerInvariant()
                    .Replace("real", "w", StringComparison.Ordinal)
                    .Replace("scalar", "w", StringComparison.Ordinal);
                return name.Select(
                    (c, at) =>
                        (
                            Masked: name[..at] + "*" + name[(at + 1)..],
                            Mark: marks.IndexOf(c, StringComparison.Ordinal),
                            Column: column
                        )
                );
            }
        );
        foreach (
            IGrouping<string, (string Masked, int Mark, int Column)> family in entries
                .Where(entry => entry.Mark >= 0)
                .GroupBy(entry => entry.Masked)
        )
        {
            int[][] byMark =
            [
                .. family
                    .GroupBy(entry => entry.Mark)
                    .OrderBy(group => group.Key)
                    .Select(group => group.Select(entry => entry.Column).ToArray()),
            ];
            for (int copy = 0; byMark.Length == 4 && byMark.All(columns => columns.Length > copy); copy++)
            {
                yield return [.. byMark.Select(columns => columns[copy])];
            }
        }
    }

    /// <summary>
    /// The one set of columns that is named or numbered like a quaternion, or the only four there are.
    /// </summary>
    private int[] Candidate()
    {
        List<int[]> sets = _named.Count > 0 || header is null ? _named : [.. Sets(header, "0123456789")];
        string flags = _named.Count > 0 || settings.Order != null ? "" : " and --order wxyz or --order xyzw";
        return sets.Count == 1 ? sets[0]
            : sets.Count == 0 && Width == 4 ? [0, 1, 2, 3]
            : throw Ask(
                sets.Count == 0
                    ? "the file does not say which columns hold the quaternion"
                    : "several sets of columns could hold the quaternion",
                "--columns with four names or positions, as in --columns "
                    + $"{string.Join(",", sets.FirstOrDefault() ?? [.. Enumerable.Range(Math.Max(0, Width - 4), 4)])}{flags}"
            );
    }

    private int Position(string column)
    {
        int[] named =
        [
            .. Enumerable
                .Range(0, Width)
                .Where(at => string.Equals(header?[at], column, StringComparison.OrdinalIgnoreCase)),
        ];
        return int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
            && position < Width
                ? position
            : named.Length == 1 ? named[0]
            : throw Ask(
                $"there is {(named.Length == 0 ? "no" : "more than one")} column '{column}'",
                "--columns with four of these names or positions"
            );
    }

    private UserError Ask(string problem, string remedy)
    {
        TextRow shown = header ?? firstData;
        IEnumerable<string> columns = shown
            .Cells.Take(Math.Min(shown.Width, 64))
            .Select((cell, at) => $"{at}: {RecordingFile.Excerpt(cell)}");
        return new(
            $"{path}, line {shown.Line}: {problem}. The columns are {string.Join(", ", columns)}. Give {remedy}."
        );
    }
}
