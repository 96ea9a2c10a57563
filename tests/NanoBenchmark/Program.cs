using System;

namespace NanoBenchmark;

/// <summary>Does one operation, and returns whether its answer was right.</summary>
internal delegate bool Operation();

/// <summary>Prints the time of each operation on the interpreter. See run.sh.</summary>
internal static class Program
{
    private const int Repeats = 9,
        TicksPerMicrosecond = 10;

    public static void Time(string name, Operation operation)
    {
        long best = long.MaxValue;
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            long start = DateTime.UtcNow.Ticks;
            if (!operation())
            {
                throw new InvalidOperationException(name + " gave a wrong answer.");
            }

            long ticks = DateTime.UtcNow.Ticks - start;
            best = ticks < best ? ticks : best;
        }

        Console.WriteLine("time|" + name + "|" + (best / TicksPerMicrosecond));
    }

    private static void Main()
    {
        IconOperations.Run();
        GestureOperations.Run();
        Console.WriteLine("Finished");
    }
}
