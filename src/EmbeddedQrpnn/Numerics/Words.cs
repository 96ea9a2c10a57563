using System;

namespace EmbeddedQrpnn.Numerics;

/// <summary>The little-endian 32-bit words of a device image or a block, read and written without allocating.</summary>
internal static class Words
{
    private const uint Polynomial = 0xEDB88320;

    /// <summary>2^(127 − 1023).</summary>
    private const double ToLowestExponent = 1.8928834978668395e-270;

    /// <summary>What each byte adds to a CRC. It takes 1 KB.</summary>
    private static readonly uint[] Remainders = Tabulate();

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
        // Scaled so that a float's lowest exponent becomes a double's, which lines the bits up.
        long bits = BitConverter.DoubleToInt64Bits(value * ToLowestExponent);
        return bits < 0 ? (int)(bits >> 29) | int.MinValue : (int)(bits >> 29);
    }

    public static float ReadFloat(ReadOnlyBytes image, int at) =>
#if NET
        BitConverter.ToSingle(image[at..]);
#else
        BitConverter.ToSingle(image, at);
#endif

    public static void ReadFloats(ReadOnlyBytes image, int at, Floats values, int start, int length)
    {
#if NET
        image.Slice(at, 4 * length).CopyTo(System.Runtime.InteropServices.MemoryMarshal.AsBytes(values[start..]));
#else
        for (int end = start + length; start < end; start++, at += 4)
        {
            values[start] = BitConverter.ToSingle(image, at);
        }
#endif
    }

    /// <summary>Writes finite floats.</summary>
    public static void WriteFloats(ReadOnlyFloats values, int start, int length, Bytes image, int at)
    {
        for (int end = start + length; start < end; start++, at += 4)
        {
            int word = ToBits(values[start]);
            image[at] = (byte)word;
            image[at + 1] = (byte)(word >> 8);
            image[at + 2] = (byte)(word >> 16);
            image[at + 3] = (byte)(word >> 24);
        }
    }

    /// <summary>The sum of the squares of some floats.</summary>
    public static double Square(ReadOnlyBytes image, int at, int components)
    {
        double square = 0;
        for (int end = at + (4 * components); at < end; at += 4)
        {
#if NET
            double value = ReadFloat(image, at);
#else
            double value = BitConverter.ToSingle(image, at);
#endif
            square += value * value;
        }

        return square;
    }

    /// <summary>The CRC-32 of the first <paramref name="length"/> bytes, as zlib computes it.</summary>
    public static int Checksum(ReadOnlyBytes image, int length)
    {
        uint[] table = Remainders;
        uint crc = uint.MaxValue;
        int at = 0;
        for (int lastWord = length - 4; at <= lastWord; at += 4)
        {
            crc = table[(byte)crc ^ image[at]] ^ (crc >> 8);
            crc = table[(byte)crc ^ image[at + 1]] ^ (crc >> 8);
            crc = table[(byte)crc ^ image[at + 2]] ^ (crc >> 8);
            crc = table[(byte)crc ^ image[at + 3]] ^ (crc >> 8);
        }

        for (; at < length; at++)
        {
            crc = table[(byte)crc ^ image[at]] ^ (crc >> 8);
        }

        return (int)~crc;
    }

    private static uint[] Tabulate()
    {
        // A remainder is linear in its byte, so each doubling of the table takes one step of the division.
        uint[] table = new uint[256];
        uint remainder = Polynomial;
        for (int bit = 128; bit > 0; bit >>= 1)
        {
            for (int higher = 0; higher < table.Length; higher += 2 * bit)
            {
                table[higher + bit] = table[higher] ^ remainder;
            }

            remainder = (remainder >> 1) ^ ((remainder & 1) == 0 ? 0 : Polynomial);
        }

        return table;
    }
}
