using System.Buffers.Binary;
using ImageMagick;

namespace EmbeddedQrpnn.Tool.Pictures;

/// <summary>Finds what a PNG or a JPEG holds beside its pixels. It needs no native code.</summary>
internal static class PictureTags
{
    private const int PngSignatureBytes = 8,
        JpegMarkerBytes = 2;
    private const byte ApplicationOne = 0xE1,
        StartOfScan = 0xDA;

    private static ReadOnlySpan<byte> ExifMark => "Exif\0\0"u8;

    public static FrameOrientation Orientation(byte[] file, PictureFormat format)
    {
        byte[]? exif = format switch
        {
            PictureFormat.Png => PngChunk(file, "eXIf"u8) is byte[] tags ? [.. ExifMark, .. tags] : null,
            PictureFormat.Jpeg => JpegSegments(file)
                .Where(segment => segment.Marker == ApplicationOne)
                .Select(segment => file[segment.Data])
                .FirstOrDefault(data => data.AsSpan().StartsWith(ExifMark)),
            _ => null,
        };
        var tag = (FrameOrientation)(
            exif is null ? 0 : new ExifProfile(exif).GetValue(ExifTag.Orientation)?.Value ?? 0
        );
        return Enum.IsDefined(tag) ? tag : FrameOrientation.Normal;
    }

    /// <summary>The data of the first chunk of a type, or null. A chunk is a length, a type, data and a checksum.</summary>
    public static byte[]? PngChunk(byte[] file, ReadOnlySpan<byte> type)
    {
        const int TypeAt = 4,
            DataAt = 8,
            Overhead = 12;
        ReadOnlySpan<byte> rest = file.AsSpan(Math.Min(PngSignatureBytes, file.Length));
        while (rest.Length >= Overhead && BinaryPrimitives.ReadUInt32BigEndian(rest) <= rest.Length - Overhead)
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(rest);
            if (rest[TypeAt..].StartsWith(type))
            {
                return rest.Slice(DataAt, length).ToArray();
            }

            rest = rest[(Overhead + length)..];
        }

        return null;
    }

    /// <summary>Where a JPEG's segments end, and with them any thumbnail.</summary>
    public static int JpegScanStart(byte[] file) => JpegSegments(file).LastOrDefault().Data.End.Value;

    /// <summary>Up to the first scan. A segment is 0xFF, its marker, and a length that counts itself.</summary>
    private static IEnumerable<(byte Marker, Range Data)> JpegSegments(byte[] file)
    {
        const int DataAt = 4;
        for (int at = JpegMarkerBytes; at + DataAt <= file.Length && file[at] == 0xFF && file[at + 1] != StartOfScan; )
        {
            int end = at + JpegMarkerBytes + BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(at + JpegMarkerBytes));
            if (end < at + DataAt || end > file.Length)
            {
                yield break;
            }

            yield return (file[at + 1], (at + DataAt)..end);
            at = end;
        }
    }
}
