using System.Text;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>A text file in any encoding, as a stream of lines that can be read more than once.</summary>
internal sealed class TextLines
{
    private const int LargestFile = 1 << 28,
        SniffedBytes = 1 << 16;

    private readonly Func<Stream> _open;
    private readonly Encoding _encoding;

    public TextLines(string path)
    {
        using FileStream file = File.OpenRead(path);
        if (!file.CanSeek || file.Length > LargestFile)
        {
            throw new UserError(
                $"{path}: a recording must be a regular file of at most 256 MB. Save the part that you need as one."
            );
        }

        byte[] start = new byte[Math.Min(file.Length, SniffedBytes)];
        file.ReadExactly(start);
        (Path, _open, _encoding) = (path, () => File.OpenRead(path), Guess(start));
        Measure();
    }

    /// <summary>The first lines of a stream, under a name.</summary>
    public TextLines(string name, IEnumerable<string> lines)
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n")));
        (Path, _open, _encoding) = (name, () => new MemoryStream(text), Encoding.UTF8);
        Measure();
    }

    public string Path { get; }

    /// <summary>At least the number of lines.</summary>
    public int MostLines { get; private set; } = 1;

    /// <summary>Whether the last line lacks its line end, as when logging was stopped in the middle of it.</summary>
    public bool EndsAbruptly { get; private set; }

    public IEnumerable<string> Read()
    {
        using StreamReader reader = Open();
        while (reader.ReadLine() is string line)
        {
            yield return Clean(line);
        }
    }

    public static string Clean(string line) =>
        Wrappers.Remove(line.Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\0', '\x1A'));

    /// <summary>The numbers of the lines that hold nothing but separators, from 1.</summary>
    public IEnumerable<int> Blank() =>
        Read().Index().Where(line => !line.Item.AsSpan().ContainsAnyExcept(" \t,;")).Select(line => line.Index + 1);

    /// <summary>
    /// Without a byte-order mark, UTF-16 shows in its zero bytes. Only ASCII and the degree sign matter here, so any
    /// code page can be read as Latin-1.
    /// </summary>
    private static Encoding Guess(byte[] start)
    {
        int Zeros(int parity) => start.Take(200).Where((value, at) => value == 0 && at % 2 == parity).Count();
        int quarter = Math.Min(start.Length, 200) / 4;
        if (Zeros(0) > quarter || Zeros(1) > quarter)
        {
            return new UnicodeEncoding(bigEndian: Zeros(0) > Zeros(1), byteOrderMark: false);
        }

        // The sample may end in the middle of a character.
        int whole =
            start.Length < SniffedBytes ? start.Length : start.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1;
        return System.Text.Unicode.Utf8.IsValid(start.AsSpan(0, whole)) ? Encoding.UTF8 : Encoding.Latin1;
    }

    private StreamReader Open() => new(_open(), _encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 14);

    private void Measure()
    {
        using StreamReader reader = Open();
        char[] block = new char[1 << 12];
        char previous = '\n';
        for (int length; (length = reader.Read(block)) > 0; )
        {
            foreach (char c in block.AsSpan(0, length))
            {
                MostLines += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
                previous = c;
            }
        }

        EndsAbruptly = previous is not ('\n' or '\r');
    }
}
