using MetadataExtractor;
using MetadataExtractor.Formats.Exif;
using MetadataExtractor.Formats.Jpeg;
using StbImageSharp;

namespace EmbeddedQrpnn.Tool.Images;

/// <summary>Reads PNG, JPEG, BMP and GIF by their content, and writes PNG.</summary>
internal static class ImageFile
{
    /// <summary>The most pixels to decode in order to shrink them: a large camera's.</summary>
    private const long LargestToResize = 1 << 26;

    public static Picture Read(string path, bool willResize)
    {
        using FileStream stream = File.OpenRead(path);
        byte[] signature = new byte[4];
        stream.ReadAtLeast(signature, signature.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        bool jpeg = signature is [0xFF, 0xD8, ..];
        if (
            !jpeg
            && signature
                is not (
                    [0x89, (byte)'P', (byte)'N', (byte)'G']
                    or [(byte)'B', (byte)'M', ..]
                    or [(byte)'G', (byte)'I', (byte)'F', _]
                )
        )
        {
            throw new UserError($"{path}: this is not a PNG, JPEG, BMP or GIF image. Convert it to one of those.");
        }

        try
        {
            ImageInfo header = ImageInfo.FromStream(stream)
                ?? throw new InvalidOperationException("its header is invalid or claims an impossible size");
            CheckSize(path, header.Width, Math.Abs((long)header.Height), willResize);
            byte[] bytes = File.ReadAllBytes(path);
            ImageResult image = ImageExtent.IsWhole(bytes, header.Width, Math.Abs(header.Height))
                ? ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlueAlpha)
                : throw new InvalidOperationException(
                    $"it is cut short, or too small for {header.Width}x{Math.Abs(header.Height)} pixels"
                );
            return Picture
                .FromChannels(image.Width, image.Height, image.Data, 4)
                .Upright(jpeg ? Orientation(stream) : 1);
        }
        catch (Exception error)
            when (error
                    is InvalidOperationException
                        or ArgumentException
                        or IndexOutOfRangeException
                        or OverflowException
            )
        {
            throw new UserError(
                $"{path}: the image is damaged or of an unsupported kind ({error.Message}). Save it again as PNG."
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

    public static void WritePng(Picture picture, Stream stream) =>
        new StbImageWriteSharp.ImageWriter().WritePng(
            picture.Alpha is null ? picture.Rgb : picture.Bytes(PixelFormat.Rgba32),
            picture.Width,
            picture.Height,
            picture.Alpha is null
                ? StbImageWriteSharp.ColorComponents.RedGreenBlue
                : StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha,
            stream
        );

    /// <summary>Like a viewer, this shows the picture as stored if its metadata cannot be read.</summary>
    private static int Orientation(Stream stream)
    {
        try
        {
            stream.Position = 0;
            ExifIfd0Directory? exif = JpegMetadataReader
                .ReadMetadata(stream, [new ExifReader()])
                .OfType<ExifIfd0Directory>()
                .FirstOrDefault();
            return exif != null && exif.TryGetInt32(ExifDirectoryBase.TagOrientation, out int orientation)
                ? orientation
                : 1;
        }
        catch (Exception error) when (error is ImageProcessingException or IOException)
        {
            return 1;
        }
    }
}
