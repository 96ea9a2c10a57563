using System.Numerics;
using System.Runtime.InteropServices;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Training;

/// <summary>The readings from one up to another.</summary>
internal readonly record struct Stretch(int Start, int End);

/// <summary>
/// How much a recording moves at each reading, as a spotter measures it: X is the angular speed, and Y the jolt.
/// </summary>
internal sealed class Activity
{
    /// <summary>The speed of orientations is taken over at least this long, so that their noise counts for little.</summary>
    private const double SpeedSeconds = 0.06;

    public Activity(Recording recording)
    {
        Times = new double[recording.Readings.Length + 1];
        for (int index = 0; index < recording.Readings.Length; index++)
        {
            Times[index + 1] = Times[index] + recording.Step(index);
        }

        IEnumerable<float> speeds =
            recording.AreRates || recording.Accelerations != null
                ? recording.Readings.ToArray().Select(rates => rates.Length())
                : Speeds(MemoryMarshal.Cast<Vector4, Quaternion>(recording.Readings.Span).ToArray());
        Values =
        [
            .. speeds.Zip(JoltsOf(recording), (speed, jolt) => new Vector2(float.IsFinite(speed) ? speed : 0, jolt)),
        ];
    }

    public Vector2[] Values { get; }

    /// <summary>The seconds before each reading's step, and after the last.</summary>
    public double[] Times { get; }

    public Stretch Whole => new(0, Values.Length);

    /// <summary>The middle one, for each of the two.</summary>
    public static Vector2 Median(IReadOnlyCollection<Vector2> values) =>
        new(
            (float)Acceptance.Quantile(values.Select(value => (double)value.X), 0.5),
            (float)Acceptance.Quantile(values.Select(value => (double)value.Y), 0.5)
        );

    public Vector2 Peak(Stretch stretch) => Values[stretch.Start..stretch.End].Aggregate(Vector2.Zero, Vector2.Max);

    public double Seconds(Stretch stretch) => Times[stretch.End] - Times[stretch.Start];

    /// <summary>The runs in which either passes its level, joined across any rest that is no longer than a pause.</summary>
    public List<Stretch> Motions(Vector2 levels, double pause)
    {
        List<Stretch> motions = [];
        foreach (
            int index in Enumerable
                .Range(0, Values.Length)
                .Where(index => Vector2.GreaterThanAny(Values[index], levels))
        )
        {
            if (motions.Count > 0 && Seconds(new(motions[^1].End, index)) <= pause)
            {
                motions[^1] = motions[^1] with { End = index + 1 };
            }
            else
            {
                motions.Add(new(index, index + 1));
            }
        }

        return motions;
    }

    /// <summary>A stretch with some more time at each end, as far as the recording goes.</summary>
    public Stretch Widened(Stretch stretch, double seconds)
    {
        (int start, int end) = stretch;
        while (start > 0 && Seconds(new(start, stretch.Start)) < seconds)
        {
            start--;
        }

        while (end < Values.Length && Seconds(new(stretch.End, end)) < seconds)
        {
            end++;
        }

        return new(start, end);
    }

    private static IEnumerable<float> JoltsOf(Recording recording)
    {
        float[] means = new float[Jolts.MeansLength],
            reading = new float[3];
        bool started = false;
        for (int index = 0; index < recording.Readings.Length; index++)
        {
            Vector3 acceleration = recording.Accelerations?[index] ?? Vector3.NaN;
            bool isUsable = AccelerationEncoding.IsUsable(acceleration.LengthSquared());
            acceleration.CopyTo(reading);
            yield return isUsable
                ? Jolts.Follow(reading, 0, started ? recording.Step(index) : float.MaxValue, means, 0)
                : 0;
            started |= isUsable;
        }
    }

    private IEnumerable<float> Speeds(Quaternion[] readings)
    {
        Queue<(double Time, Quaternion Orientation)> recent = [];
        foreach ((int index, Quaternion reading) in readings.Index())
        {
            (double now, Quaternion orientation) = (Times[index + 1], Quaternion.Normalize(reading));
            while (recent.Count > 1 && now - recent.ElementAt(1).Time >= SpeedSeconds)
            {
                recent.Dequeue();
            }

            Vector3 turn = recent.TryPeek(out var before)
                ? (Quaternion.Conjugate(before.Orientation) * orientation).AsVector4().AsVector3()
                : default;
            yield return (float)(2 * turn.Length() / Math.Max(now - before.Time, SpeedSeconds));
            if (float.IsFinite(orientation.W))
            {
                recent.Enqueue((now, orientation));
            }
        }
    }
}
