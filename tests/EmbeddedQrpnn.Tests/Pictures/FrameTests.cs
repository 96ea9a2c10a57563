using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>Frames of every format, size and position, in both profiles.</summary>
[Trait("Category", "Kernels")]
public class FrameTests : Workspace
{
    public static TheoryData<string> Encodings =>
        ["--colors centered", "--encoding direct", "--encoding contrast --weights int8"];

    [Theory]
    [InlineData(PixelFormat.Rgb24, new byte[] { 255, 130, 8 })]
    [InlineData(PixelFormat.Bgr24, new byte[] { 8, 130, 255 })]
    [InlineData(PixelFormat.Rgba32, new byte[] { 255, 130, 8, 255 })]
    [InlineData(PixelFormat.Bgra32, new byte[] { 8, 130, 255, 255 })]
    [InlineData(PixelFormat.Rgbx32, new byte[] { 255, 130, 8, 255 })]
    [InlineData(PixelFormat.Bgrx32, new byte[] { 8, 130, 255, 255 })]
    [InlineData(PixelFormat.Rgb565, new byte[] { 0x01, 0xFC })]
    [InlineData(PixelFormat.Rgb565BigEndian, new byte[] { 0xFC, 0x01 })]
    public void Each_format_has_its_own_order_of_bytes(PixelFormat format, byte[] orange)
    {
        var picture = new Picture(1, 1, [255, 130, 8]);

        Assert.Equal(picture[0], Pixels.Read(orange, 0, format));
        Assert.Equal(orange, picture.Bytes(format));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void A_padded_cropped_frame_of_any_format_recalls_its_picture(string flags)
    {
        Probe[] probes = Probe.Both(TrainGallery(flags));
        Picture picture = Gallery.Draw(3, 24, 24);
        foreach (PixelFormat format in Enum.GetValues<PixelFormat>().Where(format => format != PixelFormat.Gray8))
        {
            int size = Pixels.Size(format),
                stride = (40 * size) + 3,
                left = Pixels.HasPairs(format) ? 6 : 5;
            byte[] buffer = new byte[(29 * stride) + (40 * size)];
            foreach ((int y, byte[] row) in picture.Bytes(format).Chunk(24 * size).Index())
            {
                row.CopyTo(buffer, ((y + 6) * stride) + (left * size));
            }

            Assert.All(probes, probe =>
                Assert.Equal(3, probe.Recall(probe.Encode(buffer, (40, 30), format, 0, stride, (left, 6, 24, 24)).Cue))
            );
        }
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void A_device_resizes_to_the_pattern_that_the_tool_does(string flags)
    {
        TrainedModel model = TrainGallery(flags);
        Probe[] probes = Probe.Both(model);
        foreach ((int width, int height) in new[] { (12, 12), (53, 31), (5, 7), (1, 1) })
        {
            Picture picture = Gallery.Draw(2, width, height),
                grey = Picture.From(width, height, picture.Bytes(PixelFormat.Gray8), PixelFormat.Gray8);
            foreach (
                (Picture each, PixelFormat format) in new[] { (picture, PixelFormat.Bgr24), (grey, PixelFormat.Gray8) }
            )
            {
                WritePng("cue.png", each);
                double[] asCue = SampleReader
                    .Read([At("cue.png")], new InputSettings().ForCuesOf(model.Data), Silent)[0]
                    .Pattern;

                AssertNear(each.Resized(12, 12).Encode((ImagePatterns)model.Data.Encoding), asCue, 1e-6);
                Assert.All(probes, probe =>
                    AssertNear(asCue, probe.Encode(each.Bytes(format), (width, height), format).Cue, 1e-6)
                );
            }
        }
    }

    [Fact]
    public void A_new_pixel_is_the_mean_of_the_area_that_it_covers() =>
        Assert.Equal(
            [10, 70],
            Picture.From(3, 1, [0, 30, 90], PixelFormat.Gray8).Resized(2, 1).Bytes(PixelFormat.Gray8)
        );

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(1, 2, -1)]
    [InlineData(3, -2, 1)]
    public void The_search_finds_and_reports_a_picture_beside_its_crop(int zoom, int right, int down)
    {
        TrainedModel model = TrainGallery("--encoding contrast");
        Picture picture = Gallery.Draw(4, 12, 12);
        int side = 20 * zoom;
        Picture scene = Picture.Draw(side, side, (x, y) =>
        {
            (x, y) = ((x / zoom) - 4 - right, (y / zoom) - 4 - down);
            return x is >= 0 and < 12 && y is >= 0 and < 12
                ? picture[(12 * y) + x]
                : Pixels.Opaque | (x * y * 9973 & Pixels.White);
        });

        Assert.All(Probe.Both(model), probe =>
        {
            (float[] cue, FrameOffset offset) = probe.Encode(
                scene.Rgb,
                (side, side),
                PixelFormat.Rgb24,
                2,
                0,
                (4 * zoom, 4 * zoom, 12 * zoom, 12 * zoom)
            );
            Assert.Equal(new(right, down), offset);
            AssertNear(picture.Encode(ColorMapping.Contrast), cue, 1e-6);
        });
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Flat_and_empty_frames_get_an_answer_and_never_NaN(string flags) =>
        Assert.All(Probe.Both(TrainGallery(flags)), probe =>
        {
            foreach (
                float[] cue in new[]
                {
                    probe.Encode(new byte[300], (10, 10), PixelFormat.Rgb24, 2).Cue,
                    probe.Encode([200], (1, 1), PixelFormat.Gray8, 1).Cue,
                }
            )
            {
                Assert.All(cue.Chunk(4), neuron => Assert.Equal(1, neuron.Sum(value => value * value), 1e-5));
                Assert.False(flags.Contains("contrast", StringComparison.Ordinal) && probe.Classify(cue).Accepted);
            }

            Assert.Equal(default, probe.Classify(probe.Encode(new byte[400], (10, 10), PixelFormat.Rgba32, 1).Cue));
        });

    [Theory]
    [InlineData(299, 10, 0, 0, 10, 0, "too short")]
    [InlineData(300, 10, 31, 0, 10, 0, "too short")]
    [InlineData(300, int.MaxValue, 0, 0, 10, 0, "too short")]
    [InlineData(300, 10, 29, 0, 10, 0, "stride")]
    [InlineData(300, 10, -30, 0, 10, 0, "stride")]
    [InlineData(300, 0, 0, 0, 10, 0, "at least 1")]
    [InlineData(300, 10, 0, 1, 10, 0, "inside the frame")]
    [InlineData(300, 10, 0, -1, 5, 0, "inside the frame")]
    [InlineData(300, 10, 0, int.MaxValue, 5, 0, "inside the frame")]
    [InlineData(300, 10, 0, 0, 0, 0, "at least one pixel")]
    [InlineData(300, 10, 0, 0, 10, -1, "search")]
    public void A_frame_that_cannot_be_is_explained(
        int bytes,
        int width,
        int stride,
        int left,
        int cropWidth,
        int search,
        string cause
    )
    {
        QrpnnModel model = TrainGallery("--encoding contrast").ToRuntimeModel();
        void Encode() =>
            model.Encode(
                new Frame(new byte[bytes], width, 10, PixelFormat.Rgb24, stride).Crop(left, 0, cropWidth, 10),
                new float[576],
                search
            );

        Assert.Contains(cause, Assert.Throws<ArgumentException>(Encode).Message);
        Assert.Throws<ArgumentException>("frame", () => model.Encode(default, new float[576]));
        Assert.Throws<ArgumentException>("pixels", () => model.CopyPicture(0, new byte[431]));
    }

    [Fact]
    public void Nothing_from_a_frame_to_an_answer_allocates()
    {
        const string Use = """
            static readonly byte[] Pixels = new byte[4 * 30 * 30];
            public static void Use()
            {
                System.Span<System.Numerics.Quaternion> cue = stackalloc System.Numerics.Quaternion[Neurons];
                System.Span<Match> best = stackalloc Match[3];
                Encode(new Frame(Pixels, 30, 30, PixelFormat.Bgr24).Crop(2, 2, 24, 24), cue, search: 2);
                Rank(cue, best);
                CopyPicture(Classify(cue).Index, Pixels);
            }
            """;
        Action use = new Probe(Target.Vector, TrainGallery("--encoding auto"), Use)
            .Type.GetMethod("Use")!
            .CreateDelegate<Action>();

        use();
        Assert.Equal(0, BytesAllocatedBy(use));
    }

    private TrainedModel TrainGallery(string flags)
    {
        Qrpnn("draw -o ~in --count 8 --size 12x12");
        Enumerable
            .Range(0, 8)
            .ToList()
            .ForEach(index => File.Move(At($"in/{Gallery.Name(index)}.png"), At($"in/{index}.png")));
        return Train("~in " + flags);
    }
}
