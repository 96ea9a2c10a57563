using EmbeddedQrpnn;
using StbImageSharp;

namespace ImageRecall;

internal static class ImageFiles
{
    public static Frame ReadFrame(string path)
    {
        ImageResult image = Read(path);
        return new(image.Data, image.Width, image.Height, PixelFormat.Rgba32);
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
