using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>What training makes of pictures, and how they come back.</summary>
public class PictureModelTests : Workspace
{
    [Theory]
    [InlineData(ColorMapping.Contrast, 23, 9)]
    [InlineData(ColorMapping.Contrast, 2, 30)]
    [InlineData(ColorMapping.GlobalContrast, 11, 13)]
    public void Contrast_is_its_plain_formula(ColorMapping mapping, int width, int height)
    {
        Picture picture = Gallery.Draw(1, width, height);
        int radius = (int)Math.Round(Math.Max(width, height) / 7.0);
        int[] box = [.. Enumerable.Range(-radius, (2 * radius) + 1)];
        double Level(int x, int y, int channel) =>
            picture.Rgb[(3 * ((Math.Clamp(y, 0, height - 1) * width) + Math.Clamp(x, 0, width - 1))) + channel];
        double Mean(int x, int y, int channel) =>
            mapping == ColorMapping.Contrast
                ? box.Average(down => box.Average(right => Level(x + right, y + down, channel)))
                : picture.Rgb.Where((_, i) => i % 3 == channel).Average(level => level);
        double[] z = [.. picture.Rgb.Select((level, i) => level - Mean(i / 3 % width, i / 3 / width, i % 3))];
        double size = Math.Sqrt((3 * z.Average(value => value * value)) + 4),
            lift = mapping == ColorMapping.Contrast ? 0.25 : 1;
        double[] expected = [.. z.Chunk(3).SelectMany(color => color.Select(value => value / size).Append(lift))];

        Activation.Apply(expected, expected, 4);
        AssertNear(expected, picture.Encode(mapping), 1e-5);
    }

    [Fact]
    public void Every_colour_survives_direct_in_float32() => Parallel.For(0, 256, red =>
        {
            byte[] rgb = Picture.Draw(256, 256, (green, blue) => Pixels.Of(255, red, green, blue)).Rgb,
                decoded = new byte[rgb.Length];
            float[] pattern = new float[4 * 65536];
            ColorEncoding.Encode(rgb, pattern, ColorMapping.Direct);
            ColorEncoding.Decode(pattern, decoded, ColorMapping.Direct);
            Assert.True(rgb.AsSpan().SequenceEqual(decoded));
        });

    [Theory]
    [InlineData("--encoding contrast --weights int8")]
    [InlineData("--encoding direct --weights int8")]
    [InlineData("--encoding auto --size 5x5 --full-pictures")]
    [InlineData("--weights int16")]
    public void A_picture_comes_back_byte_for_byte(string flags)
    {
        Qrpnn("draw -o ~in --count 4 --size 14x10");
        Picture star = PictureFile.Read(At("in/star-1.png"), false);
        TrainedModel model = Train("~in " + flags);
        WritePng("cue.png", Noise.Gaussian(star, 0.03, new Random(1)));
        Qrpnn("recall ~m.qrpnn ~cue.png -o ~out.png");

        Assert.Equal(star.Rgb, PictureFile.Read(At("out.png"), false).Rgb);
        Assert.All(Probe.Both(model), probe => Assert.Equal(star.Rgb, probe.CopyPicture(3)));
    }

    [Fact]
    public void A_cue_that_recalls_nothing_gives_a_black_picture_of_the_models_size()
    {
        Qrpnn("draw -o ~in --count 4 --size 8x8");
        Train("~in --encoding edges");
        WritePng("erased.png", new(8, 8, new byte[3 * 8 * 8], new byte[8 * 8]));
        Qrpnn("recall ~m.qrpnn ~erased.png -o ~out.npy");

        Assert.Equal(new double[3 * 8 * 8], ReadNpy("out.npy").Values);
    }

    [Fact]
    public void A_model_that_only_names_things_has_no_pictures()
    {
        Qrpnn("draw -o ~in --count 4 --size 8x8");
        long with = Train("~in --encoding auto").Data.BlockBytes;
        TrainedModel model = Train("~in --encoding auto --no-pictures");

        Assert.Equal(4 * (12 + 192), with - model.Data.BlockBytes);
        Assert.Null(new Probe(Target.Vector, model).Type.GetMethod("CopyPicture"));
        Assert.Equal(["star-1"], Qrpnn("classify ~m.qrpnn ~in/star-1.png --json").Field("label"));
        Assert.Contains("no pictures", Refused("recall ~m.qrpnn ~in -o ~out.png"));
    }

    [Theory]
    [InlineData("black", "--rule projection", 1)]
    [InlineData("white", "--rule projection", 2)]
    [InlineData("black", "--encoding auto", 2)]
    [InlineData("white", "--encoding auto", 2)]
    [InlineData("white", "--encoding direct --background #203040", 2)]
    public void A_transparent_glyph_recalls_itself(string folder, string flags, int format)
    {
        string glyphs = Repository.Fixture("glyphs/" + folder);
        TrainedModel model = Train(flags, glyphs);
        ToolRun run = Qrpnn("recall ~m.qrpnn --json -o ~out", glyphs);
        byte[] Rgba(string path) => PictureFile.Read(path, false).Bytes(PixelFormat.Rgba32);

        Assert.Equal(format, model.Data.FormatVersion);
        Assert.Equal(
            ["minus", "plus", "Recalled", "Recalled", "25", "25"],
            [.. run.Field("label"), .. run.Field("status"), .. run.Field("known")]
        );
        Assert.All(Probe.Both(model), probe =>
            Assert.Equal(0, probe.Recall(probe.Encode(Rgba(glyphs + "/minus.png"), (5, 5), PixelFormat.Rgba32).Cue))
        );
        Assert.Equal(
            model.Data.Pictures.Length > 0,
            Rgba(glyphs + "/plus.png").SequenceEqual(Rgba(At("out/plus.png")))
        );
    }

    [Theory]
    [InlineData("--rule projection")]
    [InlineData("--encoding auto")]
    public void An_erased_part_of_a_transparent_icon_is_still_unknown(string flags)
    {
        static Picture Icon(int index, int rows) =>
            Gallery.Draw(index, 16, 16) with
            {
                Alpha = [.. Enumerable.Range(0, 256).Select(at => (byte)(at % 16 > 1 && at / 16 < rows ? 255 : 0))],
            };
        Enumerable.Range(0, 6).ToList().ForEach(index => WritePng($"in/{index}.png", Icon(index, 16)));
        WritePng("half.png", Icon(4, 8));
        Train("~in " + flags);
        ToolRun run = Qrpnn("recall ~m.qrpnn ~half.png ~in/4.png --json");

        Assert.Equal(["4", "4", "112", "256"], [.. run.Field("label"), .. run.Field("known")]);
    }

    [Fact]
    public void Aliases_stop_training_unless_the_first_is_asked_for()
    {
        Qrpnn("draw -o ~in --count 3 --size 8x8");
        File.Copy(At("in/heart-1.png"), At("in/love.png"));

        Assert.Contains("--duplicates first", Refused("train ~in -o ~m.qrpnn --encoding auto"));
        Assert.Matches(
            "love.png: left out, as a duplicate of .*heart-1.png",
            Qrpnn("train ~in -o ~m.qrpnn --encoding auto --duplicates first").Messages
        );
        Assert.Equal(["heart-1"], Qrpnn("recall ~m.qrpnn ~in/love.png --json").Field("label"));
    }

    [Fact]
    public void Auto_keeps_apart_labels_that_differ_only_in_brightness()
    {
        Picture bright = Gallery.Draw(0, 16, 16);
        WritePng("in/on.png", bright);
        WritePng("in/off.png", Damage.All[1].Apply(bright, new Random(1)));

        Assert.Matches(
            "Chose the direct encoding, because .*off.png from .*on.png",
            Qrpnn("train ~in -o ~m.qrpnn --encoding auto").Messages
        );
        Assert.Equal(["off", "on"], Qrpnn("classify ~m.qrpnn ~in --json").Field("label"));
    }

    [Theory]
    [InlineData(false, "Chose the direct encoding: leaving one out")]
    [InlineData(true, "Chose the contrast encoding")]
    public void Auto_gives_up_contrast_only_for_classes_that_it_misses(bool shapesDiffer, string choice)
    {
        var random = new Random(1);
        foreach (int example in Enumerable.Range(0, 12))
        {
            int label = example % 2;
            int Grey(int x) => 40 + (100 * label) + random.Next(30) + (shapesDiffer && (x / 4) == label ? 60 : 0);
            WritePng($"in/{label}/{example}.png", Picture.Draw(8, 8, (x, _) => Pixels.Opaque | (0x010101 * Grey(x))));
        }

        Assert.Contains(choice, Qrpnn("train ~in -o ~m.qrpnn --encoding auto").Messages);
    }

    [Fact]
    public void One_pair_of_lookalikes_does_not_cost_a_large_set_its_contrast()
    {
        Qrpnn("draw -o ~in --count 48 --size 16x16");
        WritePng("in/faded.png", Damage.All[1].Apply(PictureFile.Read(At("in/star-1.png"), false), new Random(1)));
        string messages = Qrpnn("train ~in -o ~m.qrpnn --encoding auto").Messages;

        Assert.Contains("Chose the contrast encoding", messages);
        Assert.Matches("Only a clean cue will tell .*faded.png from .*star-1.png", messages);
        Assert.Equal(
            ["faded", "star-1"],
            Qrpnn("classify ~m.qrpnn ~in/faded.png ~in/star-1.png --json").Field("label")
        );
    }

    [Theory]
    [InlineData(0xFF0000, true)]
    [InlineData(0x808080, false)]
    public void The_papers_mapping_warns_of_colours_that_it_confuses(int ink, bool warns)
    {
        Enumerable
            .Range(2, 4)
            .ToList()
            .ForEach(step =>
                WritePng(
                    $"in/{step}.png",
                    Picture.Draw(8, 8, (x, y) => Pixels.Opaque | ((x + y) % step == 0 ? ink : 0))
                )
            );
        string messages = Qrpnn("train ~in -o ~m.qrpnn").Messages;

        Assert.Equal(warns, messages.Contains("such as #FF0000 and #000000", StringComparison.Ordinal));
        Assert.Contains("train with --encoding auto", messages);
    }

    [Fact]
    public void A_drawn_picture_comes_back_from_its_damaged_copy()
    {
        Qrpnn("draw -o ~in");
        Qrpnn("draw -o ~frames --damage camera");
        Train("~in --encoding auto");
        Qrpnn("recall ~m.qrpnn ~frames/star-1.png --search 1 -o ~restored.png");

        byte[] Levels(string path) => PictureFile.Read(At(path), false).Rgb;
        Assert.NotEqual(Levels("in/star-1.png"), Levels("frames/star-1.png"));
        Assert.Equal(Levels("in/star-1.png"), Levels("restored.png"));
    }

    [Fact]
    public void The_tool_reports_the_offset_that_it_found()
    {
        Qrpnn("draw -o ~in --count 4 --size 16x16");
        Train("~in --encoding auto");
        WritePng("cue.png", PictureFile.Read(At("in/star-1.png"), false).Shifted(-2, 1));

        Assert.Equal(["""{"x":2,"y":-1}"""], Qrpnn("classify ~m.qrpnn ~cue.png --search 2 --json").Field("offset"));
        Assert.Matches("Recalled star-1 .* at offset 2, -1", Qrpnn("recall ~m.qrpnn ~cue.png --search 2").Output);
        Assert.Matches(
            @"this model .* 100\.0 .*\n+cross-correlation .*\nnearest pixels ",
            Qrpnn("evaluate ~m.qrpnn --trials 8 -o ~out").Output.ReplaceLineEndings("\n")
        );
    }
}
