using System.Diagnostics;
using BenchmarkDotNet.Running;

namespace EmbeddedQrpnn.Benchmarks;

/// <summary>
/// Times the methods of a workload in short turns, in one process. BenchmarkDotNet runs them one after another, so on a
/// shared machine that slows down for minutes, a slow spell falls on one side of a ratio.
/// </summary>
internal static class Turns
{
    private const int Rounds = 120;
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(20);

    public static IEnumerable<Timing> Take(IEnumerable<BenchmarkCase> cases) =>
        cases
            .GroupBy(benchmark => (benchmark.Descriptor.Type, benchmark.Parameters.ValueInfo))
            .SelectMany(workload => Time([.. workload]));

    private static Timing[] Time(BenchmarkCase[] cases)
    {
        Descriptor first = cases[0].Descriptor;
        object benchmarks = Activator.CreateInstance(first.Type)!;
        foreach (BenchmarkDotNet.Parameters.ParameterInstance parameter in cases[0].Parameters.Items)
        {
            first.Type.GetProperty(parameter.Name)!.SetValue(benchmarks, parameter.Value);
        }

        Console.WriteLine($"// {first.Type.Name} {cases[0].Parameters.ValueInfo}");
        first.GlobalSetupMethod?.Invoke(benchmarks, null);
        double[][] rounds =
        [
            .. Enumerable
                .Range(0, Rounds)
                .Select(_ => Array.ConvertAll(cases, benchmark => TakeTurn(benchmarks, benchmark.Descriptor))),
        ];
        first.GlobalCleanupMethod?.Invoke(benchmarks, null);
        return [.. cases.Select((benchmark, at) => new Timing(benchmark, rounds.Min(round => round[at])))];
    }

    private static double TakeTurn(object benchmarks, Descriptor method)
    {
        long start = Stopwatch.GetTimestamp(),
            operations = 0;
        do
        {
            method.WorkloadMethod.Invoke(benchmarks, null);
            operations += method.OperationsPerInvoke;
        } while (Stopwatch.GetElapsedTime(start) < Turn);

        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / operations;
    }
}
