using System.Numerics;

namespace EmbeddedQrpnn.Tool.Pictures;

/// <summary>
/// The project's own pictures: an emblem over a landscape, as many as are wanted and the same on every run.
/// </summary>
internal static class Gallery
{
    private const int Oversampling = 4;

    /// <summary>Each emblem tests a point of the square from -1 to 1, with y upwards.</summary>
    private static readonly (string Name, Func<float, float, bool> Covers)[] Emblems =
    [
        ("heart", (x, y) => (x * x) + Square((1.2f * y) + 0.3f - (0.8f * MathF.Sqrt(Math.Abs(x)))) < 0.8f),
        ("star", (x, y) =>
            float.Hypot(x, y)
            < 0.42f + (0.63f * Square((float)Math.IEEERemainder((MathF.Atan2(x, y) * 5 / MathF.PI) + 1, 2)))
        ),
        ("moon", (x, y) => float.Hypot(x, y) < 0.95f && float.Hypot(x - 0.5f, y - 0.25f) > 0.75f),
        ("house", (x, y) =>
            y > 0.1f ? Math.Abs(x) < 1.05f - y : y > -0.9f && Math.Abs(x) < 0.68f && (Math.Abs(x) > 0.2f || y > -0.25f)
        ),
        ("ring", (x, y) => float.Hypot(x, y) is > 0.5f and < 0.95f),
        ("tree", (x, y) =>
            y > -0.6f
                ? Math.Abs(x) < (0.3f * (1 - y)) + (0.7f * ((1 - y) % 0.54f)) && y < 1
                : y > -1 && Math.Abs(x) < 0.16f
        ),
        ("boat", (x, y) =>
            y < -0.4f ? y > -0.85f && Math.Abs(x) < 1.4f + y : y > -0.28f && x > -0.4f && x < 0.45f - (0.85f * y)
        ),
        ("flower", (x, y) =>
            float.Hypot(x, y) > 0.24f && float.Hypot(x, y) < 0.5f + (0.5f * Math.Abs(MathF.Cos(3 * MathF.Atan2(x, y))))
        ),
    ];

    public static string Name(int index) => $"{Emblems[index % Emblems.Length].Name}-{(index / Emblems.Length) + 1}";

    public static Picture Draw(int index, int width = 32, int height = 32)
    {
        Random random = Noise.Seeded(7, index);
        float Between(float low, float high) => float.Lerp(low, high, random.NextSingle());
        float hue = index * 0.382f,
            size = Between(0.55f, 0.72f),
            ridge = Between(-0.6f, -0.2f),
            phase = Between(0, 6);
        bool night = index % 3 == 2;
        Vector3 zenith = Color(hue + Between(0.4f, 0.6f), 0.7f, night ? 0.25f : 0.75f),
            horizon = Color(hue + Between(0.3f, 0.7f), 0.3f, night ? 0.55f : 0.98f);
        Vector3 hills = Color(Between(0.1f, 0.5f), 0.6f, Between(0.25f, 0.6f)),
            emblem = Color(hue, night ? 0.5f : 0.9f, night ? 1 : 0.85f);
        Vector2 centre = new(Between(-0.2f, 0.2f), Between(-0.1f, 0.2f));

        byte[] rgb = new byte[3 * width * height * Oversampling * Oversampling];
        for (int pixel = 0, across = width * Oversampling; 3 * pixel < rgb.Length; pixel++)
        {
            float x = (((pixel % across) + 0.5f) * 2 / across) - 1,
                y = 1 - (((pixel / across) + 0.5f) * 2 / (height * Oversampling));
            Vector3 color =
                Emblems[index % Emblems.Length].Covers((x - centre.X) / size, (y - centre.Y) / size)
                    ? emblem * (0.9f + (0.1f * y))
                : y < ridge + (0.15f * MathF.Sin((3 * x) + phase)) ? hills * (1.3f + (0.6f * y))
                : Vector3.Lerp(horizon, zenith, Math.Clamp((y + 0.5f) / 1.5f, 0, 1));
            for (int channel = 0; channel < 3; channel++)
            {
                rgb[(3 * pixel) + channel] = (byte)(255 * Math.Clamp(color[channel], 0, 1));
            }
        }

        return new Picture(width * Oversampling, height * Oversampling, rgb).Resized(width, height);
    }

    private static float Square(float x) => x * x;

    private static Vector3 Color(float hue, float saturation, float value)
    {
        float Channel(float shift) =>
            value * float.Lerp(1, Math.Clamp(Math.Abs((6 * ((hue + shift) % 1)) - 3) - 1, 0, 1), saturation);
        return new(Channel(0), Channel(2f / 3), Channel(1f / 3));
    }
}
