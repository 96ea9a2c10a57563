using System;

namespace EmbeddedQrpnn.Learning;

/// <summary>The little-endian 32-bit words of a device image, read and written without allocating.</summary>
internal static class ImageWords
{
    private const int Polynomial = unchecked((int)0xEDB88320), LowThreeBytes = 0xFFFFFF;

    /// <summary>What each byte adds to a CRC. It takes 1 KB.</summary>
    private static readonly int[] Remainders = Tabulate();

    public static int Read(ReadOnlyBytes image, int at) =>
        #if NET
        BitConverter.ToInt32(image[at..]);
#else
        BitConverter.ToInt32(image, at);
#endif

    public static void Write(Bytes image, int at, int word)
    {
        image[at] = (byte)word;
        image[at + 1] = (byte)(word >> 8);
        image[at + 2] = (byte)(word >> 16);
        image[at + 3] = (byte)(word >> 24);
    }

    /// <summary>
    /// The bits of a finite float, by way of a double's: nanoFramework has no other way that does not allocate.
    /// </summary>
    public static int ToBits(float value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        int exponent = ((int)(bits >> 52) & 0x7FF) - 1023 + 127;
        return exponent <= 0 ? 0 : (bits < 0 ? int.MinValue : 0) | (exponent << 23) | ((int)(bits >> 29) & 0x7FFFFF);
    }

    
    public static float ReadFloat(ReadOnlyBytes image, int at) =>
#if NET
        BitConverter.ToSingle(image[at..]);
#else
        BitConverter.ToSingle(image, at);
#endif

    /// <summary>The CRC-32 of the first <paramref name="length"/> bytes, as zlib computes it.</summary>
    public static int Checksum(ReadOnlyBytes image, int length)
    {
        int[] table = Remainders;
        int crc = -1, at = 0;
        for (; at + 4 <= length; at += 4)
        {
            crc ^= Read(image, at);
            crc = table[crc & 0xFF] ^ ((crc >> 8) & LowThreeBytes);
            crc = table[crc & 0xFF] ^ ((crc >> 8) & LowThreeBytes);
            crc = table[crc & 0xFF] ^ ((crc >> 8) & LowThreeBytes);
            crc = table[crc & 0xFF] ^ ((crc >> 8) & LowThreeBytes);
        }

        for (; at < length; at++)
        {
            crc = table[(crc ^ image[at]) & 0xFF] ^ ((crc >> 8) & LowThreeBytes);
        }

        return ~crc;
    }

    private static int[] Tabulate()
    {
        // A remainder is linear in its byte, so each doubling of the table takes one step of the division.
        int[] table = new int[256];
        for (int bit = 128, remainder = Polynomial; bit > 0; bit >>= 1)
        {
            for (int higher = 0; higher < table.Length; higher += 2 * bit)
            {
                table[higher + bit] = table[higher] ^ remainder;
            }

            remainder = ((remainder >> 1) & int.MaxValue) ^ ((remainder & 1) == 0 ? 0 : Polynomial);
        }

        return table;
    }
}
