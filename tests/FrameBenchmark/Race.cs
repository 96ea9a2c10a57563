using System.Diagnostics;

namespace FrameBenchmark;

/// <summary>A method's best time for a frame, the frames that it names rightly, and the bytes that it allocates.</summary>
internal sealed record Result(double Microseconds, int Right, long Allocated);

/// <summary>Times methods in short turns, so that a slow spell of a shared machine falls on all of them.</summary>
internal static class Race
{
    private const int Rounds = 60;
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(10);

    public static Result[] Run(Func<byte[], int>[] methods, Labelled[] frames)
    {
        double[][] rounds =
        [
            .. Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(methods, method => TakeTurn(method, frames))),
        ];
        return [.. methods.Select((method, at) => Check(method, frames, rounds.Min(round => round[at])))];
    }

    private static double TakeTurn(Func<byte[], int> method, Labelled[] frames)
    {
        long start = Stopwatch.GetTimestamp(),
            done = 0;
        for (; Stopwatch.GetElapsedTime(start) < Turn; done += frames.Length)
        {
            foreach (Labelled frame in frames)
            {
                method(frame.Rgb);
            }
        }

        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / done;
    }

    private static Result Check(Func<byte[], int> method, Labelled[] frames, double microseconds)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        int right = 0;
        foreach (Labelled frame in frames)
        {
            right += method(frame.Rgb) == frame.Label ? 1 : 0;
        }

        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        return new(microseconds, right, allocated);
    }
}
