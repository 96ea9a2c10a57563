extern alias portable;

using PortableColors = portable::EmbeddedQrpnn.ColorEncoding;

namespace EmbeddedQrpnn.Tests.Encodings;

public class ColorTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_colour_survives_float32_and_int16(bool int16) => Parallel.For(0, 256, red =>
        {
            byte[] rgb = Plane(red),
                decoded = new byte[rgb.Length];
            float[] pattern = new float[4 * 65536];
            ColorEncoding.Encode(rgb, pattern);
            for (int i = 0; i < pattern.Length && int16; i++)
            {
                pattern[i] = MathF.Round(pattern[i] * short.MaxValue);
            }

            ColorEncoding.Decode(pattern, decoded);
            Assert.True(rgb.AsSpan().SequenceEqual(decoded));
        });

    [Theory]
    [InlineData(0)]
    [InlineData(19)]
    [InlineData(128)]
    [InlineData(255)]
    public void The_profiles_agree(int red)
    {
        byte[] rgb = Plane(red),
            decoded = new byte[rgb.Length];
        float[] vector = new float[4 * 65536],
            scalar = new float[vector.Length];
        ColorEncoding.Encode(rgb, vector);
        PortableColors.Encode(rgb, scalar);
        PortableColors.Decode(scalar, decoded);

        AssertNear(scalar.Widen(), vector, 1e-6);
        Assert.True(rgb.AsSpan().SequenceEqual(decoded));
    }

    [Fact]
    public void Unknown_neurons_decode_as_black_and_nothing_is_allocated()
    {
        byte[] rgb = Plane(77)[^63..],
            decoded = new byte[63];
        var pattern = new System.Numerics.Quaternion[21];
        ColorEncoding.Encode(rgb, pattern);
        (pattern[9], pattern[20].X) = (default, float.NaN);
        Array.Clear(rgb, 27, 3);
        Array.Clear(rgb, 60, 3);

        Assert.Equal(0, BytesAllocatedBy(() => ColorEncoding.Decode(pattern, decoded)));
        Assert.Equal(rgb, decoded);
        Assert.Equal(0, BytesAllocatedBy(() => ColorEncoding.Encode(rgb, pattern, ColorMapping.Paper)));
        Assert.Throws<ArgumentException>("rgb", () => ColorEncoding.Encode(rgb.AsSpan(1), pattern));
    }

    private static byte[] Plane(int red) =>
        [
            .. Enumerable
                .Range(0, 3 * 65536)
                .Select(i =>
                    (byte)(
                        i % 3 == 0 ? red
                        : i % 3 == 1 ? i / 3 / 256
                        : i / 3
                    )
                ),
        ];
}
