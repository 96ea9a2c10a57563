using System;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Counts the bits in which runs of bytes differ.</summary>
internal static class Hamming
{
    public static int Distance(byte[] rows, int rowAt, byte[] cue, int at, int end)
    {
        int count = 0;
        for (; at + 4 <= end; at += 4)
        {
            count += Ones(BitConverter.ToInt32(rows, rowAt + at) ^ BitConverter.ToInt32(cue, at));
        }

        for (; at < end; at++)
        {
            count += Ones(rows[rowAt + at] ^ cue[at]);
        }

        return count;
    }

    /// <summary>Adds neighbouring bits, then pairs, then nibbles, and gathers the bytes' sums.</summary>
    public static int Ones(int bits)
    {
        bits = (bits & 0x55555555) + ((bits >> 1) & 0x55555555);
        bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
        bits = (bits + (bits >> 4)) & 0x0F0F0F0F;
        bits += bits >> 8;
        return (bits + (bits >> 16)) & 0x3F;
    }
}
