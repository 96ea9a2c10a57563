using System.Numerics;
using EmbeddedQrpnn;
using StbImageSharp;

namespace ImageRecall;

internal static class ImageFiles
{
    /// <summary>
    /// Reads an image as a cue. One of another size is sampled at the model's, and transparent pixels become unknown
    /// neurons.
    /// </summary>
    public static void ReadCue(string path, Span<Quaternion> cue)
    {
        ImageResult image = Read(path);
        if ((image.Width, image.Height) != (Pictures.ImageWidth, Pictures.ImageHeight))
        {
            Console.Error.WriteLine(
                $"Resizing {image.Width}x{image.Height} to {Pictures.ImageWidth}x{Pictures.ImageHeight}."
            );
        }

        for (int pixel = 0; pixel < cue.Length; pixel++)
        {
            int x = (int)(((pixel % Pictures.ImageWidth) + 0.5) * image.Width / Pictures.ImageWidth);
            int y = (int)(((pixel / Pictures.ImageWidth) + 0.5) * image.Height / Pictures.ImageHeight);
            ReadOnlySpan<byte> rgba = image.Data.AsSpan(4 * ((y * image.Width) + x), 4);
            ColorEncoding.Encode(rgba[..3], cue.Slice(pixel, 1));
            cue[pixel] = rgba[3] < 128 ? Quaternion.Zero : cue[pixel];
        }
    }

    public static void WritePng(string path, byte[] rgb, int width, int height)
    {
        using var png = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WritePng(
            rgb,
            width,
            height,
            StbImageWriteSharp.ColorComponents.RedGreenBlue,
            png
        );
        string draft = path + ".tmp";
        File.WriteAllBytes(draft, png.ToArray());
        File.Move(draft, path, overwrite: true);
    }

    private static ImageResult Read(string path)
    {
        try
        {
            using var file = new MemoryStream(File.ReadAllBytes(path));
            bool reasonable =
                ImageInfo.FromStream(file) is ImageInfo header
                && Math.Abs((long)header.Width * header.Height) is > 0 and <= 1 << 24;
            file.Position = 0;
            return reasonable
                ? ImageResult.FromStream(file, ColorComponents.RedGreenBlueAlpha)
                : throw new InvalidOperationException("unknown format, or over 16 megapixels");
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidDataException(
                $"{path} cannot be read ({error.Message}). Give a PNG, JPEG, BMP or GIF image."
            );
        }
    }
}
