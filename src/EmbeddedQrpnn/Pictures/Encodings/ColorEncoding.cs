using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn;

/// <summary>
/// Maps each colour to a unit quaternion and back, without allocating. The paper's mappings give exp(iφ) exp(kψ)
/// exp(jθ), with φ in ±π from red, ψ in ±π/4 from green and θ in ±π/2 from blue. The contrast mappings need a model's
/// Encode.
/// </summary>
public static partial class ColorEncoding
{
    private const double Pi = ScalarMath.Pi;
    private const double PaperMargin = 1e-4;

    /// <summary>Encodes pixels as neurons.</summary>
    /// <param name="rgb">Three bytes for each pixel: red, green, blue.</param>
    /// <param name="pattern">Receives four floats for each pixel: x, y, z, w.</param>
    /// <param name="mapping">The mapping that the model was trained with.</param>
    public static void Encode(ReadOnlyBytes rgb, Floats pattern, ColorMapping mapping = ColorMapping.Centered)
    {
        int pixels = CountPixels(rgb, pattern, mapping);
        if (mapping == ColorMapping.Centered)
        {
            CenteredColor.Encode(rgb, pattern);
            return;
        }

        for (int pixel = 0; pixel < pixels; pixel++)
        {
            EncodeColor(Pixels.Read(rgb, 3 * pixel, PixelFormat.Rgb24), mapping, pattern, 4 * pixel);
        }
    }

    /// <summary>Decodes neurons as pixels. A neuron that is zero or not finite becomes black.</summary>
    /// <param name="pattern">Four floats for each pixel: x, y, z, w.</param>
    /// <param name="rgb">Receives three bytes for each pixel: red, green, blue.</param>
    /// <param name="mapping">The mapping that the model was trained with.</param>
    public static void Decode(ReadOnlyFloats pattern, Bytes rgb, ColorMapping mapping = ColorMapping.Centered)
    {
        int pixels = CountPixels(rgb, pattern, mapping),
            pixel = 0;
        DecodeLeadingPixels(pattern, rgb, mapping, ref pixel);
        for (; pixel < pixels; pixel++)
        {
            int at = 4 * pixel;
            DecodePixel(pattern[at], pattern[at + 1], pattern[at + 2], pattern[at + 3], mapping, rgb, 3 * pixel);
        }
    }

    internal static void EncodePixel(
        int color,
        ColorMapping mapping,
        out double x,
        out double y,
        out double z,
        out double w
    )
    {
        int red = Pixels.Red(color),
            green = Pixels.Green(color),
            blue = Pixels.Blue(color);
        if (mapping == ColorMapping.Direct)
        {
            DirectColor.Encode(red, green, blue, out x, out y, out z, out w);
            return;
        }

        FromAngles(
            ToAngle(red, Pi, mapping),
            ToAngle(green, Pi / 4, mapping),
            ToAngle(blue, Pi / 2, mapping),
            out x,
            out y,
            out z,
            out w
        );
    }

    internal static void FromAngles(
        double phi,
        double psi,
        double theta,
        out double x,
        out double y,
        out double z,
        out double w
    )
    {
        double cosPhi = Elementary.Cos(phi),
            cosPsi = Elementary.Cos(psi),
            cosTheta = Elementary.Cos(theta);
        double sinPhi = Elementary.Sin(phi),
            sinPsi = Elementary.Sin(psi),
            sinTheta = Elementary.Sin(theta);
        x = (sinPhi * cosPsi * cosTheta) - (cosPhi * sinPsi * sinTheta);
        y = (cosPhi * cosPsi * sinTheta) - (sinPhi * sinPsi * cosTheta);
        z = (cosPhi * sinPsi * cosTheta) + (sinPhi * cosPsi * sinTheta);
        w = (cosPhi * cosPsi * cosTheta) + (sinPhi * sinPsi * sinTheta);
    }

    internal static void DecodePixel(double x, double y, double z, double w, ColorMapping mapping, Bytes rgb, int at) =>
        Pixels.Write(DecodeColor(x, y, z, w, mapping), rgb, at, PixelFormat.Rgb24);

    /// <summary>A neuron's colour, as 0xRRGGBB.</summary>
    internal static int DecodeColor(double x, double y, double z, double w, ColorMapping mapping)
    {
        // (w + z, x − y) lies at the angle φ − θ and (w − z, x + y) at φ + θ; their lengths give ψ.
        // Unlike the usual arcsine, this stays accurate next to gimbal lock.
        double first = ((w + z) * (w + z)) + ((x - y) * (x - y)),
            second = ((w - z) * (w - z)) + ((x + y) * (x + y));
        if (!ScalarMath.IsFinite(first + second) || first + second == 0)
        {
            return 0;
        }

        if (mapping == ColorMapping.Direct)
        {
            return DirectColor.Decode(x, y, z, w);
        }

        double difference = Elementary.Atan2(x - y, w + z),
            sum = Elementary.Atan2(x + y, w - z);
        double phi = (sum + difference) / 2,
            theta = (sum - difference) / 2;
        if (ScalarMath.Abs(theta) > Pi / 2)
        {
            theta += theta > 0 ? -Pi : Pi;
            phi += phi > 0 ? -Pi : Pi;
        }

        double psi = Elementary.Atan2(Elementary.Sqrt(first), Elementary.Sqrt(second)) - (Pi / 4);
        return Pixels.Of(0, ToByte(phi, Pi, mapping), ToByte(psi, Pi / 4, mapping), ToByte(theta, Pi / 2, mapping));
    }

    internal static void EncodeColor(int color, ColorMapping mapping, Floats pattern, int at)
    {
        if (mapping == ColorMapping.Centered)
        {
            CenteredColor.Encode(Pixels.Red(color), Pixels.Green(color), Pixels.Blue(color), pattern, at);
            return;
        }

        EncodePixel(color, mapping, out double x, out double y, out double z, out double w);
        pattern[at] = (float)x;
        pattern[at + 1] = (float)y;
        pattern[at + 2] = (float)z;
        pattern[at + 3] = (float)w;
    }

    static partial void DecodeLeadingPixels(ReadOnlyFloats pattern, Bytes rgb, ColorMapping mapping, ref int done);

    internal static double ToAngle(int value, double halfRange, ColorMapping mapping) =>
        mapping == ColorMapping.Paper
            ? (halfRange - PaperMargin) * ((value / 127.5) - 1)
            : halfRange * (((value + 0.5) / 128) - 1);

    private static byte ToByte(double angle, double halfRange, ColorMapping mapping)
    {
        double level =
            mapping == ColorMapping.Paper
                ? (((angle / (halfRange - PaperMargin)) + 1) * 127.5) + 0.5
                : ((angle / halfRange) + 1) * 128;
        return (byte)(
            level < 0 ? 0
            : level > 255 ? 255
            : (int)level
        );
    }

    private static int CountPixels(ReadOnlyBytes rgb, ReadOnlyFloats pattern, ColorMapping mapping)
    {
        if (mapping is not (ColorMapping.Centered or ColorMapping.Paper or ColorMapping.Direct))
        {
            throw new System.ArgumentException(
                "This is not a mapping of single pixels. Use the model's Encode and CopyPicture.",
                nameof(mapping)
            );
        }

        int pixels = pattern.Length / 4;
        UnitNeurons.RequireLength(pattern, 4 * pixels, nameof(pattern));
        return rgb.Length == 3 * pixels ? pixels : throw Misuse.WrongLength(nameof(rgb), 3 * pixels, rgb.Length);
    }
}
