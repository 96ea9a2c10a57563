using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>An array in NumPy's format, versions 1 to 3. Only the header is read until values are asked for.</summary>
internal sealed partial class NpyArray
{
    private const int LongestHeader = 1 << 16;

    private readonly string _path;
    private readonly Stream _stream;
    private readonly long _dataAt;
    private readonly NpyType _type;
    private readonly bool _fortranOrder;
    private byte[]? _wholeArray;

    public NpyArray(string path, Stream stream, bool mayBeText = false)
    {
        (_path, _stream) = (path, stream);
        string header = ReadHeader();
        var (type, order, shape) = (
            TypePattern().Match(header),
            OrderPattern().Match(header),
            ShapePattern().Match(header)
        );
        if (type.Groups["name"].Value is "O" or "O8" or "object")
        {
            throw Error(
                "it holds pickled Python objects, which are never loaded. "
                    + "Save a plain numeric array, for example np.stack(patterns)"
            );
        }

        if (!order.Success || !shape.Success)
        {
            throw Error("its header is damaged. Save it again with numpy.save");
        }

        (string name, bool bigEndian) = (type.Groups["name"].Value, type.Groups["order"].Value == ">");
        _type = NpyType.Find(name, bigEndian)
            ?? (mayBeText ? NpyType.FindText(name, bigEndian) : null)
            ?? throw Error(
                "its type is not a plain number of at most 64 bits. Convert it, for example with astype(np.float64)"
            );
        Shape = [.. shape.Groups["size"].Captures.Select(size => long.Parse(size.Value, CultureInfo.InvariantCulture))];
        _fortranOrder = order.Groups[1].Value == "True";
        _dataAt = stream.Position;
    }

    /// <summary>NumPy's letter: b, i, u, f or c.</summary>
    public char Kind => _type.Kind;

    public bool IsText => Kind is 'U' or 'S';

    public long[] Shape { get; }

    public string ShapeText => $"({string.Join(", ", Shape)})";

    /// <summary>The number of items, which a damaged header can put beyond any integer.</summary>
    public double Count => Shape.Aggregate(1.0, (count, size) => count * size);

    public bool IsWhole => Count * _type.Bytes == _stream.Length - _dataAt;

    public UserError Error(string problem) => new($"{_path}: {problem}.");

    /// <summary>
    /// Reads <paramref name="count"/> items from <paramref name="first"/>, counted in C order. A complex item gives two
    /// values.
    /// </summary>
    public double[] Read(long first, int count)
    {
        long declared = RequireWhole();

        // In Fortran order, one pattern's values are spread over the whole file.
        byte[] bytes = _fortranOrder
            ? _wholeArray ??= ReadBytes(0, declared)
            : ReadBytes(first * _type.Bytes, (long)count * _type.Bytes);
        int parts = _type.Parts,
            size = _type.Bytes / parts;
        double[] values = new double[count * parts];
        for (int i = 0; i < values.Length; i++)
        {
            long item = _fortranOrder ? FortranPosition(first + (i / parts)) : i / parts;
            values[i] = _type.Decode(bytes.AsSpan((int)(item * _type.Bytes) + (i % parts * size), size));
        }

        return values;
    }

    /// <summary>Every item of an array of text.</summary>
    public string[] ReadTexts() => [.. ReadBytes(0, RequireWhole()).Chunk(_type.Bytes).Select(_type.DecodeText)];

    /// <summary>Returns the bytes of data.</summary>
    private long RequireWhole() =>
        IsWhole
            ? _stream.Length - _dataAt
            : throw Error(
                $"its header describes {Count * _type.Bytes:N0} bytes of data, but {_stream.Length - _dataAt:N0} follow. "
                    + "Save it again, as one array"
            );

    private string ReadHeader()
    {
        Span<byte> start = stackalloc byte[12];
        if (
            _stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) < start.Length
            || start[0] != 0x93
            || !start[1..].StartsWith("NUMPY"u8)
        )
        {
            throw Error(
                "this is not a .npy file. Save the array with numpy.save, or give a file from numpy.savez the "
                    + "ending .npz"
            );
        }

        if (start[6] is < 1 or > 3)
        {
            throw Error(
                $"it has format version {start[6]}, and versions 1 to 3 are read. Save it again with numpy.save"
            );
        }

        (int at, uint length) =
            start[6] == 1
                ? (10, BinaryPrimitives.ReadUInt16LittleEndian(start[8..]))
                : (12, BinaryPrimitives.ReadUInt32LittleEndian(start[8..]));
        return length <= LongestHeader && at + length <= _stream.Length
            ? Encoding.Latin1.GetString(ReadBytes(at, length))
            : throw Error("its header is damaged or cut short. Save it again with numpy.save");
    }

    private byte[] ReadBytes(long offset, long count)
    {
        byte[] bytes =
            count <= Array.MaxLength
                ? new byte[count]
                : throw Error("it is over 2 GB and in Fortran order. Save it with np.ascontiguousarray");
        _stream.Position = _dataAt + offset;
        _stream.ReadExactly(bytes);
        return bytes;
    }

    private long FortranPosition(long item)
    {
        long position = 0;
        for (int axis = Shape.Length - 1; axis >= 0; axis--)
        {
            (item, long index) = Math.DivRem(item, Shape[axis]);
            position = (position * Shape[axis]) + index;
        }

        return position;
    }

    [GeneratedRegex("""['"]descr['"]\s*:\s*['"](?<order>[<>|=]?)(?<name>[?\w]+)['"]""")]
    private static partial Regex TypePattern();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*(True|False)""")]
    private static partial Regex OrderPattern();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\((?>\s*(?<size>[0-9]{1,18})L?\s*(,|(?=\))))*\s*\)""")]
    private static partial Regex ShapePattern();
}
