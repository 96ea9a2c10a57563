using System;

namespace EmbeddedQrpnn.Learning;

/// <summary>The little-endian 32-bit words of a device image, read and written without allocating.</summary>
internal static class ImageWords
{
    private const int ExponentBits = 0x7F800000;

    public static int Read(ReadOnlyBytes image, int at) =>
        image[at] | (image[at + 1] << 8) | (image[at + 2] << 16) | (image[at + 3] << 24);

    public static void Write(Bytes image, int at, int word)
    {
        for (int i = 0; i < 4; i++)
        {
            image[at + i] = (byte)(word >> (8 * i));
        }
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

    /// <summary>Reads a finite float. A denormal reads as zero.</summary>
    public static float ReadFloat(ReadOnlyBytes image, int at)
    {
        int word = Read(image, at);
        if ((word & ExponentBits) == 0)
        {
            return 0;
        }

        float magnitude = (float)
            BitConverter.Int64BitsToDouble(((long)(word & int.MaxValue) << 29) + ((1023L - 127) << 52));
        return word < 0 ? -magnitude : magnitude;
    }

    public static bool AreFinite(ReadOnlyBytes image, int at, int end)
    {
        while (at < end && (Read(image, at) & ExponentBits) != ExponentBits)
        {
            at += 4;
        }

        return at >= end;
    }

    /// <summary>The CRC-32 of the first <paramref name="length"/> bytes, as zlib computes it.</summary>
    public static int Checksum(ReadOnlyBytes image, int length)
    {
        uint crc = uint.MaxValue;
        for (int at = 0; at < length; at++)
        {
            crc ^= image[at];
            crc = (crc >> 4) ^ Remainder(crc & 15);
            crc = (crc >> 4) ^ Remainder(crc & 15);
        }

        return (int)~crc;
    }

    // A switch, since on nanoFramework a table would take RAM and a static initialiser.
    private static uint Remainder(uint nibble) =>
        nibble switch
        {
            0 => 0x00000000,
            1 => 0x1DB71064,
            2 => 0x3B6E20C8,
            3 => 0x26D930AC,
            4 => 0x76DC4190,
            5 => 0x6B6B51F4,
            6 => 0x4DB26158,
            7 => 0x5005713C,
            8 => 0xEDB88320,
            9 => 0xF00F9344,
            10 => 0xD6D6A3E8,
            11 => 0xCB61B38C,
            12 => 0x9B64C2B0,
            13 => 0x86D3D2D4,
            14 => 0xA00AE278,
            _ => 0xBDBDF21C,
        };
}
