using StbImageWriteSharp;

namespace EmbeddedQrpnn.Tool.Pictures;

/// <summary>Reads a picture by its content, within the limits, and writes PNG.</summary>
internal static class PictureFile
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
        PictureDecoder decoder = PictureDecoder.For(file)
            ?? throw new UserError($"{path}: this is not a {Kinds} picture. Convert it to one of those.");
        try
        {
            (long width, long height) = decoder.ReadSize();
            CheckSize(path, width, height, willResize);
            return
                decoder.CompressesWell
                || width * height <= Math.Max(LargestUnquestioned, MostPixelsPerByte * file.Length)
                ? decoder.Decode()
                : throw new InvalidDataException($"it is too small for {width}x{height} pixels");
        }
        catch (Exception error) when (error is not (UserError or TypeInitializationException or DllNotFoundException))
        {
            // ImageMagick's messages go on with a file name, which is empty here, and a place in its source.
            string cause = error.Message.Split([" `", " @ "], StringSplitOptions.None)[0].TrimEnd('.');
            throw new UserError(
                $"{path}: the picture is damaged or of an unsupported kind ({cause}). Save it again as PNG."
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
                $"{path}: the picture is {width}x{height}. A pattern holds from 1 to {Limits.Neurons:N0} pixels, and "
                    + $"--size WxH shrinks pictures of up to {LargestToResize:N0}."
            );
        }
    }

    public static void WritePng(Picture picture, Stream stream) =>
        new ImageWriter().WritePng(
            picture.Alpha is null ? picture.Rgb : picture.Bytes(PixelFormat.Rgba32),
            picture.Width,
            picture.Height,
            picture.Alpha is null ? ColorComponents.RedGreenBlue : ColorComponents.RedGreenBlueAlpha,
            stream
        );
}
