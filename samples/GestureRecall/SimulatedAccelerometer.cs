using System.Numerics;

namespace GestureRecall;

/// <summary>Stands in for an accelerometer, in g. Each performance differs in force, pace, direction and noise.</summary>
internal sealed class SimulatedAccelerometer(int seed)
{
    /// <summary>The time between two readings.</summary>
    public const float Seconds = 0.02f;

    public static readonly string[] Names = ["circle", "lift", "punch", "shake"];

    /// <summary>Motions that are no gesture.</summary>
    public static readonly string[] Strangers = ["wobble", "bump", "rest"];

    private readonly Random _random = new(seed);

    /// <summary>Writes one recording of each gesture, in which it is repeated with pauses.</summary>
    public static void WriteRecordings(string folder)
    {
        const int Repeats = 4;
        var sensor = new SimulatedAccelerometer(seed: 1);
        foreach (string name in Names)
        {
            IEnumerable<string> rows = Enumerable
                .Range(0, Repeats)
                .SelectMany(_ => sensor.Perform(name))
                .Select((reading, index) => $"{index * Seconds:F2},{reading.X:F3},{reading.Y:F3},{reading.Z:F3}");
            File.WriteAllLines(
                Path.Combine(Directory.CreateDirectory(folder).FullName, name + ".csv"),
                ["# Simulated, not recorded.", "time (s),ax (g),ay (g),az (g)", .. rows]
            );
        }
    }

    /// <summary>A motion, with so many readings of rest before and after it.</summary>
    public Vector3[] Perform(string name, int pause = 25)
    {
        var aim = Quaternion.CreateFromYawPitchRoll(
            Between(-0.15f, 0.15f),
            Between(-0.15f, 0.15f),
            Between(-0.15f, 0.15f)
        );
        float force = Between(0.6f, 0.9f),
            hurry = Between(0.85f, 1.2f);
        int length = _random.Next(40, 65);
        return
        [
            .. Enumerable
                .Range(-pause, length + (2 * pause))
                .Select(step =>
                {
                    float turn = MathF.Tau * MathF.Pow(Math.Clamp(step / (length - 1f), 0, 1), hurry);
                    Vector3 noise = new(Between(-0.01f, 0.01f), Between(-0.01f, 0.01f), Between(-0.01f, 0.01f));
                    return Vector3.UnitZ + Vector3.Transform(force * Push(name, turn), aim) + noise;
                }),
        ];
    }

    /// <summary>The hand's acceleration as <paramref name="turn"/> goes from 0 to 2π.</summary>
    private static Vector3 Push(string name, float turn) =>
        name switch
        {
            "circle" => MathF.Sin(turn / 2) * new Vector3(0, MathF.Sin(1.5f * turn), MathF.Cos(1.5f * turn)),
            "lift" => new(0, 0, MathF.Sin(turn)),
            "punch" => new(2 * MathF.Sin(turn / 2) * MathF.Cos(turn), 0, 0),
            "shake" => new(0, MathF.Sin(3 * turn), 0),
            "bump" => new(0, turn < 1 ? 2 * MathF.Sin(MathF.PI * turn) : 0, 0),
            "rest" => Vector3.Zero,
            _ => new(MathF.Sin(3 * turn), -MathF.Sin(2 * turn), -MathF.Sin(turn)),
        };

    private float Between(float low, float high) => float.Lerp(low, high, _random.NextSingle());
}
