using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Tiff;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;

namespace EmbeddedQrpnn.Tool.Images;

/// <summary>Reads an image by its content, within the limits, and writes PNG.</summary>
internal static class ImageFile
{
    public const string Kinds = "PNG, JPEG, BMP, GIF, WebP, TIFF or PPM/PGM";

    /// <summary>The most pixels to decode in order to shrink them: a large camera's.</summary>
    private const long LargestToResize = 1 << 26;

    /// <summary>Above this size, a file of a format that compresses modestly needs a byte for so many pixels.</summary>
    private const long LargestUnquestioned = 1 << 22,
        MostPixelsPerByte = 512;

    public static Picture Read(string path, bool willResize)
    {
        byte[] file = File.ReadAllBytes(path);
        IImageFormat format = ImageDecoder.Detect(file)
            ?? throw new UserError($"{path}: this is not a {Kinds} image. Convert it to one of those.");
        try
        {
            Size size = ImageDecoder.ReadSize(file, format);
            CheckSize(path, size.Width, size.Height, willResize);
            CheckClaim(size, format, file.Length);
            return DecodeWhole(file, format);
        }
        catch (Exception error) when (error is not UserError)
        {
            // A decoder can fail in any way on a damaged file.
            throw new UserError(
                $"{path}: the image is damaged or of an unsupported kind ({error.Message.TrimEnd('.')}). "
                    + "Save it again as PNG."
            );
        }
    }

    public static void CheckSize(string path, long width, long height, bool willResize)
    {
        if (
            width < 1
            || height < 1
            || width > LargestToResize
            || height > LargestToResize
            || width * height > (willResize ? LargestToResize : Limits.Neurons)
        )
        {
            throw new UserError(
                $"{path}: the image is {width}x{height}. A pattern holds from 1 to {Limits.Neurons:N0} pixels, and "
                    + $"--size WxH shrinks images of up to {LargestToResize:N0}."
            );
        }
    }

    public static void WritePng(Picture picture, Stream stream)
    {
        using var image = Image.LoadPixelData<Rgba32>(picture.Bytes(PixelFormat.Rgba32), picture.Width, picture.Height);
        PngColorType channels = picture.Alpha is null ? PngColorType.Rgb : PngColorType.RgbWithAlpha;
        image.Save(stream, new PngEncoder { ColorType = channels, ChunkFilter = PngChunkFilter.ExcludeAll });
    }

    private static void CheckClaim(Size header, IImageFormat format, long bytes)
    {
        bool modest = format is not (PngFormat or WebpFormat or TiffFormat);
        if (modest && (long)header.Width * header.Height > Math.Max(LargestUnquestioned, MostPixelsPerByte * bytes))
        {
            throw new InvalidDataException($"it is too small for {header.Width}x{header.Height} pixels");
        }
    }

    /// <summary>
    /// Decoders make up what a short file lacks. A whole file, of any format, reads the same whatever follows it.
    /// </summary>
    private static Picture DecodeWhole(byte[] file, IImageFormat format)
    {
        const int FillerLines = 2048;
        byte[] filler = System.Text.Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("\n1", FillerLines)));
        Picture picture = ImageDecoder.Decode(file, format);
        Picture again = ImageDecoder.Decode([.. file, .. filler], format);
        return picture.Rgb.SequenceEqual(again.Rgb) && picture.Alpha.AsSpan().SequenceEqual(again.Alpha)
            ? picture
            : throw new InvalidDataException("it is cut short");
    }
}
