using System;

namespace EmbeddedQrpnn.Pictures;

/// <summary>Reads and writes one pixel of any format. A pixel is passed around as 0xAARRGGBB.</summary>
internal static class Pixels
{
    public const int Full = 255,
        Opaque = Full << 24,
        White = 0xFFFFFF;

    /// <summary>Each channel's part in the luma of ITU-R BT.601, in 256ths.</summary>
    public const int RedLuma = 77,
        GreenLuma = 150,
        BlueLuma = 29;

    public static int Size(PixelFormat format) =>
        format switch
        {
            PixelFormat.Gray8 => 1,
            PixelFormat.Rgb565 or PixelFormat.Rgb565BigEndian or PixelFormat.Yuyv or PixelFormat.Uyvy => 2,
            PixelFormat.Rgb24 or PixelFormat.Bgr24 => 3,
            PixelFormat.Rgba32 or PixelFormat.Bgra32 or PixelFormat.Rgbx32 or PixelFormat.Bgrx32 => 4,
            _ => throw new ArgumentException("This is not one of PixelFormat's values.", nameof(format)),
        };

    public static bool HasOpacity(PixelFormat format) => format is PixelFormat.Rgba32 or PixelFormat.Bgra32;

    /// <summary>Whether each two pixels share their colour.</summary>
    public static bool HasPairs(PixelFormat format) => format is PixelFormat.Yuyv or PixelFormat.Uyvy;

    public static void RequireWholePairs(PixelFormat format, int width)
    {
        if (HasPairs(format) && width % 2 != 0)
        {
            throw new ArgumentException(
                "Yuyv and Uyvy hold pixels in pairs, so the width must be even. A crop's may be odd.",
                nameof(format)
            );
        }
    }

    /// <summary>In a format of three or four bytes, the place of red. Blue is at the other end of the three.</summary>
    public static int RedAt(PixelFormat format) =>
        format is PixelFormat.Rgb24 or PixelFormat.Rgba32 or PixelFormat.Rgbx32 ? 0 : 2;

    public static int Alpha(int pixel) => (pixel >> 24) & Full;

    public static int Red(int pixel) => (pixel >> 16) & Full;

    public static int Green(int pixel) => (pixel >> 8) & Full;

    public static int Blue(int pixel) => pixel & Full;

    /// <summary>In 256ths of a level.</summary>
    public static int FineLuma(int pixel) =>
        (RedLuma * ((pixel >> 16) & Full)) + (GreenLuma * ((pixel >> 8) & Full)) + (BlueLuma * (pixel & Full));

    public static int Luma(int pixel) => (FineLuma(pixel) + 128) >> 8;

    public static int Of(int alpha, int red, int green, int blue) => (alpha << 24) | (red << 16) | (green << 8) | blue;

    /// <summary>The line is where the pixel's row starts, which matters where pixels come in pairs.</summary>
    public static int Read(ReadOnlyBytes bytes, int at, PixelFormat format, int line = 0) =>
        format switch
        {
            PixelFormat.Rgb24 or PixelFormat.Rgbx32 => Of(Full, bytes[at], bytes[at + 1], bytes[at + 2]),
            PixelFormat.Bgr24 or PixelFormat.Bgrx32 => Of(Full, bytes[at + 2], bytes[at + 1], bytes[at]),
            PixelFormat.Rgba32 => Of(bytes[at + 3], bytes[at], bytes[at + 1], bytes[at + 2]),
            PixelFormat.Bgra32 => Of(bytes[at + 3], bytes[at + 2], bytes[at + 1], bytes[at]),
            PixelFormat.Rgb565 => From565(bytes[at] | (bytes[at + 1] << 8)),
            PixelFormat.Rgb565BigEndian => From565((bytes[at] << 8) | bytes[at + 1]),
            PixelFormat.Gray8 => Of(Full, bytes[at], bytes[at], bytes[at]),
            _ => Yuv.Read(bytes, at, format, line),
        };

    public static void Write(int pixel, Bytes bytes, int at, PixelFormat format)
    {
        int size = Size(format);
        if (size == 1)
        {
            bytes[at] = (byte)Luma(pixel);
            return;
        }

        if (HasPairs(format))
        {
            Yuv.Write(pixel, bytes, at, format);
            return;
        }

        if (size == 2)
        {
            int word = ((Red(pixel) >> 3) << 11) | ((Green(pixel) >> 2) << 5) | (Blue(pixel) >> 3);
            int low = format == PixelFormat.Rgb565 ? 0 : 1;
            bytes[at + low] = (byte)word;
            bytes[at + 1 - low] = (byte)(word >> 8);
            return;
        }

        int red = RedAt(format);
        bytes[at + red] = (byte)Red(pixel);
        bytes[at + 1] = (byte)Green(pixel);
        bytes[at + 2 - red] = (byte)Blue(pixel);
        if (size == 4)
        {
            bytes[at + 3] = (byte)Alpha(pixel);
        }
    }

    /// <summary>The colour that a pixel shows over a background, as 0xRRGGBB.</summary>
    public static int Over(int pixel, int background)
    {
        int alpha = Alpha(pixel);
        return alpha == Full
            ? pixel & White
            : Of(
                0,
                Mix(Red(pixel), Red(background), alpha),
                Mix(Green(pixel), Green(background), alpha),
                Mix(Blue(pixel), Blue(background), alpha)
            );
    }

    private static int Mix(int front, int back, int alpha) =>
        ((front * alpha) + (back * (Full - alpha)) + (Full / 2)) / Full;

    /// <summary>Each channel's high bits are repeated below it, so that its largest value becomes 255.</summary>
    private static int From565(int word)
    {
        int red = word >> 11,
            green = (word >> 5) & 63,
            blue = word & 31;
        return Of(Full, (red << 3) | (red >> 2), (green << 2) | (green >> 4), (blue << 3) | (blue >> 2));
    }
}
