using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>Frames as cameras give them: in YUV, and mirrored or turned.</summary>
public class CameraFrameTests
{
    private static readonly byte[] ThreeByTwo = [1, 2, 3, 4, 5, 6];

    [Theory]
    [InlineData(FrameOrientation.Normal, "123/456")]
    [InlineData(FrameOrientation.MirrorHorizontal, "321/654")]
    [InlineData(FrameOrientation.Rotate180, "654/321")]
    [InlineData(FrameOrientation.MirrorVertical, "456/123")]
    [InlineData(FrameOrientation.Transpose, "14/25/36")]
    [InlineData(FrameOrientation.Rotate90, "41/52/63")]
    [InlineData(FrameOrientation.Transverse, "63/52/41")]
    [InlineData(FrameOrientation.Rotate270, "36/25/14")]
    public void An_orientation_is_that_of_exif(FrameOrientation orientation, string rows) =>
        Assert.Equal(rows, Rows(new Frame(ThreeByTwo, 3, 2, PixelFormat.Gray8).Oriented(orientation)));

    [Fact]
    public void Crops_and_orientations_follow_each_other_as_they_would_on_copies()
    {
        var random = new Random(1);
        byte[] levels = [.. Enumerable.Range(0, 63).Select(level => (byte)level)];
        for (int trial = 0; trial < 200; trial++)
        {
            Frame view = new(levels, 9, 7, PixelFormat.Gray8),
                copy = view;
            for (int step = 0; step < 3; step++)
            {
                FrameOrientation orientation = random.Pick(Enum.GetValues<FrameOrientation>());
                view = view.Oriented(orientation);
                copy = Copy(copy.Oriented(orientation));

                (int x, int y) = (random.Next(2), random.Next(2));
                view = view.Crop(x, y, view.Width - 1, view.Height - 1);
                copy = Copy(copy.Crop(x, y, copy.Width - 1, copy.Height - 1));
            }

            Assert.Equal(Rows(copy), Rows(view));
        }
    }

    [Theory]
    [InlineData(16, 128, 128, 0x000000)]
    [InlineData(235, 128, 128, 0xFFFFFF)]
    [InlineData(0, 128, 128, 0x000000)]
    [InlineData(255, 128, 128, 0xFFFFFF)]
    [InlineData(81, 90, 240, 0xFF0000)]
    [InlineData(145, 54, 34, 0x00FF01)]
    [InlineData(41, 240, 110, 0x0000FF)]
    public void Yuv_is_bt601_in_its_limited_range(byte y, byte u, byte v, int color)
    {
        Assert.Equal(Pixels.Opaque | color, Resampler.Pixel(new([y, u, 0, v], 2, 1, PixelFormat.Yuyv), 2, 1, 0, 0));
        Assert.Equal(Pixels.Opaque | color, Resampler.Pixel(new([u, 0, v, y], 2, 1, PixelFormat.Uyvy), 2, 1, 1, 0));
    }

    [Theory]
    [InlineData(PixelFormat.Yuyv)]
    [InlineData(PixelFormat.Uyvy)]
    public void A_colour_comes_back_from_yuv_within_three_levels(PixelFormat format)
    {
        var random = new Random(2);
        int[] colors = [.. Enumerable.Range(0, 500).Select(_ => Pixels.Opaque | random.Next(Pixels.White))];
        var picture = Picture.Draw(2, colors.Length, (_, y) => colors[y]);
        var back = Picture.From(2, colors.Length, picture.Bytes(format), format);
        Assert.All(picture.Rgb.Zip(back.Rgb), pair => Assert.InRange(pair.First - pair.Second, -3, 3));
    }

    [Fact]
    public void Half_a_pair_and_an_unknown_orientation_are_refused()
    {
        Assert.Contains(
            "even",
            Assert.Throws<ArgumentException>(() => new Frame(ThreeByTwo, 3, 1, PixelFormat.Yuyv).Width).Message
        );
        Assert.Throws<ArgumentException>(() => new Frame(ThreeByTwo, 3, 2, PixelFormat.Gray8).Oriented(0).Width);
    }

    private static Frame Copy(Frame frame) => Picture.Of(frame, frame.Width, frame.Height).Frame;

    private static string Rows(Frame frame) =>
        string.Join(
            '/',
            Picture
                .Of(frame, frame.Width, frame.Height)
                .Bytes(PixelFormat.Gray8)
                .Chunk(frame.Width)
                .Select(row => string.Concat(row))
        );
}
