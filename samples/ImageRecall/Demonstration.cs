using System.Diagnostics;
using System.Numerics;
using EmbeddedQrpnn;

namespace ImageRecall;

/// <summary>
/// Damages stored pictures in three ways, restores them, and draws each as stored, corrupted and recalled.
/// </summary>
internal static class Demonstration
{
    private const int Shown = 6,
        Zoom = 4,
        Gap = 6,
        Repeats = 1000;
    private const int Side = (Zoom * Pictures.ImageWidth) + Gap,
        Width = (6 * Side) + (3 * Gap),
        Height = (Shown / 2 * Side) - Gap;

    public static int Run(string path)
    {
        byte[] sheet = new byte[3 * Width * Height];
        Array.Fill(sheet, byte.MaxValue);
        Span<Quaternion> cue = stackalloc Quaternion[Pictures.Neurons],
            state = stackalloc Quaternion[Pictures.Neurons];
        byte[] stored = new byte[3 * Pictures.Neurons],
            corrupted = new byte[stored.Length],
            recalled = new byte[stored.Length];
        var random = new Random(1);
        int restored = 0;
        for (int example = 0; example < Shown; example++)
        {
            Pictures.CopyMemory(((5 * example) + 4) % Pictures.Memories, state);
            ColorEncoding.Decode(state, stored);
            string damage = Corrupt(example / 2, stored, cue, random);
            ColorEncoding.Decode(cue, corrupted);

            RecallResult result = Pictures.Recall(cue, state);
            ColorEncoding.Decode(state, recalled);
            restored += recalled.SequenceEqual(stored) ? 1 : 0;
            (double microseconds, long bytes) = Measure(cue, state);
            Console.WriteLine(
                $"{damage, -24}{result.Status} {Pictures.Label(result.Index), -10}{microseconds, 7:F1} us and "
                    + $"{bytes} bytes allocated per recall"
            );
            foreach ((int column, byte[] rgb) in new[] { stored, corrupted, recalled }.Index())
            {
                Draw(sheet, rgb, (example % 2 * ((3 * Side) + (4 * Gap))) + (column * Side), example / 2 * Side);
            }
        }

        ImageFiles.WritePng(path, sheet, Width, Height);
        Console.WriteLine(
            $"{restored} of {Shown} came back byte for byte. {path} shows each as stored, corrupted and recalled."
        );
        return restored == Shown ? 0 : 1;
    }

    private static string Corrupt(int kind, byte[] stored, Span<Quaternion> cue, Random random)
    {
        byte[] rgb = [.. stored];
        for (int i = 0; i < rgb.Length && kind == 0; i++)
        {
            double normal =
                Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
            rgb[i] = (byte)Math.Clamp(rgb[i] + (0.2 * 255 * normal), 0, 255);
        }

        for (int at = 0; at < rgb.Length && kind == 1; at += 3)
        {
            random.NextBytes(rgb.AsSpan(at, random.NextDouble() < 0.75 ? 3 : 0));
        }

        // A zero neuron is unknown.
        ColorEncoding.Encode(rgb, cue);
        cue[(kind == 2 ? cue.Length / 3 : cue.Length)..].Clear();
        return kind == 0 ? "Gaussian noise of 0.2"
            : kind == 1 ? "75% of pixels random"
            : "two thirds unknown";
    }

    private static (double Microseconds, long Bytes) Measure(ReadOnlySpan<Quaternion> cue, Span<Quaternion> state)
    {
        long bytes = GC.GetAllocatedBytesForCurrentThread(),
            start = Stopwatch.GetTimestamp();
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            Pictures.Recall(cue, state);
        }

        return (
            Stopwatch.GetElapsedTime(start).TotalMicroseconds / Repeats,
            (GC.GetAllocatedBytesForCurrentThread() - bytes + Repeats - 1) / Repeats
        );
    }

    private static void Draw(byte[] sheet, byte[] rgb, int left, int top)
    {
        for (int y = 0; y < Zoom * Pictures.ImageHeight; y++)
        {
            for (int x = 0; x < Zoom * Pictures.ImageWidth; x++)
            {
                Array.Copy(
                    rgb,
                    3 * ((y / Zoom * Pictures.ImageWidth) + (x / Zoom)),
                    sheet,
                    3 * (((top + y) * Width) + left + x),
                    3
                );
            }
        }
    }
}
