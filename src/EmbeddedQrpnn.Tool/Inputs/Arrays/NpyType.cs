using System.Globalization;
using System.Text;

namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>One of NumPy's plain types.</summary>
/// <param name="Kind">NumPy's letter: b, i, u, f or c; or U or S for text.</param>
/// <param name="Bytes">The size of an item.</param>
/// <param name="BigEndian">Whether the high byte comes first.</param>
internal readonly record struct NpyType(char Kind, int Bytes, bool BigEndian)
{
    /// <summary>Each type's code, and then the other names that NumPy takes for it.</summary>
    private static readonly string[][] Names =
    [
        ["b1", "?", "bool", "bool_"],
        ["i1", "b", "int8", "byte"],
        ["i2", "h", "int16", "short"],
        ["i4", "i", "int32", "intc"],
        ["i8", "l", "q", "int64", "int", "int_", "long", "longlong"],
        ["u1", "B", "uint8", "ubyte"],
        ["u2", "H", "uint16", "ushort"],
        ["u4", "I", "uint32", "uintc"],
        ["u8", "L", "Q", "uint64", "uint", "ulong", "ulonglong"],
        ["f2", "e", "float16", "half"],
        ["f4", "f", "float32", "single"],
        ["f8", "d", "float64", "double", "float"],
        ["c8", "F", "complex64", "csingle"],
        ["c16", "D", "complex128", "cdouble", "complex"],
    ];

    /// <summary>The values in an item.</summary>
    public int Parts => Kind == 'c' ? 2 : 1;

    public static NpyType? Find(string name, bool bigEndian) =>
        Array.Find(Names, names => names.Contains(name)) is [string code, ..]
            ? new(code[0], int.Parse(code[1..], CultureInfo.InvariantCulture), bigEndian)
            : null;

    /// <summary>Text of a fixed length: U for UTF-32, or S for bytes.</summary>
    public static NpyType? FindText(string name, bool bigEndian) =>
        name is ['U' or 'S', .. string digits]
        && ushort.TryParse(digits, NumberStyles.None, null, out ushort length)
        && length > 0
            ? new(name[0], name[0] == 'U' ? 4 * length : length, bigEndian)
            : null;

    public string DecodeText(byte[] bytes) =>
        (Kind == 'U' ? new UTF32Encoding(BigEndian, byteOrderMark: false) : Encoding.UTF8)
            .GetString(bytes)
            .TrimEnd('\0');

    /// <summary>One value. False is -1 and true is 1.</summary>
    public double Decode(ReadOnlySpan<byte> bytes)
    {
        ulong bits = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            bits = (bits << 8) | bytes[BigEndian ? i : bytes.Length - 1 - i];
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
}
