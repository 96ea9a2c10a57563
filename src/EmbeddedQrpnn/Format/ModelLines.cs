using System;
using System.Globalization;
using System.IO;

namespace EmbeddedQrpnn.Format;

/// <summary>The lines of a model file, without blank lines and outer spaces, checksummed as they are read.</summary>
internal sealed class ModelLines(TextReader reader, System.Threading.CancellationToken cancellation)
{
    /// <summary>Holds the longest label with every character escaped.</summary>
    private const int LongestLine = 8192;

    private readonly char[] _buffer = new char[4 * LongestLine];
    private readonly LineChecksum _checksum = new();
    private int _start,
        _end,
        _number;
    private bool _afterReturn;
    private string? _ahead;

    public string Checksum => _checksum.ToString();

    /// <summary>The name of the field on the next line, which stays unread.</summary>
    public string NextField => (_ahead ??= ReadFullLine() ?? throw Damaged("the file ends too soon")).Split(':')[0];

    /// <summary>The next line, or null at the end of the file.</summary>
    public string? TryNext()
    {
        string? line = _ahead ?? ReadFullLine();
        _ahead = null;
        if (line != null)
        {
            _checksum.Add(line);
        }

        return line;
    }

    /// <summary>The next line that is not blank.</summary>
    private string? ReadFullLine()
    {
        for (string? line; (line = ReadLine()) != null; )
        {
            cancellation.ThrowIfCancellationRequested();
            line = line.Trim(' ', '\t', '\uFEFF');
            if (line.Length > 0)
            {
                return line;
            }
        }

        return null;
    }

    public string Next() => TryNext() ?? throw Damaged("the file ends too soon");

    /// <summary>The value on the next line, which must be the named field.</summary>
    public string Field(string name)
    {
        string line = Next(),
            prefix = name + ": ";
        return line.StartsWith(prefix, StringComparison.Ordinal)
            ? line.Remove(0, prefix.Length)
            : throw Damaged($"expected the field '{name}'");
    }

    public string[] Words(string name, int count) =>
        Field(name).Split(' ') is var words && words.Length == count ? words : throw Damaged($"'{name}' is malformed");

    public long Integer(string word, long lowest, long highest) =>
        long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value)
        && value >= lowest
        && value <= highest
            ? value
            : throw Damaged("a whole number is malformed or out of range");

    public double Real(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && !double.IsNaN(value)
        && !double.IsInfinity(value)
            ? value
            : throw Damaged("a number is malformed");

    public T Choice<T>(string word)
        where T : struct, Enum =>
        Names.TryParse(word, out T value) ? value : throw Damaged("a name is not one that this format defines");

    public ModelFormatException Damaged(string cause) =>
        Fail(
            ModelFault.Damaged,
            $"{cause}. The file is damaged or is not a model: restore it, or run 'qrpnn train' again."
        );

    public ModelFormatException Fail(ModelFault fault, string message) =>
        new($"line {Math.Max(_number, 1).ToString(CultureInfo.InvariantCulture)}: {message}", fault);

    // TextReader.ReadLine would take a gigabyte without line ends into memory before it could be refused.
    private string? ReadLine()
    {
        if (_end - _start <= LongestLine)
        {
            Array.Copy(_buffer, _start, _buffer, 0, _end -= _start);
            _start = 0;
            _end += reader.ReadBlock(_buffer, _end, _buffer.Length - _end);
        }

        _start += _afterReturn && _start < _end && _buffer[_start] == '\n' ? 1 : 0;
        if (_start == _end)
        {
            return null;
        }

        _number++;
        int stop = _start;
        for (; stop < _end && _buffer[stop] is not ('\n' or '\r'); stop++)
        {
            if (_buffer[stop] is > '~' and not '\uFEFF' || stop - _start >= LongestLine - 2)
            {
                throw Damaged("the line is too long or is not ASCII");
            }
        }

        string line = new(_buffer, _start, stop - _start);
        _afterReturn = stop < _end && _buffer[stop] == '\r';
        _start = Math.Min(stop + 1, _end);
        return line;
    }
}
