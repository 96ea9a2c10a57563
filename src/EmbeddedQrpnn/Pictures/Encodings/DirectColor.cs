namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Lifts a colour z, with each channel from -1 to 1, to the neuron (z, 1) normalised. Unlike angles, it never wraps.
/// </summary>
internal static class DirectColor
{
    public const double Middle = 127.5;

    public static void Encode(int red, int green, int blue, out double x, out double y, out double z, out double w)
    {
        x = red - Middle;
        y = green - Middle;
        z = blue - Middle;
        double factor = 1 / Elementary.Sqrt((x * x) + (y * y) + (z * z) + (Middle * Middle));
        x *= factor;
        y *= factor;
        z *= factor;
        w = Middle * factor;
    }

    /// <summary>
    /// The colour of a finite neuron, as 0xRRGGBB. No colour has a w of zero or less, and that gives black.
    /// </summary>
    public static int Decode(double x, double y, double z, double w) =>
        w > 0 ? Pixels.Of(0, Level(x / w), Level(y / w), Level(z / w)) : 0;

    private static int Level(double channel) => (int)((Middle * (ExcitationRatio.Clamp(channel) + 1)) + 0.5);
}
