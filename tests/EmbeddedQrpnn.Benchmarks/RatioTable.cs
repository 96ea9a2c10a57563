namespace EmbeddedQrpnn.Benchmarks;

/// <summary>
/// Prints the table of docs/performance.md: times, and how many times faster than its peers our model is. Each time is
/// the best iteration's, for peers too: a shared machine slows down for seconds at a stretch, which would otherwise
/// fall on one side of a ratio.
/// </summary>
internal static class RatioTable
{
    public static void Print(IEnumerable<Timing> timings)
    {
        Console.WriteLine(
            "\n| Runtime | Workload | Compiled, µs | Loaded, µs | Plain, µs | TensorPrimitives, µs "
                + "| OpenBLAS, µs "
                + "| Nearest, µs | × dense | × nearest |"
        );
        Console.WriteLine("| --- | --- | --: | --: | --: | --: | --: | --: | --: | --: |");
        foreach (
            IGrouping<(string, object), Timing> row in timings
                .Where(timing => timing.Type == typeof(RecallBenchmarks))
                .GroupBy(timing => (timing.Case.Job.Id, timing.Case.Parameters[nameof(RecallBenchmarks.Name)]))
        )
        {
            double? Time(string method) => row.FirstOrDefault(timing => timing.Method == method)?.Microseconds;
            double? compiled = Time(nameof(RecallBenchmarks.Compiled)),
                loaded = Time(nameof(RecallBenchmarks.Loaded)),
                nearest = Time(nameof(RecallBenchmarks.NearestNeighbor));
            double?[] dense =
            [
                Time(nameof(RecallBenchmarks.TensorPrimitives)),
                Time(nameof(RecallBenchmarks.OpenBlas)),
            ];
            double?[] cells =
            [
                compiled,
                loaded,
                Time(nameof(RecallBenchmarks.CompiledPlain)),
                .. dense,
                nearest,
                dense.Min() / (compiled ?? loaded),
                nearest / (compiled ?? loaded),
            ];
            IEnumerable<string> texts = cells.Select(cell =>
                FormattableString.Invariant(cell < 100 ? (FormattableString)$"{cell:G3}" : $"{cell:F0}")
            );
            Console.WriteLine($"| {row.Key.Item1} | {row.Key.Item2} | {string.Join(" | ", texts)} |");
        }
    }

    /// <summary>The best time of everything that is not in that table.</summary>
    public static void PrintOthers(IEnumerable<Timing> timings)
    {
        Console.WriteLine("\n| Benchmark | µs |\n| --- | --: |");
        foreach (Timing timing in timings)
        {
            if (timing.Type != typeof(RecallBenchmarks) || timing.Method == nameof(RecallBenchmarks.USearch))
            {
                Console.WriteLine(
                    FormattableString.Invariant($"| {timing.Type.Name}.{timing.Method} | {timing.Microseconds:F2} |")
                );
            }
        }
    }
}
