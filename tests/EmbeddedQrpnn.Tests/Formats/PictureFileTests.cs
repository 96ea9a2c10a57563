using System.Buffers.Binary;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Formats;

public class PictureFileTests : Workspace
{
    /// <summary>
    /// Each shows, when upright, red, green and blue over yellow, white and black, in blocks of 8 pixels.
    /// </summary>
    public static TheoryData<string> Saved =>
        [.. Directory.GetFiles(Repository.Fixture("images")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Saved))]
    public void Every_format_and_orientation_reads_upright(string name)
    {
        Picture picture = PictureFile.Read(Repository.Fixture("images/" + name), willResize: false);

        Assert.Equal((24, 16), (picture.Width, picture.Height));
        AssertNear(
            [255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0, 255, 255, 255, 0, 0, 0],
            [.. picture.Resized(3, 2).Rgb.Select(level => (double)level)],
            3
        );
    }

    [Theory]
    [InlineData("apple-cgbi.png")]
    [InlineData("exif-180.png")]
    [InlineData("gamma-with-exif.png")]
    [InlineData("gap-before-pixels.bmp")]
    [InlineData("os2-8bit.bmp")]
    [InlineData("rgb565-56-byte-header.bmp", true)]
    [InlineData("rle8.bmp")]
    [InlineData("small-first-frame.gif")]
    [InlineData("trailing-newline.gif")]
    public void An_unusual_file_reads_as_its_clean_copy(string name, bool widensChannels = false)
    {
        Picture read = PictureFile.Read(Repository.Fixture("pictures/" + name), willResize: false);
        Picture clean = PictureFile.Read(
            Repository.Fixture("pictures/" + Path.ChangeExtension(name, "clean.png")),
            willResize: false
        );

        // Viewers show what a GIF's frame leaves uncovered as transparent. The clean copy has the file's red there.
        Assert.Equal((clean.Width, clean.Height), (read.Width, read.Height));
        double[] Levels(Picture picture) => [.. picture.Over(0xFF0000).Rgb.Select(level => (double)level)];
        AssertNear(Levels(clean), Levels(read), tolerance: widensChannels ? 1 : 0);
    }

    [Theory]
    [InlineData("P2\n# grey\n3 1\n15\n0 5 15\n")]
    [InlineData("P2 3 1 255 0 85 255")]
    [InlineData("P5 3 1 300\n\0\0\0d\u0001,")]
    [InlineData("P5 3 1 3\n\0\u0001\u0003")]
    public void A_grey_map_is_scaled_by_its_own_white(string file)
    {
        File.WriteAllText(At("a.pgm"), file);
        Assert.Equal([0, 0, 0, 85, 85, 85, 255, 255, 255], PictureFile.Read(At("a.pgm"), willResize: false).Rgb);
    }

    [Fact]
    public void No_mutation_crashes_the_reader()
    {
        byte[][] originals = [.. Directory.GetFiles(Repository.Fixture("images")).Order().Select(File.ReadAllBytes)];
        var random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 600; trial++)
        {
            File.WriteAllBytes(At("a.png"), Mutate(random.Pick(originals), random));
            Exception? error = Record.Exception(() => read += Math.Sign(PictureFile.Read(At("a.png"), false).Width));
            Assert.True(error is null or EmbeddedQrpnn.Tool.UserError, error?.ToString());
        }

        Assert.InRange(read, 20, 500);
    }

    [Fact]
    public void Too_many_large_images_are_refused_at_the_first()
    {
        WritePng("in/00.png", Picture.Draw(1024, 1024, (_, _) => -1));
        for (int index = 1; index < 70; index++)
        {
            File.WriteAllText(At($"in/{index:D2}.png"), "never opened");
        }

        Assert.Matches("00.png: 70 patterns .* 1 GiB .*--size", Refused("train ~in -o ~m.qrpnn"));
        Assert.Contains("01.png: this is not", Refused("train ~in -o ~m.qrpnn --weights int8"));
    }

    [Fact]
    public void Transparent_pixels_are_white_in_a_memory_and_do_not_bleed()
    {
        var picture = Picture.FromChannels(2, 1, [9, 9, 9, 0, 10, 20, 30, 255], 4);

        Assert.Equal([255, 255, 255, 10, 20, 30], Picture.Decode(picture.Encode(ColorMapping.Centered), new(2, 1)).Rgb);
        Assert.Equal([10, 20, 30], picture.Resized(1, 1).Rgb);
    }

    [Theory]
    [InlineData(1025, "")]
    [InlineData(10_000, " --size 8x8")]
    [InlineData(2_000_000_000, " --size 8x8")]
    public void A_huge_image_is_refused_from_its_header(int side, string flags)
    {
        byte[] png = File.ReadAllBytes(Repository.Fixture("images/plain.png"));
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(16), side);
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(20), side);
        File.WriteAllBytes(At("a.png"), png);

        Assert.Matches("a.png: .*(1,048,576|impossible size)", Refused("train ~a.png -o ~a.qrpnn" + flags));
    }

    [Theory]
    [MemberData(nameof(Saved))]
    public void An_image_that_is_cut_short_is_refused(string name)
    {
        // The last bytes of these TIFF files are tags that no pixel depends on.
        int lost = name.EndsWith(".tiff", StringComparison.Ordinal) ? 200 : 20;
        File.WriteAllBytes(At(name), File.ReadAllBytes(Repository.Fixture("images/" + name))[..^lost]);
        Assert.Contains("damaged", Refused($"train ~{name} -o ~m.qrpnn"));
    }

    [Theory]
    [InlineData("plain.bmp", new byte[] { 24, 0, 0, 0, 16, 0, 0, 0 }, new byte[] { 0, 30, 0, 0, 0, 30, 0, 0 })]
    [InlineData("plain.gif", new byte[] { 24, 0, 16, 0 }, new byte[] { 0, 30, 0, 30 })]
    [InlineData("progressive.jpg", new byte[] { 0, 16, 0, 24 }, new byte[] { 30, 0, 30, 0 })]
    public void A_small_file_that_claims_a_large_image_is_not_decoded(string name, byte[] size, byte[] claimed)
    {
        byte[] file = File.ReadAllBytes(Repository.Fixture("images/" + name));
        claimed.CopyTo(file, file.AsSpan().IndexOf(size));
        File.WriteAllBytes(At(name), file);

        Assert.Contains("too small for 7680x7680", Refused($"train ~{name} -o ~m.qrpnn --size 8x8"));
    }

    [Fact]
    public void Nor_is_a_small_JPEG_that_claims_a_4K_screen()
    {
        byte[] file = File.ReadAllBytes(Repository.Fixture("images/progressive.jpg")),
            size = [0, 16, 0, 24],
            claimed = [8, 112, 15, 0];
        claimed.CopyTo(file, file.AsSpan().IndexOf(size));
        File.WriteAllBytes(At("a.jpg"), file);

        Assert.Contains("too small for 3840x2160", Refused("train ~a.jpg -o ~m.qrpnn --size 8x8"));
    }

    [Fact]
    public void A_folder_may_hold_mixed_sizes_cases_and_strays()
    {
        Qrpnn("draw -o ~in --count 2");
        File.Copy(Repository.Fixture("images/plain.bmp"), At("in/Flag.BMP"));
        Array.ForEach(["Thumbs.db", ".DS_Store", "._a.png", "a.txt", "b.txt", "c.txt", "d.txt"], name =>
            File.WriteAllText(At("in/" + name), "stray")
        );

        Assert.Contains("--size 24x16", Refused("train ~in -o ~m.qrpnn"));
        Assert.Contains("Thumbs.db", Qrpnn("train ~in -o ~m.qrpnn --size 16x16").Messages);
        ToolRun run = Qrpnn("recall ~m.qrpnn ~in --json");
        Assert.Equal(["Flag", "heart-1", "star-1"], run.Field("label"));
        Assert.Contains("resized to 16x16", run.Messages);
    }

    [Fact]
    public void A_damaged_picture_is_named()
    {
        File.WriteAllBytes(At("cut.png"), File.ReadAllBytes(Repository.Fixture("images/plain.png"))[..60]);
        File.WriteAllText(At("text.jpg"), "not an image");

        Assert.Contains("cut.png: the picture is damaged", Refused("train ~cut.png -o ~m.qrpnn"));
        Assert.Contains("text.jpg: this is not", Refused("train ~text.jpg -o ~m.qrpnn"));
    }
}
