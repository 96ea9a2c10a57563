using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>A way to split a file's lines into rows of cells.</summary>
internal abstract partial record Dialect
{
    /// <summary>A quoted cell can run over this many lines.</summary>
    private const int LongestRecord = 4;

    /// <summary>Whether a monitor's time of day is taken off the start of a line.</summary>
    public bool StripsClock { get; init; } = true;

    /// <summary>Whether a comma could be a decimal mark.</summary>
    public virtual bool MayHaveDecimalCommas => false;

    public IEnumerable<TextRow> Rows(IEnumerable<string> lines)
    {
        using IEnumerator<string> source = lines.GetEnumerator();
        List<string> ahead = [];
        for (int number = 1; ; )
        {
            while (ahead.Count < LongestRecord && source.MoveNext())
            {
                ahead.Add(source.Current);
            }

            if (ahead.Count == 0)
            {
                yield break;
            }

            TextRow row = Next(number, ahead, out int used);
            ahead.RemoveRange(0, used);
            number += used;
            if (row.Width > 0)
            {
                yield return row;
            }
        }
    }

    /// <summary>Splits one line. It is open if it ends inside a quoted cell.</summary>
    protected abstract TextRow Split(int number, string line, out bool open);

    /// <summary>Whether a line that starts with a comment's mark is a row whose first cell is that mark.</summary>
    protected virtual bool HasMarkAsCell(string line) => false;

    /// <summary>A spreadsheet's error value, such as #DIV/0!, is a cell and starts no comment.</summary>
    [GeneratedRegex("^(//|%|#(?![A-Z/0]+[!?]|N/A))")]
    private static partial Regex CommentMark();

    private TextRow Next(int number, List<string> lines, out int used)
    {
        used = 1;
        string line = lines[0];
        if (StripsClock && LinePrefix.Remove(ref line) is string clock)
        {
            return Next(number, [line], out _) with { Clock = clock };
        }

        string bare = line.TrimStart();
        if (CommentMark().IsMatch(bare) && !HasMarkAsCell(bare))
        {
            return Split(number, bare.TrimStart('#', '%', '/'), out _) with { IsComment = true };
        }

        // A quote that never closes is left as it is, to be reported where it matters.
        TextRow row = Split(number, line, out bool open);
        for (int count = 2; open && count <= lines.Count; count++)
        {
            TextRow joined = Split(number, string.Join('\n', lines.Take(count)), out open);
            (row, used) = open ? (row, used) : (joined, count);
        }

        return row;
    }
}
