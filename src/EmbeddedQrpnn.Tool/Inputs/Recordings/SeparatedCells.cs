using System.Text;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Cells between separators, as a spreadsheet writes them. A space as the separator means any run of blanks.
/// </summary>
internal sealed record SeparatedCells(char Separator) : Dialect
{
    public override bool MayHaveDecimalCommas => Separator is not (',' or ' ');

    protected override bool HasMarkAsCell(string line) => Separator != ' ' && line[1..].StartsWith(Separator);

    protected override TextRow Split(int number, string line, out bool open)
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
            else if (!open && (c == Separator || (Separator == ' ' && c == '\t')))
            {
                Add(cells, cell.ToString().Trim());
                cell.Clear();
                (blank, quoted) = (true, false);
            }
            else
            {
                cell.Append(c);
                blank &= char.IsWhiteSpace(c);
            }
        }

        Add(cells, cell.ToString().Trim());
        return new(number, [.. cells]);
    }

    /// <summary>Between blanks, a unit in brackets belongs to the name before it, as in "time (s)".</summary>
    private void Add(List<string> cells, string cell)
    {
        if (
            Separator == ' '
            && cells.Count > 0
            && cell is ['(' or '[', _, .., ')' or ']']
            && !char.IsDigit(cell[1])
            && !NumberStyle.IsNumber(cells[^1])
        )
        {
            cells[^1] += " " + cell;
        }
        else if (Separator != ' ' || cell.Length > 0)
        {
            cells.Add(cell);
        }
    }
}
