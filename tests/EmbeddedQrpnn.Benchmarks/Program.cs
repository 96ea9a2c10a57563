using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.NativeAot;
using EmbeddedQrpnn.Benchmarks;
using EmbeddedQrpnn.Benchmarks.Peers;
using EmbeddedQrpnn.TestModels;
using Perfolizer.Horology;

// --turns times everything in turns, in this process. --aot times the two headline workloads under NativeAOT instead of
// the JIT. Other arguments go to BenchmarkDotNet.
bool aot = args.Contains("--aot");
Job job = Job
    .Default.WithLaunchCount(4)
    .WithWarmupCount(4)
    .WithIterationCount(6)
    .WithIterationTime(TimeInterval.FromMilliseconds(100));
Job Native(string id, string instructions) =>
    job.WithId(id)
        .WithToolchain(
            NativeAotToolchain
                .CreateBuilder()
                .UseNuGet(Environment.Version.ToString())
                .IlcInstructionSet(instructions)
                .TargetFrameworkMoniker("net10.0")
                .ToToolchain()
        );
ManualConfig config = DefaultConfig
    .Instance.AddJob(aot ? Native("NativeAOT", "") : job.WithId("JIT"))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddFilter(new SimpleFilter(benchmark => RecallBenchmarks.Applies(benchmark, aot)))
    .WithBuildTimeout(TimeSpan.FromMinutes(15));
if (aot)
{
    config.AddJob(Native("NativeAOT x86-64-v3", "x86-64-v3"));
}

string[] rest = [.. args.Where(arg => arg != "--aot")];
Timing[] timings = args is ["--turns", .. var names] ? [.. InTurns(names)] : [.. OneAfterAnother()];
RatioTable.Print(timings);
RatioTable.PrintOthers(timings);
Console.WriteLine(
    OpenBlasPeer.Kernel is string kernel
        ? $"OpenBLAS used its {kernel} kernels."
        : "OpenBLAS was skipped: it is not installed (Debian: libopenblas0)."
);
if (Workload.Available.All(workload => workload.ModelName != "images"))
{
    Console.WriteLine("The image workloads were skipped: set QRPNN_CIFAR to the full path of a CIFAR-10 .bin file.");
}

return timings.Length > 0 && timings.All(timing => timing.Microseconds != null) ? 0 : 1;

// Names choose among the classes, as in "--turns Bit Learning".
IEnumerable<Timing> InTurns(string[] names) =>
    Turns.Take(
        new[] { typeof(RecallBenchmarks), typeof(GestureBenchmarks), typeof(BitBenchmarks), typeof(LearningBenchmarks) }
            .Where(type => names.Length == 0 || names.Any(name => type.Name.StartsWith(name, StringComparison.Ordinal)))
            .SelectMany(type => BenchmarkConverter.TypeToBenchmarks(type, config).BenchmarksCases)
    );

IEnumerable<Timing> OneAfterAnother() =>
    BenchmarkSwitcher
        .FromAssembly(typeof(RecallBenchmarks).Assembly)
        .Run(rest.Length > 0 ? rest : ["--filter", "*"], config)
        .SelectMany(summary => summary.Reports)
        .Select(report => new Timing(report.BenchmarkCase, report.ResultStatistics?.Min / 1000));
