namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// ITU-R BT.601 in its limited range, where a luma runs from 16 to 235. Two pixels share four bytes: a luma each, and the
/// chromas U and V.
/// </summary>
internal static class Yuv
{
    public const int Black = 16,
        Neutral = 128;

    /// <summary>In 256ths.</summary>
    public const int PerLuma = 298,
        RedPerV = 409,
        GreenPerU = -100,
        GreenPerV = -208,
        BluePerU = 516,
        Half = 128;

    private const int PairBytes = 4;

    /// <summary>The pixel's row starts at the line.</summary>
    public static int Read(ReadOnlyBytes bytes, int at, PixelFormat format, int line)
    {
        int lumaAt = LumaAt(format),
            chromaAt = at - ((at - line) % PairBytes) + 1 - lumaAt;
        int luma = (PerLuma * (bytes[at + lumaAt] - Black)) + Half,
            u = bytes[chromaAt] - Neutral,
            v = bytes[chromaAt + 2] - Neutral;
        return Pixels.Of(
            Pixels.Full,
            Level(luma + (RedPerV * v)),
            Level(luma + (GreenPerU * u) + (GreenPerV * v)),
            Level(luma + (BluePerU * u))
        );
    }

    /// <summary>The rows have no padding. A pair takes the colour of its first pixel.</summary>
    public static void Write(int pixel, Bytes bytes, int at, PixelFormat format)
    {
        int red = Pixels.Red(pixel),
            green = Pixels.Green(pixel),
            blue = Pixels.Blue(pixel),
            lumaAt = LumaAt(format);
        bytes[at + lumaAt] = Mix(Black, (66 * red) + (129 * green) + (25 * blue));
        if (at % PairBytes == 0)
        {
            bytes[at + 1 - lumaAt] = Mix(Neutral, (112 * blue) - (38 * red) - (74 * green));
            bytes[at + 3 - lumaAt] = Mix(Neutral, (112 * red) - (94 * green) - (18 * blue));
        }
    }

    private static int LumaAt(PixelFormat format) => format == PixelFormat.Uyvy ? 1 : 0;

    private static int Level(int fine) => Resampler.Clamp(fine >> 8, Pixels.Full + 1);

    private static byte Mix(int zero, int fine) => (byte)(((zero << 8) + fine + Half) >> 8);
}
