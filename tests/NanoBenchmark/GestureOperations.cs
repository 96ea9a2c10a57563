using EmbeddedQrpnn;

namespace NanoBenchmark;

/// <summary>About the sharpness that training would choose.</summary>
[QrpnnMemory(neurons: 32, capacity: 12, Sharpness = 20000)]
internal static partial class Twelve;

[QrpnnMemory(neurons: 32, capacity: 12, Sharpness = 1000)]
internal static partial class Soft;

[QrpnnMemory(InputEncoding.Motion, capacity: 40)]
internal static partial class Forty;

internal static class GestureOperations
{
    private const int Readings = 100;

    public static void Run()
    {
        float[] storage = new float[Twelve.StorageLength],
            pattern = new float[Twelve.PatternLength],
            readings = Perform(0, 0);
        float[] soft = new float[Soft.StorageLength];
        byte[] image = new byte[Twelve.ImageBytes];
        Program.Time("Encode 100 readings", () => OrientationEncoding.Encode(readings, Readings, pattern));
        for (int take = 0; take < Twelve.Capacity; take++)
        {
            OrientationEncoding.Encode(Perform(take / 3, take % 3), Readings, pattern);
            Twelve.Store(storage, pattern, out _);
            Soft.Store(soft, pattern, out _);
        }

        Program.Time("Certify 12 takes", () =>
        {
            Twelve.Certify(storage);
            return Twelve.Count(storage) == Twelve.Capacity;
        });
        Program.Time("The same at a twentieth of the sharpness", () =>
        {
            Soft.Certify(soft);
            return Soft.Count(soft) == Soft.Capacity;
        });
        Program.Time("Save them", () => Twelve.Save(storage, image) == image.Length);
        Program.Time("Load them", () => Twelve.Load(storage, image) == LoadStatus.Loaded);
        RunWithWarping();
    }

    private static void RunWithWarping()
    {
        const int Shown = 6,
            TakesEach = 4;
        float[] storage = new float[Forty.StorageLength],
            workspace = new float[Forty.WorkspaceLength];
        float[][] takes = new float[Forty.Capacity][];
        for (int take = 0; take < takes.Length; take++)
        {
            Forty.Encode(
                Perform(take / TakesEach, take % TakesEach),
                Readings,
                takes[take] = new float[Forty.PatternLength]
            );
            Forty.Store(storage, takes[take], take / TakesEach, out _);
        }

        float[] readings = Perform(Shown, TakesEach),
            cue = new float[Forty.PatternLength],
            spotter = new float[Spotter.Length];
        Program.Time("Encode them as a motion", () => Forty.Encode(readings, Readings, cue));
        Program.Time("Classify among 40 takes", () =>
            Forty.Classify(storage, cue, workspace, out int label, out _, out _, out _, out _) && label == Shown
        );
        Program.Time("A plain warping loop", () => Peers.NearestWarped(takes, cue) / TakesEach == Shown);
        Program.Time("Push the 100 readings, and spot the gesture", () =>
        {
            for (int at = 0; at < readings.Length; at += 4)
            {
                Forty.Push(
                    storage,
                    spotter,
                    readings[at],
                    readings[at + 1],
                    readings[at + 2],
                    readings[at + 3],
                    0.01f,
                    out _,
                    out _,
                    out _,
                    out _
                );
            }

            return Forty.Flush(storage, spotter, out int label, out _, out _, out _) && label == Shown;
        });
    }

    /// <summary>A looping motion. The gesture sets how often it swings about each axis, and the take how far.</summary>
    private static float[] Perform(int gesture, int take)
    {
        float[] readings = new float[4 * Readings];
        for (int i = 0; i < readings.Length; i++)
        {
            int axis = i % 4,
                swings =
                    (gesture + 1)
                    / (
                        axis == 0 ? 1
                        : axis == 1 ? 3
                        : 9
                    )
                    % 3;
            float size = 0.3f + (0.08f * ((take + axis) % 3)),
                time = i / 4 / (float)Readings;
            readings[i] = axis == 3 ? 1 : (size * Wave((swings * time) + (axis / 4f))) + (0.1f * take * time);
        }

        return readings;
    }

    /// <summary>Nearly a sine, with a period of 1.</summary>
    private static float Wave(float time)
    {
        float phase = time - (int)time;
        return phase < 0.5f ? 16 * phase * (0.5f - phase) : 16 * (phase - 0.5f) * (phase - 1);
    }
}
