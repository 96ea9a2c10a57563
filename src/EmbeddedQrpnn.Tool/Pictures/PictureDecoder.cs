namespace EmbeddedQrpnn.Tool.Pictures;

internal enum PictureFormat
{
    Png,
    Jpeg,
    Bmp,
    Gif,
    WebP,
    Tiff,
    Pnm,
}

/// <summary>What a header says. A deep picture has 16 bits or more to a value.</summary>
internal readonly record struct PictureHeader(long Width, long Height, bool IsDeep)
{
    public long Pixels => Width * Height;
}

/// <summary>Decodes a picture's first frame, upright. Colour profiles and gamma are ignored.</summary>
internal abstract class PictureDecoder
{
    /// <summary>By the first bytes; null for any other format.</summary>
    public static PictureFormat? FormatOf(byte[] file) =>
        System.Text.Encoding.Latin1.GetString(file, 0, Math.Min(file.Length, 12)) switch
        {
            ['\x89', 'P', 'N', 'G', ..] => PictureFormat.Png,
            ['\xFF', '\xD8', ..] => PictureFormat.Jpeg,
            ['B', 'M', ..] => PictureFormat.Bmp,
            ['G', 'I', 'F', ..] => PictureFormat.Gif,
            ['R', 'I', 'F', 'F', _, _, _, _, 'W', 'E', 'B', 'P'] => PictureFormat.WebP,
            ['I', 'I', '*', ..] or ['M', 'M', '\0', '*', ..] => PictureFormat.Tiff,
            ['P', >= '1' and <= '6', ..] => PictureFormat.Pnm,
            _ => null,
        };

    /// <summary>
    /// A PNG goes to stb_image, which starts sooner and keeps the high byte of 16, as stored models have it.
    /// Null if only ImageMagick reads the format, and this machine lacks it.
    /// </summary>
    public static PictureDecoder? For(byte[] file, PictureFormat format) =>
        format != PictureFormat.Png && MagickDecoder.IsAvailable ? new MagickDecoder(file, format)
        : format is PictureFormat.Png or PictureFormat.Jpeg or PictureFormat.Bmp ? new StbDecoder(file, format)
        : null;

    public abstract PictureHeader ReadHeader();

    /// <param name="leastSide">If given, the decoder may shrink the picture until a side is this long.</param>
    public abstract Picture Decode(int? leastSide);
}
