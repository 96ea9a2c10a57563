using System.Text;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>A text file holds no row of four numbers.</summary>
internal sealed class NoTableError(string message) : UserError(message);

/// <summary>The trimmed cells of one record, which starts on the line <paramref name="Line"/>.</summary>
internal sealed record TextRow(int Line, string[] Cells, bool IsComment)
{
    /// <summary>The cells up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public bool IsData => !IsComment && Cells.Where(NumberStyle.IsNumber).Skip(3).Any();

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>
/// Finds a text file's encoding and separator, and splits it into rows. A space as the separator means any run of
/// blanks.
/// </summary>
internal sealed partial record TextTable(char Separator, List<TextRow> Rows)
{
    private const int LargestFile = 1 << 28;

    public static TextTable Read(string path)
    {
        if (new FileInfo(path).Length > LargestFile)
        {
            throw new UserError(
                $"{path}: the file is over 256 MB. A recording holds one motion: cut that out of the log."
            );
        }

        string[] lines = Decode(File.ReadAllBytes(path)).ReplaceLineEndings("\n").Split('\n');
        string first = lines[0].Trim('"', ' ');
        bool declared = first.Length >= 5 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

        // A comma comes late, since a row of decimal commas also splits at them.
        char separator = declared
            ? first[4]
            : "\t;| ,".MaxBy(candidate => Fit([.. Split(lines, 0, candidate).Take(2000)]));
        return new(separator, [.. Split(lines, declared ? 1 : 0, separator)]);
    }

    /// <summary>A spreadsheet's error value, such as #DIV/0!, is a cell and starts no comment.</summary>
    [GeneratedRegex("^(//|%|#(?![A-Z/0]+[!?]|N/A))")]
    private static partial Regex CommentMark();

    /// <summary>
    /// How well a separator splits the file: by its rows of numbers or, if there are none, by its rows of four cells.
    /// </summary>
    private static (int, int) Fit(TextRow[] rows)
    {
        TextRow[] data = [.. rows.Where(row => row.IsData)];
        return (
            data.Count(row => row.Cells.Count(cell => cell.EndsWith(',')) < 3),
            data.Length > 0 ? 0 : rows.Count(row => row.Width >= 4)
        );
    }

    private static string Decode(byte[] bytes)
    {
        // Without a byte-order mark, UTF-16 shows in its zero bytes. Only ASCII matters here, so any code page can be
        // read as Latin-1.
        int Zeros(int parity) => bytes.Take(200).Where((value, at) => value == 0 && at % 2 == parity).Count();
        int quarter = Math.Min(bytes.Length, 200) / 4;
        Encoding guess =
            Zeros(0) > quarter || Zeros(1) > quarter
                ? new UnicodeEncoding(bigEndian: Zeros(0) > Zeros(1), byteOrderMark: false)
            : System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8
            : Encoding.Latin1;
        using var reader = new StreamReader(new MemoryStream(bytes), guess, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\0', '\x1A');
    }

    private static IEnumerable<TextRow> Split(string[] lines, int start, char separator)
    {
        for (int index = start; index < lines.Length; index++)
        {
            int number = index + 1;
            string line = lines[index],
                bare = line.TrimStart();
            bool comment = CommentMark().IsMatch(bare) && (separator == ' ' || !bare[1..].StartsWith(separator));
            string[] cells = SplitLine(comment ? bare.TrimStart('#', '%', '/') : line, separator, out bool open);

            // A quoted cell can run over a few lines. One that never closes is left as it is, to be reported where it
            // matters.
            for (int last = index + 1; open && !comment && last < Math.Min(lines.Length, index + 4); last++)
            {
                string[] joined = SplitLine(string.Join('\n', lines[index..(last + 1)]), separator, out open);
                (cells, index) = open ? (cells, index) : (joined, last);
            }

            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new(number, cells, comment);
            }
        }
    }

    private static string[] SplitLine(string line, char separator, out bool open)
    {
        List<string> cells = [];
        var cell = new StringBuilder();
        bool blank = true,
            quoted = false;
        open = false;
        foreach (char c in line)
        {
            if (c == '"' && (blank || quoted))
            {
                // The second quote of a doubled pair reopens the cell.
                cell.Append(quoted && !open ? "\"" : "");
                (open, quoted, blank) = (!open, true, false);
            }
            else if (!open && (c == separator || (separator == ' ' && c == '\t')))
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
                (blank, quoted) = (true, false);
            }
            else
            {
                cell.Append(c);
                blank &= char.IsWhiteSpace(c);
            }
        }

        cells.Add(cell.ToString().Trim());
        return [.. cells.Where(text => separator != ' ' || text.Length > 0)];
    }
}
