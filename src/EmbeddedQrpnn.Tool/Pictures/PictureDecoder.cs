using ImageMagick;
using ImageMagick.Formats;
using StbImageSharp;

namespace EmbeddedQrpnn.Tool.Pictures;

/// <summary>
/// Decodes a picture's first frame, upright, with ImageMagick. A PNG without an orientation tag goes to stb_image, which
/// starts sooner and keeps the high byte of 16, as the models of earlier releases have it.
/// </summary>
internal sealed class PictureDecoder(byte[] file, MagickFormat format)
{
    /// <summary>Whether its format can hold thousands of pixels in a byte.</summary>
    public bool CompressesWell => format is MagickFormat.Png or MagickFormat.WebP or MagickFormat.Tiff;

    private bool IsPlainPng { get; } = format == MagickFormat.Png && file.AsSpan().IndexOf("eXIf"u8) < 0;

    /// <summary>
    /// Null for any other format. ImageMagick is always told the format, so it runs no other decoder.
    /// </summary>
    public static PictureDecoder? For(byte[] file) =>
        System.Text.Encoding.Latin1.GetString(file, 0, Math.Min(file.Length, 12)) switch
        {
            ['\x89', 'P', 'N', 'G', ..] => new(file, MagickFormat.Png),
            ['\xFF', '\xD8', ..] => new(file, MagickFormat.Jpeg),
            ['B', 'M', ..] => new(file, MagickFormat.Bmp),
            ['G', 'I', 'F', ..] => new(file, MagickFormat.Gif),
            ['R', 'I', 'F', 'F', _, _, _, _, 'W', 'E', 'B', 'P'] => new(file, MagickFormat.WebP),
            ['I', 'I', '*', ..] or ['M', 'M', '\0', '*', ..] => new(file, MagickFormat.Tiff),
            ['P', >= '1' and <= '6', ..] => new(file, MagickFormat.Pnm),
            _ => null,
        };

    /// <summary>From the header alone.</summary>
    public (long Width, long Height) ReadSize()
    {
        if (IsPlainPng)
        {
            using var stream = new MemoryStream(file);
            return ImageInfo.FromStream(stream) is ImageInfo header
                ? (header.Width, header.Height)
                : throw new InvalidDataException("its header is invalid or claims an impossible size");
        }

        using var image = new MagickImage();
        image.Ping(file, Settings());
        return IsOnCanvas(image)
            ? (Math.Max(image.Width, image.Page.Width), Math.Max(image.Height, image.Page.Height))
            : (image.Width, image.Height);
    }

    public Picture Decode()
    {
        if (IsPlainPng)
        {
            var png = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
            return Picture.From(png.Width, png.Height, png.Data, PixelFormat.Rgba32);
        }

        using MagickImage image = ReadWhole();
        if (IsOnCanvas(image))
        {
            // Viewers show nothing where the frame does not reach.
            image.HasAlpha = true;
            image.BackgroundColor = MagickColors.Transparent;
            image.Extent(-image.Page.X, -image.Page.Y, image.Page.Width, image.Page.Height);
        }

        image.AutoOrient();
        image.ColorSpace = ColorSpace.sRGB;
        using IPixelCollection<byte> pixels = image.GetPixels();
        return Picture.From(
            (int)image.Width,
            (int)image.Height,
            pixels.ToByteArray(PixelMapping.RGBA)!,
            PixelFormat.Rgba32
        );
    }

    private bool IsOnCanvas(MagickImage frame) =>
        format is MagickFormat.Gif or MagickFormat.WebP
        && (frame.Page.Width > frame.Width || frame.Page.Height > frame.Height);

    private MagickReadSettings Settings() =>
        new(new BmpReadDefines { IgnoreFileSize = true })
        {
            Format = format,
            FrameIndex = 0,
            FrameCount = 1,
        };

    /// <summary>For a JPEG that is cut short, the decoder makes up the rest and only warns.</summary>
    private MagickImage ReadWhole()
    {
        bool cutShort = false;
        var image = new MagickImage();
        image.Warning += (_, warning) =>
            cutShort |= warning.Exception.ToString().Contains("premature end", StringComparison.OrdinalIgnoreCase);
        image.Read(file, Settings());
        return cutShort ? throw new InvalidDataException("it is cut short") : image;
    }
}
