using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Pictures;
using ImageMagick;

namespace EmbeddedQrpnn.Tests.Formats;

/// <summary>Pictures that are deep or large, and machines that lack memory or ImageMagick.</summary>
public class DecoderTests : Workspace
{
    [Theory]
    [InlineData("pictures/ten-bit.png", true)]
    [InlineData("pictures/deep-grey.png", true)]
    [InlineData("images/deep.ppm", false)]
    public void A_deep_picture_that_uses_only_its_low_bits_gets_a_warning(string name, bool warns) =>
        Assert.Equal(warns, Try("train -o ~m.qrpnn", Repository.Fixture(name)).Messages.Contains("depth of 16 bits"));

    [Fact]
    public void So_does_one_that_ImageMagick_reads()
    {
        File.WriteAllText(At("a.pgm"), "P2 2 1 65535 4095 1000");
        Assert.Contains("multiply by", Try("train ~a.pgm -o ~m.qrpnn").Messages);
    }

    [Fact]
    public void A_blank_4K_GIF_is_read()
    {
        using (var image = new MagickImage(MagickColors.Red, 3840, 2160))
        {
            image.Write(At("a.gif"));
        }

        Assert.Equal([255, 0, 0], PictureFile.Read(At("a.gif"), willResize: true).Rgb[^3..]);
    }

    [Fact]
    public void A_large_JPEG_is_shrunk_as_it_is_decoded()
    {
        using (var image = new MagickImage(MagickColors.Gray, 4800, 3600))
        {
            image.Write(At("a.jpg"));
        }

        Picture shrunk = PictureFile.Read(At("a.jpg"), willResize: true, shrunkSide: 32).Picture;
        Assert.InRange(shrunk.Height, 450, 900);
        Assert.Equal(4 * shrunk.Height, 3 * shrunk.Width);
    }

    [Theory]
    [InlineData("orientation-1.jpg")]
    [InlineData("orientation-2.jpg")]
    [InlineData("orientation-5.jpg")]
    [InlineData("orientation-6.jpg")]
    [InlineData("orientation-8.jpg")]
    [InlineData("progressive.jpg")]
    [InlineData("plain.bmp")]
    public void Both_decoders_give_the_same_picture(string name)
    {
        const int JpegRounding = 4;
        byte[] file = File.ReadAllBytes(Repository.Fixture("images/" + name));
        PictureFormat format = PictureDecoder.FormatOf(file)!.Value;
        Picture expected = new MagickDecoder(file, format).Decode(null),
            found = new StbDecoder(file, format).Decode(null);

        Assert.Equal((expected.Width, expected.Height), (found.Width, found.Height));
        Assert.Equal(expected.Rgb, found.Rgb, (a, b) => Math.Abs(a - b) <= JpegRounding);
        Assert.Throws<InvalidDataException>(() => new StbDecoder(file[..^20], format).Decode(null));
    }

    [Fact]
    public void Without_ImageMagick_a_JPEG_is_read_and_a_WebP_refused()
    {
        string tool = CopyToolWithoutNativeParts();
        Assert.Contains("1 memory", RunAlone(tool, "images/progressive.jpg"));
        Assert.Matches(@"^error: [^\n]*only PNG, JPEG and BMP[^\n]*\n$", RunAlone(tool, "images/lossless.webp"));
    }

    [Fact]
    public void A_picture_that_does_not_fit_in_memory_is_not_called_damaged() =>
        Assert.Contains(
            "not enough memory",
            RunAlone(typeof(Cli).Assembly.Location, "pictures/large.png", heapLimit: "0x8000000")
        );

    private string CopyToolWithoutNativeParts()
    {
        foreach (
            string file in Directory
                .GetFiles(AppContext.BaseDirectory)
                .Where(file => Path.GetExtension(file) is ".dll" or ".json")
        )
        {
            File.Copy(file, At("tool/" + Path.GetFileName(file)));
        }

        return At("tool/EmbeddedQrpnn.Tool.dll");
    }

    /// <summary>Trains in a process of its own, and returns all that it prints.</summary>
    private string RunAlone(string tool, string fixture, string? heapLimit = null)
    {
        ToolRun run = Programs.Try(
            At("."),
            new() { ["DOTNET_GCHeapHardLimit"] = heapLimit },
            [Programs.Dotnet, tool, "train", Repository.Fixture(fixture), "--size", "8x8", "-o", At("m.qrpnn")]
        );
        return run.Messages + run.Output;
    }
}
