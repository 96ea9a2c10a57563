using ImageMagick;
using ImageMagick.Formats;

namespace EmbeddedQrpnn.Tool.Pictures;

/// <summary>Decodes with ImageMagick, which is always told the format and so runs no other decoder.</summary>
internal sealed class MagickDecoder(byte[] file, PictureFormat format) : PictureDecoder
{
    private const int DeepBits = 16;

    private static readonly Lazy<bool> HasNativePart = new(() =>
    {
        try
        {
            new MagickImage().Dispose();
            return true;
        }
        catch (Exception error)
            when (error is TypeInitializationException or DllNotFoundException or NotSupportedException)
        {
            return false;
        }
    });

    /// <summary>False on an Intel Mac and on 32-bit Arm.</summary>
    public static bool IsAvailable => HasNativePart.Value;

    public override PictureHeader ReadHeader()
    {
        using var image = new MagickImage();
        image.Ping(file, Settings());
        (long width, long height) = IsOnCanvas(image)
            ? (Math.Max(image.Width, image.Page.Width), Math.Max(image.Height, image.Page.Height))
            : (image.Width, image.Height);
        return new(width, height, image.Depth >= DeepBits);
    }

    public override Picture Decode(int? leastSide)
    {
        using MagickImage image = ReadWhole(leastSide);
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
        (PixelMapping mapping, PixelFormat layout) = image.HasAlpha
            ? (PixelMapping.RGBA, PixelFormat.Rgba32)
            : (PixelMapping.RGB, PixelFormat.Rgb24);
        return Picture.From((int)image.Width, (int)image.Height, pixels.ToByteArray(mapping)!, layout);
    }

    private bool IsOnCanvas(MagickImage frame) =>
        format is PictureFormat.Gif or PictureFormat.WebP
        && (frame.Page.Width > frame.Width || frame.Page.Height > frame.Height);

    private MagickReadSettings Settings() =>
        new(new BmpReadDefines { IgnoreFileSize = true })
        {
            Format = Enum.Parse<MagickFormat>($"{format}"),
            FrameIndex = 0,
            FrameCount = 1,
        };

    /// <summary>For a JPEG that is cut short, the decoder makes up the rest and only warns.</summary>
    private MagickImage ReadWhole(int? leastSide)
    {
        MagickReadSettings settings = Settings();
        if (leastSide is int side)
        {
            settings.SetDefines(new JpegReadDefines { Size = new MagickGeometry((uint)side) });
        }

        bool cutShort = false;
        var image = new MagickImage();
        image.Warning += (_, warning) =>
            cutShort |= warning.Exception.ToString().Contains("premature end", StringComparison.OrdinalIgnoreCase);
        image.Read(file, settings);
        return cutShort ? throw new InvalidDataException("it is cut short") : image;
    }
}
