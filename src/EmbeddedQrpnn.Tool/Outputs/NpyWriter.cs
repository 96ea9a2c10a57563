using System.Text;

namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>Writes NumPy's format, version 1.0, little-endian and in C order.</summary>
internal static class NpyWriter
{
    /// <summary>Writes an array of the type u1, f4, f8, c8 or c16. A complex number is two values.</summary>
    public static void Write(Stream stream, string type, int[] shape, IEnumerable<double> values)
    {
        char order = type == "u1" ? '|' : '<';
        string tuple = string.Join(", ", shape) + (shape.Length == 1 ? "," : "");
        string header = $"{{'descr': '{order}{type}', 'fortran_order': False, 'shape': ({tuple}), }}";
        header = header.PadRight(((header.Length + 11 + 63) / 64 * 64) - 11) + "\n";
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write([0x93, .. "NUMPY"u8, 1, 0]);
        writer.Write((ushort)header.Length);
        writer.Write(Encoding.ASCII.GetBytes(header));
        Action<double> write = type switch
        {
            "u1" => value => writer.Write((byte)value),
            "f4" or "c8" => value => writer.Write((float)value),
            _ => writer.Write,
        };
        foreach (double value in values)
        {
            write(value);
        }
    }
}
