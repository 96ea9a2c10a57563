using System.Buffers.Binary;

namespace EmbeddedQrpnn.Tool.Images;

/// <summary>
/// Checks that a file holds the pixels that its header claims. The decoder notices that for PNG; for the other formats
/// it makes up what is missing, which for a huge claim takes minutes.
/// </summary>
internal static class ImageExtent
{
    /// <summary>A GIF's canvas need not be covered by its frames, so its size is all there is to go by.</summary>
    private const int LargestGif = 1 << 22;

    public static bool IsWhole(ReadOnlySpan<byte> file, long width, long height) =>
        file switch
        {
            [0xFF, 0xD8, ..] => width * height <= 512L * file.Length && JpegEnds(file),
            [(byte)'B', (byte)'M', ..] => file.Length >= 30 && file.Length >= BmpLength(file, width, height),
            [(byte)'G', ..] => width * height <= LargestGif && file.TrimEnd((byte)0).EndsWith("\0;"u8),
            _ => true,
        };

    /// <summary>
    /// Skips the segments before the first scan, since one may hold a thumbnail with an end marker of its own.
    /// </summary>
    private static bool JpegEnds(ReadOnlySpan<byte> file)
    {
        for (file = file[2..]; file is [0xFF, not 0xDA, _, _, ..]; )
        {
            file = file[
                Math.Min(file.Length, file[1] == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(file[2..]))..
            ];
        }

        return file.IndexOf([(byte)0xFF, (byte)0xD9]) >= 0;
    }

    private static long BmpLength(ReadOnlySpan<byte> file, long width, long height)
    {
        bool oldHeader = file[14] == 12;
        long rowBits = width * BinaryPrimitives.ReadUInt16LittleEndian(file[(oldHeader ? 24 : 28)..]);
        return BinaryPrimitives.ReadUInt32LittleEndian(file[10..])
            + ((rowBits + 31) / 32 * 4 * (height - 1))
            + (rowBits / 8);
    }
}
