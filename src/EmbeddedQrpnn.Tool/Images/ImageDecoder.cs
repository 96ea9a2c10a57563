using System.Buffers.Binary;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Pbm;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Tiff;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.Metadata;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;
using Stb = StbImageSharp;

namespace EmbeddedQrpnn.Tool.Images;

/// <summary>
/// Decodes an image's first frame, upright, with ImageSharp. A PNG's pixels come from stb_image, since ImageSharp 2.1
/// never returns from some tiny interlaced files, and fails on very short chunks of data.
/// </summary>
internal static class ImageDecoder
{
    private static readonly Configuration Formats = CreateFormats();

    public static IImageFormat? Detect(byte[] file) => file.Length > 0 ? Image.DetectFormat(Formats, file) : null;

    public static Size ReadSize(byte[] file, IImageFormat format)
    {
        if (format is not PngFormat)
        {
            return Image.Identify(Formats, file, out _).Size();
        }

        using var stream = new MemoryStream(file);
        return Stb.ImageInfo.FromStream(stream) is Stb.ImageInfo header
            ? new(header.Width, header.Height)
            : throw new InvalidDataException("its header is invalid or claims an impossible size");
    }

    public static Picture Decode(byte[] file, IImageFormat format)
    {
        using Image<Rgba32> image = format is PngFormat ? LoadPng(file) : Image.Load<Rgba32>(Formats, file);
        if (format is GifFormat)
        {
            ClearAround(FirstFrameOfGif(file), image);
        }

        // A TIFF has its tags on each frame.
        image.Metadata.ExifProfile ??= image.Frames.RootFrame.Metadata.ExifProfile;
        image.Mutate(Formats, steps => steps.AutoOrient());
        byte[] pixels = new byte[4 * image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return Picture.From(image.Width, image.Height, pixels, PixelFormat.Rgba32);
    }

    private static Configuration CreateFormats()
    {
        var formats = new Configuration(
            new PngConfigurationModule(),
            new JpegConfigurationModule(),
            new BmpConfigurationModule(),
            new GifConfigurationModule(),
            new WebpConfigurationModule(),
            new TiffConfigurationModule(),
            new PbmConfigurationModule()
        );
        formats.ImageFormatsManager.SetDecoder(
            GifFormat.Instance,
            new GifDecoder { DecodingMode = FrameDecodingMode.First }
        );
        formats.ImageFormatsManager.SetDecoder(
            TiffFormat.Instance,
            new TiffDecoder { DecodingMode = FrameDecodingMode.First }
        );
        return formats;
    }

    private static Image<Rgba32> LoadPng(byte[] file)
    {
        var png = Stb.ImageResult.FromMemory(file, Stb.ColorComponents.RedGreenBlueAlpha);
        var image = Image.LoadPixelData<Rgba32>(Formats, png.Data, png.Width, png.Height);
        if (file.AsSpan().IndexOf("eXIf"u8) >= 0)
        {
            image.Metadata.ExifProfile = Image.Identify(Formats, file, out _).Metadata.ExifProfile;
        }

        return image;
    }

    /// <summary>The frame's descriptor follows the palette and any extensions.</summary>
    private static Rectangle FirstFrameOfGif(byte[] file)
    {
        const int FlagsAt = 10,
            PaletteAt = 13,
            HasPalette = 0x80,
            PaletteSizeBits = 7;
        int flags = file[FlagsAt];
        int at = PaletteAt + ((flags & HasPalette) != 0 ? 3 * (2 << (flags & PaletteSizeBits)) : 0);
        for (; file[at] != ','; at++)
        {
            // An extension is a mark, a label, and blocks that each start with their length.
            bool isExtension = file[at] == '!';
            for (at += isExtension ? 2 : 0; isExtension && file[at] != 0; )
            {
                at += 1 + file[at];
            }
        }

        int Word(int index) => BinaryPrimitives.ReadUInt16LittleEndian(file.AsSpan(at + 1 + (2 * index)));
        return new(Word(0), Word(1), Word(2), Word(3));
    }

    /// <summary>Viewers show nothing where a GIF's frame does not reach. ImageSharp paints that black.</summary>
    private static void ClearAround(Rectangle frame, Image<Rgba32> image)
    {
        for (int y = 0; y < image.Height; y++)
        {
            for (int x = 0; x < image.Width; x++)
            {
                image[x, y] = frame.Contains(x, y) ? image[x, y] : default;
            }
        }
    }
}
