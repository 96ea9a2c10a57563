using System.Numerics;

namespace GestureRecall;

/// <summary>
/// Stands in for an orientation sensor. Each take differs in size, speed, sway, noise and the way the user faces.
/// </summary>
internal sealed class SimulatedSensor(int seed)
{
    /// <summary>The time between two readings.</summary>
    public const float Seconds = 0.01f;

    /// <summary>Motions that are no gesture.</summary>
    public static readonly string[] Strangers = ["wobble", "tilt", "rest"];

    public static readonly string[] Names = ["circle", "nod", "shake", "twist"];

    private readonly Random _random = new(seed);

    public static void WriteRecordings(string folder)
    {
        var sensor = new SimulatedSensor(seed: 1);
        foreach (string name in Names)
        {
            for (int take = 1; take <= 3; take++)
            {
                IEnumerable<string> rows = sensor
                    .Perform(name, pause: 0)
                    .Select(q => $"{q.W:F4},{q.X:F4},{q.Y:F4},{q.Z:F4}");
                File.WriteAllLines(
                    Path.Combine(Directory.CreateDirectory(Path.Combine(folder, name)).FullName, $"{take}.csv"),
                    ["# Simulated, not recorded.", "w,x,y,z", .. rows]
                );
            }
        }
    }

    public Quaternion[] Perform(string name, int pause = 50)
    {
        var facing = Quaternion.CreateFromAxisAngle(Vector3.UnitY, Between(-3, 3));
        float size = Between(0.5f, 0.7f),
            hurry = Between(0.8f, 1.25f);
        Vector3 sway = Within(0.15f),
            drift = Within(0.15f);
        int length = _random.Next(80, 140);
        return
        [
            .. Enumerable
                .Range(-pause, length + (2 * pause))
                .Select(step =>
                {
                    float turn = MathF.Tau * MathF.Pow(Math.Clamp(step / (length - 1f), 0, 1), hurry);
                    Vector3 angles =
                        (size * Angles(name, turn))
                        + (sway * MathF.Sin(turn))
                        + (drift * turn / MathF.PI)
                        + Within(0.003f);
                    return facing * Quaternion.CreateFromYawPitchRoll(angles.X, angles.Y, angles.Z);
                }),
        ];
    }

    /// <summary>Yaw, pitch and roll as <paramref name="turn"/> goes from 0 to 2π.</summary>
    private static Vector3 Angles(string name, float turn) =>
        name switch
        {
            "circle" => new(MathF.Sin(turn), 1 - MathF.Cos(turn), 0),
            "nod" => new(0, 1 - MathF.Cos(turn), 0),
            "shake" => new(MathF.Sin(2 * turn), 0, 0),
            "twist" => new(0, 0, 1.5f * MathF.Sin(turn)),
            "tilt" => new(0, turn / 3, 0),
            "rest" => Vector3.Zero,
            _ => new(MathF.Sin(3 * turn), -MathF.Sin(2 * turn), -MathF.Sin(turn)),
        };

    private Vector3 Within(float limit) => new(Between(-limit, limit), Between(-limit, limit), Between(-limit, limit));

    private float Between(float low, float high) => float.Lerp(low, high, _random.NextSingle());
}
