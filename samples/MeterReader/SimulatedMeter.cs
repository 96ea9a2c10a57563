using System.Numerics;
using EmbeddedQrpnn;

namespace MeterReader;

/// <summary>
/// Stands in for a camera that looks at a meter's wheels. No two photographs have the same light, slant or stroke.
/// </summary>
internal sealed class SimulatedMeter(int seed)
{
    public const int Wheels = 5;

    private const int Border = 8,
        WheelWidth = 40,
        WheelHeight = 64;
    private const int Width = (Wheels * WheelWidth) + (2 * Border),
        Height = WheelHeight + (2 * Border);

    /// <summary>Each digit is one line through points on a grid, with x from 0 to 4 and y from 0 to 8.</summary>
    private static readonly Vector2[][] Strokes =
    [
        .. new[]
        {
            "10 30 41 47 38 18 07 01 10",
            "12 20 28",
            "01 10 30 41 43 07 08 48",
            "00 40 23 44 47 38 18 07",
            "38 30 05 45",
            "40 00 03 33 44 47 38 18 07",
            "30 11 04 07 18 38 47 45 34 04",
            "00 40 18",
            "14 03 01 10 30 41 43 34 14 05 07 18 38 47 45 34",
            "18 37 44 41 30 10 01 03 14 44",
        }.Select(line => line.Split(' ').Select(point => new Vector2(point[0] - '2', point[1] - '4')).ToArray()),
    ];

    private readonly Random _random = new(seed);
    private readonly byte[] _pixels = new byte[Width * Height];

    /// <summary>The part of a frame that shows one wheel.</summary>
    public static Frame Window(Frame frame, int wheel) =>
        frame.Crop(Border + (wheel * WheelWidth), Border, WheelWidth, WheelHeight);

    /// <summary>A wheel at 3.5 has rolled half way from 3 to 4.</summary>
    public Frame Photograph(double[] wheels)
    {
        float paper = Between(120, 230),
            ink = Between(10, 70),
            shade = Between(-0.3f, 0.3f);
        for (int at = 0; at < _pixels.Length; at++)
        {
            _pixels[at] = (byte)(paper * (0.85f + (shade * (((float)(at % Width) / Width) - 0.5f))) + Between(-8, 8));
        }

        for (int wheel = 0; wheel < wheels.Length; wheel++)
        {
            int digit = (int)wheels[wheel];
            float rolled = (float)(wheels[wheel] - digit) * WheelHeight;
            Paint(wheel, digit, -rolled, ink);
            Paint(wheel, (digit + 1) % 10, WheelHeight - rolled, ink);
        }

        return new(_pixels, Width, Height, PixelFormat.Gray8);
    }

    private static float Distance(Vector2 point, Vector2 from, Vector2 to)
    {
        float along = Math.Clamp(Vector2.Dot(point - from, to - from) / Vector2.DistanceSquared(from, to), 0, 1);
        return Vector2.Distance(point, Vector2.Lerp(from, to, along));
    }

    private void Paint(int wheel, int digit, float lower, float ink)
    {
        Matrix3x2 placing =
            Matrix3x2.CreateScale(Between(5, 6.5f), Between(5, 6))
            * Matrix3x2.CreateSkew(Between(-0.1f, 0.1f), 0)
            * Matrix3x2.CreateTranslation(
                (WheelWidth / 2) + Between(-3, 3),
                (WheelHeight / 2) + lower + Between(-3, 3)
            );
        Vector2[] points = Array.ConvertAll(Strokes[digit], point => Vector2.Transform(point, placing));
        float halfStroke = Between(2, 4);
        for (int at = 0; at < WheelWidth * WheelHeight; at++)
        {
            (int y, int x) = Math.DivRem(at, WheelWidth);
            float distance = points.Zip(points[1..], (from, to) => Distance(new(x, y), from, to)).Min();
            ref byte pixel = ref _pixels[((Border + y) * Width) + Border + (wheel * WheelWidth) + x];
            pixel = (byte)float.Lerp(pixel, ink, Math.Clamp(halfStroke - distance, 0, 1));
        }
    }

    private float Between(float low, float high) => float.Lerp(low, high, _random.NextSingle());
}
