using StbImageWriteSharp;

namespace EmbeddedQrpnn.Tool.Pictures;

/// <summary>Reads a picture by its content, within the limits, and writes PNG.</summary>
internal static class PictureFile
{
    public const string Kinds = "PNG, JPEG, BMP, GIF, WebP, TIFF or PPM/PGM";

    /// <summary>The most pixels to decode in order to shrink them: a large camera's.</summary>
    private const long LargestToResize = 1 << 26;

    /// <summary>Above this many pixels, a file must be long enough to hold them.</summary>
    private const long LargestUnquestioned = 1 << 22;

    /// <summary>A GIF's first frame may cover little of its canvas, so one of twice a 4K screen is let through.</summary>
    private const long LargestUnquestionedGif = 1 << 24;

    /// <summary>A larger JPEG is shrunk as it is decoded, to no less than so many times the size that is wanted.</summary>
    private const long LargestDecodedWhole = 1 << 24;
    private const int Oversampling = 8,
        LeastDecodedSide = 512;

    /// <summary>A deep picture that stays below this level has 14 bits at most, and they lie at the low end.</summary>
    private const int FaintLevel = 64;

    public static Picture Read(string path, bool willResize) => Read(path, willResize, shrunkSide: null).Picture;

    /// <param name="path">The file.</param>
    /// <param name="willResize">Whether the picture may be larger than a pattern.</param>
    /// <param name="shrunkSide">The longer side that it will be shrunk to, if its own size is not needed.</param>
    /// <returns>The picture, and whether it has 16 bits and lost most of its levels in keeping the high 8.</returns>
    public static (Picture Picture, bool LostLevels) Read(string path, bool willResize, int? shrunkSide)
    {
        byte[] file = File.ReadAllBytes(path);
        PictureFormat format = PictureDecoder.FormatOf(file)
            ?? throw new UserError($"{path}: this is not a {Kinds} picture. Convert it to one of those.");
        PictureDecoder decoder = PictureDecoder.For(file, format)
            ?? throw new UserError(
                $"{path}: ImageMagick does not run on this machine, so only PNG, JPEG and BMP are read. Convert it to PNG."
            );
        try
        {
            PictureHeader header = decoder.ReadHeader();
            CheckSize(path, header.Width, header.Height, willResize);
            if (header.Pixels > MostPixels(format, file.Length))
            {
                throw new InvalidDataException($"it is too small for {header.Width}x{header.Height} pixels");
            }

            bool shrinks = shrunkSide != null && header.Pixels > LargestDecodedWhole;
            Picture picture = decoder.Decode(
                shrinks ? Math.Max(LeastDecodedSide, Oversampling * shrunkSide!.Value) : null
            );
            return (picture, header.IsDeep && picture.Rgb.Max() < FaintLevel);
        }
        catch (Exception error) when (IsOutOfMemory(error))
        {
            throw new UserError(
                $"{path}: there is not enough memory to decode the picture. Save a smaller copy, or free some memory."
            );
        }
        catch (Exception error) when (error is not UserError)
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

    /// <summary>What a file of this length may claim. A blank progressive JPEG packs a block into a bit.</summary>
    private static long MostPixels(PictureFormat format, long bytes) =>
        format switch
        {
            PictureFormat.Png or PictureFormat.WebP or PictureFormat.Tiff => long.MaxValue,
            PictureFormat.Gif => Math.Max(LargestUnquestionedGif, 4096 * bytes),
            _ => Math.Max(LargestUnquestioned, 512 * bytes),
        };

    private static bool IsOutOfMemory(Exception error) =>
        error
            is OutOfMemoryException
                or ImageMagick.MagickResourceLimitErrorException
                or ImageMagick.MagickCacheErrorException;
}
