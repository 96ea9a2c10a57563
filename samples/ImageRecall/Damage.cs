using EmbeddedQrpnn;

namespace ImageRecall;

/// <summary>
/// One way to spoil a picture. It changes a level, given the pixel's x and y; the fourth channel is opacity.
/// </summary>
internal sealed record Damage(string Caption, Func<byte[], int, int, int, double> Level)
{
    private const int Side = Pictures.ImageWidth;

    private static readonly Random Random = new(1);

    public static Damage[] All { get; } =
    [
        new("camera", (rgba, x, y, c) =>
            Color(c, (At(rgba, x + 1, y - 1, c) * (0.4 + (0.01 * x)) * (1.1 - (0.1 * c))) + 25 + Noise(6))
        ),
        new("shadow", (rgba, x, y, c) => Color(c, At(rgba, x, y, c) * (1.1 - (0.03 * y)))),
        new("covered", (rgba, x, y, c) =>
            Color(c, x is > 9 and < 26 && y is > 7 and < 24 ? 70 * c : At(rgba, x, y, c))
        ),
        new("shifted", (rgba, x, y, c) => Color(c, 0.6 * At(rgba, x - 2, y + 2, c))),
        new("noise", (rgba, x, y, c) => Color(c, At(rgba, x, y, c) + Noise(75))),
        new("half gone", (rgba, x, y, c) => y < Side / 2 ? At(rgba, x, y, c) : 0),
    ];

    /// <summary>Returns the damaged pixels, as <see cref="PixelFormat.Rgba32"/>.</summary>
    public byte[] Apply(byte[] rgba) =>
        [.. rgba.Select((_, i) => (byte)Math.Clamp(Level(rgba, i / 4 % Side, i / 4 / Side, i % 4), 0, 255))];

    private static double Color(int channel, double level) => channel == 3 ? 255 : level;

    private static double At(byte[] rgba, int x, int y, int channel) =>
        rgba[(4 * ((Math.Clamp(y, 0, Side - 1) * Side) + Math.Clamp(x, 0, Side - 1))) + channel];

    private static double Noise(double deviation) =>
        deviation * Math.Sqrt(-2 * Math.Log(1 - Random.NextDouble())) * Math.Cos(Math.Tau * Random.NextDouble());
}
