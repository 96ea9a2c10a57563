using System.Diagnostics;
using System.Numerics;
using EmbeddedQrpnn;

namespace ImageRecall;

/// <summary>
/// Damages a stored picture in each way, restores it, and draws it as stored, as it arrived and as recalled.
/// </summary>
internal static class Demonstration
{
    private const int Search = 2,
        Repeats = 200;

    public static int Run(string path)
    {
        var sheet = new Sheet(["stored", "cue", "recalled"], [.. Damage.All.Select(damage => damage.Caption)]);
        int restored = 0;
        foreach ((int column, Damage damage) in Damage.All.Index())
        {
            byte[] stored = new byte[4 * Pictures.ImageWidth * Pictures.ImageHeight],
                recalled = new byte[stored.Length];
            Pictures.CopyPicture(((5 * column) + 4) % Pictures.Memories, stored, PixelFormat.Rgba32);
            byte[] damaged = damage.Apply(stored);

            RecallResult result = Restore(damaged, recalled);
            restored += recalled.SequenceEqual(stored) ? 1 : 0;
            Console.WriteLine(
                $"{damage.Caption, -11}{result.Status} {Pictures.Label(result.Index), -10}{Measure(damaged, recalled)}"
            );
            sheet.DrawColumn(column, stored, damaged, recalled);
        }

        sheet.Save(path);
        Console.WriteLine($"{restored} of {Damage.All.Length} came back byte for byte. {path} shows them.");
        return restored == Damage.All.Length ? 0 : 1;
    }

    private static RecallResult Restore(byte[] damaged, byte[] recalled)
    {
        Span<Quaternion> state = stackalloc Quaternion[Pictures.Neurons];
        Pictures.Encode(
            new Frame(damaged, Pictures.ImageWidth, Pictures.ImageHeight, PixelFormat.Rgba32),
            state,
            Search
        );
        RecallResult result = Pictures.Recall(state, state);
        Pictures.CopyPicture(result.Index, recalled, PixelFormat.Rgba32);
        return result;
    }

    private static string Measure(byte[] damaged, byte[] recalled)
    {
        long bytes = GC.GetAllocatedBytesForCurrentThread(),
            start = Stopwatch.GetTimestamp();
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            Restore(damaged, recalled);
        }

        bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;
        return $"{Stopwatch.GetElapsedTime(start).TotalMicroseconds / Repeats, 6:F0} us with the search, {bytes} bytes allocated";
    }
}
