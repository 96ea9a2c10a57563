using StbImageSharp;

namespace EmbeddedQrpnn.Tool.Pictures;

/// <summary>Decodes PNG, JPEG and BMP with stb_image, which has no native part.</summary>
internal sealed class StbDecoder(byte[] file, PictureFormat format) : PictureDecoder
{
    private const int DeepBits = 16;

    public override PictureHeader ReadHeader()
    {
        using var stream = new MemoryStream(file);
        return ImageInfo.FromStream(stream) is ImageInfo header
            ? new(header.Width, Math.Abs(header.Height), header.BitsPerChannel >= DeepBits)
            : throw new InvalidDataException("its header is invalid or claims an impossible size");
    }

    public override Picture Decode(int? leastSide)
    {
        // The decoder would make up the rest.
        if (IsCutShort())
        {
            throw new InvalidDataException("it is cut short");
        }

        var decoded = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
        if (format == PictureFormat.Png && PictureTags.PngChunk(file, "CgBI"u8) != null)
        {
            UndoApplesLayout(decoded.Data);
        }

        var stored = new Frame(decoded.Data, decoded.Width, decoded.Height, PixelFormat.Rgba32);
        FrameOrientation orientation = PictureTags.Orientation(file, format);
        return orientation switch
        {
            FrameOrientation.Normal => Picture.From(decoded.Width, decoded.Height, decoded.Data, PixelFormat.Rgba32),
            >= FrameOrientation.Transpose => Picture.Of(stored.Oriented(orientation), decoded.Height, decoded.Width),
            _ => Picture.Of(stored.Oriented(orientation), decoded.Width, decoded.Height),
        };
    }

    /// <summary>Xcode's PNGs have blue first, and their colours multiplied by their opacity.</summary>
    private static void UndoApplesLayout(byte[] pixels)
    {
        for (int at = 0; at < pixels.Length; at += 4)
        {
            int opacity = Math.Max(1, (int)pixels[at + 3]);
            byte Whole(int level) => (byte)Math.Min(byte.MaxValue, ((level * byte.MaxValue) + (opacity / 2)) / opacity);
            (pixels[at], pixels[at + 1], pixels[at + 2]) = (
                Whole(pixels[at + 2]),
                Whole(pixels[at + 1]),
                Whole(pixels[at])
            );
        }
    }

    private bool IsCutShort()
    {
        const int BmpSizeAt = 2;
        ReadOnlySpan<byte> bytes = file,
            endOfImage = [0xFF, 0xD9];
        return format switch
        {
            PictureFormat.Jpeg => bytes.LastIndexOf(endOfImage) < PictureTags.JpegScanStart(file),
            PictureFormat.Bmp => System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(bytes[BmpSizeAt..])
                > file.Length,
            _ => false,
        };
    }
}
