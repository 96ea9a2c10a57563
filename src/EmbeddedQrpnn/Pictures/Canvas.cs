namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// A picture at the model's size, with a margin for the search, in a workspace of floats. A float holds 24 bits
/// exactly: each pixel is its colour over the background, as 0xRRGGBB, or the complement of that if it is less than
/// half opaque.
/// </summary>
internal static class Canvas
{
    private const int HalfOpaque = 128;

    public static int Length(in ModelSpec spec, int margin) =>
        (spec.ImageWidth + (2 * margin)) * (spec.ImageHeight + (2 * margin));

    public static int Background(in ModelSpec spec) =>
        spec.Background == ModelSpec.Absent ? Pixels.White : spec.Background;

    /// <summary>Draws a frame. Returns whether any pixel is transparent.</summary>
    public static bool Draw(in ModelSpec spec, in Frame frame, int margin, Floats workspace, int at)
    {
        bool transparent = false;
        int width = spec.ImageWidth,
            height = spec.ImageHeight,
            background = Background(spec);
        for (int y = -margin; y < height + margin; y++)
        {
            for (int x = -margin; x < width + margin; x++)
            {
                int pixel = Resampler.Pixel(frame, width, height, x, y),
                    color = Pixels.Over(pixel, background);
                bool visible = Pixels.Alpha(pixel) >= HalfOpaque;
                workspace[at++] = visible ? color : ~color;
                transparent |= !visible;
            }
        }

        return transparent;
    }

    /// <summary>Draws three bytes for each pixel, without a margin.</summary>
    public static void Draw(ReadOnlyBytes rgb, Floats workspace, int at)
    {
        for (int i = 0; i < rgb.Length; i += 3)
        {
            workspace[at++] = Pixels.Of(0, rgb[i], rgb[i + 1], rgb[i + 2]);
        }
    }

    /// <summary>Makes every transparent pixel show its colour.</summary>
    public static void Flatten(Floats workspace, int at, int length)
    {
        for (int end = at + length; at < end; at++)
        {
            int pixel = (int)workspace[at];
            workspace[at] = pixel < 0 ? ~pixel : pixel;
        }
    }
}
