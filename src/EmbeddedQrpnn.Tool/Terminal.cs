using System.Diagnostics;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool;

/// <summary>
/// Results go to standard output and the rest to standard error. Each call writes one line, whatever the user's text
/// holds.
/// </summary>
internal sealed class Terminal(TextWriter results, TextWriter messages, bool interactive = false) : IProgress<string>
{
    private readonly Lock _gate = new();
    private readonly Stopwatch _sinceProgress = Stopwatch.StartNew();
    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, bool> _said = [];
    private int _progressWidth;
    private bool _hasWrittenData;

    /// <summary>Standard output as bytes, for an output that is sent there.</summary>
    public Stream Bytes { get; init; } = Stream.Null;

    /// <summary>Standard input.</summary>
    public TextReader Input { get; init; } = TextReader.Null;

    public TextWriter Results => results;

    public void Result(string line = "") => Write(_hasWrittenData ? messages : results, line);

    /// <summary>
    /// Writes a file's contents to standard output. Later results go among the messages, to keep it whole.
    /// </summary>
    public void Data(MemoryStream contents)
    {
        _hasWrittenData = true;
        contents.WriteTo(Bytes);
        Bytes.Flush();
    }

    public void Notice(string line) => Write(messages, line);

    /// <summary>For what would be the same for every file.</summary>
    public void NoticeOnce(string line)
    {
        if (_said.TryAdd(line, true))
        {
            Notice(line);
        }
    }

    public void Warning(string line) => Write(messages, "warning: " + line);

    public void Error(string line) => Write(messages, "error: " + line);

    /// <summary>Prints a table with its first column aligned left and the others right.</summary>
    public void Table(IEnumerable<IEnumerable<string>> rows)
    {
        string[][] cells = [.. rows.Select(row => row.Select(PlainText.ForTerminal).ToArray())];
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => Shown(row[column])))];
        string Padding(string cell, int column) => new(' ', widths[column] - Shown(cell));
        foreach (string[] row in cells)
        {
            Result(
                string.Join(
                    "  ",
                    row.Select((cell, column) => column == 0 ? cell + Padding(cell, 0) : Padding(cell, column) + cell)
                )
            );
        }
    }

    /// <summary>
    /// Shows progress: in place on a terminal, and every other second in a log, so that quick work prints none.
    /// </summary>
    public void Report(string value)
    {
        lock (_gate)
        {
            if (_sinceProgress.ElapsedMilliseconds < (interactive ? 100 : 2000))
            {
                return;
            }

            _sinceProgress.Restart();
            string line = PlainText.ForTerminal(value) + "...";
            messages.Write(interactive ? "\r" + line.PadRight(_progressWidth) : line + Environment.NewLine);
            _progressWidth = interactive ? line.Length : 0;
        }
    }

    /// <summary>A letter and its accent may be two characters, and take one place.</summary>
    private static int Shown(string text) => new System.Globalization.StringInfo(text).LengthInTextElements;

    private void Write(TextWriter writer, string line)
    {
        lock (_gate)
        {
            messages.Write(_progressWidth > 0 ? $"\r{new string(' ', _progressWidth)}\r" : "");
            _progressWidth = 0;
            writer.WriteLine(PlainText.ForTerminal(line));
        }
    }
}
