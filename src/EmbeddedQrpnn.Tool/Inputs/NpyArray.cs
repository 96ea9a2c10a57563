using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>An array in NumPy's format, versions 1 to 3. Only the header is read until values are asked for.</summary>
internal sealed partial class NpyArray
{
    private const int LongestHeader = 1 << 16;

    private readonly string _path;
    private readonly Stream _stream;
    private readonly long _dataAt;
    private readonly int _itemBytes;
    private readonly bool _bigEndian,
        _fortranOrder;
    private byte[]? _wholeArray;

    public NpyArray(string path, Stream stream)
    {
        (_path, _stream) = (path, stream);
        string header = ReadHeader();
        var (type, order, shape) = (
            TypePattern().Match(header),
            OrderPattern().Match(header),
            ShapePattern().Match(header)
        );
        if (type.Groups["kind"].Value == "O")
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

        if (
            type.Groups["kind"].Value + type.Groups["size"].Value
            is not (
                "b1"
                or "i1"
                or "i2"
                or "i4"
                or "i8"
                or "u1"
                or "u2"
                or "u4"
                or "u8"
                or "f2"
                or "f4"
                or "f8"
                or "c8"
                or "c16"
            )
        )
        {
            throw Error(
                "its type is not a plain number of at most 64 bits. Convert it, for example with astype(np.float64)"
            );
        }

        Kind = type.Groups["kind"].Value[0];
        Shape = [.. shape.Groups["size"].Captures.Select(size => long.Parse(size.Value, CultureInfo.InvariantCulture))];
        _itemBytes = int.Parse(type.Groups["size"].Value, CultureInfo.InvariantCulture);
        (_bigEndian, _fortranOrder, _dataAt) = (
            type.Groups["order"].Value == ">",
            order.Groups[1].Value == "True",
            stream.Position
        );
    }

    /// <summary>NumPy's letter: b, i, u, f or c.</summary>
    public char Kind { get; }

    public long[] Shape { get; }

    public UserError Error(string problem) => new($"{_path}: {problem}.");

    /// <summary>
    /// Reads <paramref name="count"/> items from <paramref name="first"/>, counted in C order. A complex item gives two
    /// values.
    /// </summary>
    public double[] Read(long first, int count)
    {
        double declared = Shape.Aggregate((double)_itemBytes, (bytes, size) => bytes * size);
        if (declared != _stream.Length - _dataAt)
        {
            throw Error(
                $"its header describes {declared:N0} bytes of data, but {_stream.Length - _dataAt:N0} follow. "
                    + "Save it again, as one array"
            );
        }

        // In Fortran order, one pattern's values are spread over the whole file.
        byte[] bytes = _fortranOrder
            ? _wholeArray ??= ReadBytes(0, (long)declared)
            : ReadBytes(first * _itemBytes, (long)count * _itemBytes);
        int parts = Kind == 'c' ? 2 : 1,
            size = _itemBytes / parts;
        double[] values = new double[count * parts];
        for (int i = 0; i < values.Length; i++)
        {
            long item = _fortranOrder ? FortranPosition(first + (i / parts)) : i / parts;
            values[i] = Decode(bytes.AsSpan((int)(item * _itemBytes) + (i % parts * size), size));
        }

        return values;
    }

    private string ReadHeader()
    {
        Span<byte> start = stackalloc byte[12];
        if (
            _stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) < start.Length
            || start[0] != 0x93
            || !start[1..].StartsWith("NUMPY"u8)
        )
        {
            throw Error("this is not a .npy file. Save one array with numpy.save, not numpy.savez or pickle");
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

    private double Decode(ReadOnlySpan<byte> bytes)
    {
        ulong bits = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            bits = (bits << 8) | bytes[_bigEndian ? i : bytes.Length - 1 - i];
        }

        int unused = 64 - (8 * bytes.Length);
        return (Kind, bytes.Length) switch
        {
            ('b', _) => bits == 0 ? -1.0 : 1.0,
            ('u', _) => bits,
            ('i', _) => (long)(bits << unused) >> unused,
            (_, 2) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            (_, 4) => BitConverter.UInt32BitsToSingle((uint)bits),
            _ => BitConverter.UInt64BitsToDouble(bits),
        };
    }

    [GeneratedRegex("""['"]descr['"]\s*:\s*['"](?<order>[<>|=]?)(?<kind>[A-Za-z])(?<size>[0-9]*)['"]""")]
    private static partial Regex TypePattern();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*(True|False)""")]
    private static partial Regex OrderPattern();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\((?>\s*(?<size>[0-9]{1,18})L?\s*(,|(?=\))))*\s*\)""")]
    private static partial Regex ShapePattern();
}
