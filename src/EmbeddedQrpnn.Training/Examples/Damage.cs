namespace EmbeddedQrpnn.Training;

/// <summary>
/// A way in which an opaque picture arrives damaged, and the search that a user would set against it.
/// </summary>
internal sealed record Damage(string Name, int Search, Func<Picture, Random, Picture> Apply)
{
    /// <summary>The share of the light that is left in a dim room, and a camera's noise in levels.</summary>
    private const double Dimming = 0.6,
        SensorNoise = 6;

    public static Damage Camera { get; } = new("camera", 1, ThroughACamera);

    public static Damage[] All { get; } =
    [
        new("noise", 0, (picture, random) => Noise.Gaussian(picture, 0.3, random)),
        new("dim", 0, (picture, _) => Map(picture, (_, _, _, level) => Dimming * level)),
        new("shade", 0, Shade),
        new("covered", 0, Cover),
        new("shifted", 2, (picture, random) => picture.Shifted(random.Next(-2, 3), random.Next(-2, 3))),
        Camera,
    ];

    public static Picture InDimLight(Picture picture, Random random) =>
        Map(picture, (_, _, _, level) => (Dimming * level) + (SensorNoise * Noise.Normal(random)));

    private static Picture Shade(Picture picture, Random random)
    {
        Func<int, int, double> ramp = Ramp(picture, random);
        return Map(picture, (x, y, _, level) => level * (0.7 + (0.4 * ramp(x, y))));
    }

    /// <summary>A rectangle of half the width and height, in one colour.</summary>
    private static Picture Cover(Picture picture, Random random)
    {
        int width = picture.Width / 2,
            height = picture.Height / 2;
        int left = random.Next(picture.Width - width + 1),
            top = random.Next(picture.Height - height + 1);
        byte[] color = new byte[3];
        random.NextBytes(color);
        return Map(picture, (x, y, channel, level) =>
            (uint)(x - left) < width && (uint)(y - top) < height ? color[channel] : level
        );
    }

    /// <summary>A shift of up to a pixel, uneven exposure, a colour cast, glare and sensor noise.</summary>
    private static Picture ThroughACamera(Picture picture, Random random)
    {
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        double right = Between(-1, 1),
            down = Between(-1, 1),
            exposure = Between(0.5, 0.9),
            glare = Between(0, 30);
        double[] cast = [Between(0.9, 1.1), Between(0.9, 1.1), Between(0.9, 1.1)];
        Func<int, int, double> ramp = Ramp(picture, random);
        return Map(picture, (x, y, channel, _) =>
        {
            double gain = (exposure + (0.15 * ramp(x, y))) * cast[channel];
            return (gain * Bilinear(picture, x + right, y + down, channel))
                + glare
                + (SensorNoise * Noise.Normal(random));
        });
    }

    public static double Bilinear(Picture picture, double x, double y, int channel)
    {
        int left = (int)Math.Floor(x),
            top = (int)Math.Floor(y);
        double Level(int column, int row) =>
            picture.Rgb[
                (
                    3
                    * (
                        (Math.Clamp(row, 0, picture.Height - 1) * picture.Width)
                        + Math.Clamp(column, 0, picture.Width - 1)
                    )
                ) + channel
            ];
        double Row(int row) => double.Lerp(Level(left, row), Level(left + 1, row), x - left);
        return double.Lerp(Row(top), Row(top + 1), y - top);
    }

    /// <summary>A slope in a random direction, from -1 to 1 across the width.</summary>
    private static Func<int, int, double> Ramp(Picture picture, Random random)
    {
        (double sin, double cos) = Math.SinCos(Math.Tau * random.NextDouble());
        double middleX = (picture.Width - 1) / 2.0,
            middleY = (picture.Height - 1) / 2.0;
        return (x, y) => ((cos * (x - middleX)) + (sin * (y - middleY))) / Math.Max(middleX, 1);
    }

    /// <summary>Changes each level, given its x, y and channel, and clips and rounds it as a sensor would.</summary>
    private static Picture Map(Picture picture, Func<int, int, int, double, double> change)
    {
        byte[] rgb = new byte[picture.Rgb.Length];
        for (int i = 0; i < rgb.Length; i++)
        {
            (int y, int x) = Math.DivRem(i / 3, picture.Width);
            rgb[i] = (byte)Math.Clamp(Math.Round(change(x, y, i % 3, picture.Rgb[i])), 0, 255);
        }

        return picture with
        {
            Rgb = rgb,
        };
    }
}
