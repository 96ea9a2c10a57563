using System.Globalization;

namespace EmbeddedQrpnn.Format;

/// <summary>CRC-64/XZ over lines of ASCII, each ended by a line feed. It detects damage, not tampering.</summary>
internal sealed class LineChecksum
{
    private static readonly ulong[] Table = CreateTable();
    private ulong _crc = ulong.MaxValue;

    public void Add(string line)
    {
        ulong crc = _crc;
        ulong[] table = Table;
        foreach (char c in line)
        {
            crc = (crc >> 8) ^ table[(byte)(crc ^ c)];
        }

        _crc = (crc >> 8) ^ table[(byte)(crc ^ '\n')];
    }

    public override string ToString() => (~_crc).ToString("x16", CultureInfo.InvariantCulture);

    private static ulong[] CreateTable()
    {
        ulong[] table = new ulong[256];
        for (uint i = 0; i < table.Length; i++)
        {
            table[i] = i;
            for (int bit = 0; bit < 8; bit++)
            {
                table[i] = (table[i] >> 1) ^ ((table[i] & 1) * 0xC96C5795D7870F42);
            }
        }

        return table;
    }
}
