using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>The quick resizes against the plain one, which takes each new pixel on its own.</summary>
[Trait("Category", "Kernels")]
public class ResizeTests
{
    public static TheoryData<PixelFormat> Formats => [.. Enum.GetValues<PixelFormat>()];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_size_crop_and_margin_gives_the_same_bytes(PixelFormat format)
    {
        var random = new Random((int)format);
        for (int trial = 0; trial < 200; trial++)
        {
            (int width, int height) = (random.Pick(1, 3, 8, 16, 28, 67), random.Pick(1, 5, 16, 28));
            int cropWidth = random.Pick(width, 2 * width, random.Next(1, 90), random.Next(1, 800));
            int cropHeight =
                cropWidth == width
                    ? height
                    : random.Pick(
                        height,
                        2 * height,
                        random.Next(1, 60),
                        random.Next(250, 600) / (cropWidth > 90 ? 9 : 1)
                    );
            (int left, int top) = (random.Pick(0, 1, 2, 41), random.Pick(0, 1, 9));
            (int whole, int tall) = (
                left + cropWidth + random.Pick(0, 0, 1, 30),
                top + cropHeight + random.Pick(0, 0, 7)
            );
            whole += Pixels.HasPairs(format) ? whole % 2 : 0;
            int stride = ((whole + 1) * Pixels.Size(format)) + random.Pick(0, 3);
            byte[] bytes = RandomBytes(random, stride * tall);
            FrameOrientation orientation = random.Pick(
                FrameOrientation.Normal,
                random.Pick(Enum.GetValues<FrameOrientation>())
            );
            bool turned = orientation >= FrameOrientation.Transpose;
            AssertDrawn(
                new Frame(bytes, whole, tall, format, stride)
                    .Crop(left, top, cropWidth, cropHeight)
                    .Oriented(orientation),
                turned ? height : width,
                turned ? width : height,
                random.Pick(0, 1, 3)
            );
        }
    }

    [Theory]
    [InlineData(3839, 2159, 28)]
    [InlineData(3001, 2999, 28)]
    [InlineData(4200, 3, 2)]
    public void The_largest_sums_do_not_overflow(int width, int height, int side)
    {
        byte[] bytes = [.. Enumerable.Repeat(byte.MaxValue, width * height)];
        bytes[0] = 0;
        AssertDrawn(new(bytes, width, height, PixelFormat.Gray8), side, side, margin: 0);
    }

    /// <summary>Levels that make exact halves, full sums, and areas that are wholly opaque or nearly so.</summary>
    private static byte[] RandomBytes(Random random, int length)
    {
        byte[][] levels =
        [
            [.. Enumerable.Range(0, 256).Select(level => (byte)level)],
            [0, 1, 2, 255],
            [.. Enumerable.Repeat(byte.MaxValue, 99), 0],
        ];
        return random.GetItems(random.Pick(levels), length);
    }

    private static void AssertDrawn(in Frame frame, int width, int height, int margin)
    {
        var spec = new ModelSpec(Model.Contract.Newest, width * height, Algebra.Quaternion, 0)
        {
            ImageWidth = width,
            ImageHeight = height,
        };
        int stride = width + (2 * margin),
            length = Canvas.Length(spec.View, margin);
        float[] expected = new float[length],
            drawn = new float[length],
            scalar = new float[length];
        for (int at = 0; at < length; at++)
        {
            int pixel = Resampler.Pixel(frame, width, height, (at % stride) - margin, (at / stride) - margin);
            int color = Pixels.Over(pixel, Pixels.White);
            expected[at] = Pixels.Alpha(pixel) >= 128 ? color : ~color;
        }

        bool transparent = Canvas.Draw(spec.View, [], frame, margin, drawn, 0, stride);
        Assert.Equal(expected, drawn);
        Assert.Equal(expected.Any(pixel => pixel < 0), transparent);
        if (!Pixels.HasOpacity(frame.Format))
        {
            OpaqueResampler.Draw(spec.View, frame, margin, scalar, 0, stride);

            Assert.Equal(expected, scalar);
        }
    }
}
