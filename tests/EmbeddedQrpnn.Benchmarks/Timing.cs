using BenchmarkDotNet.Running;

namespace EmbeddedQrpnn.Benchmarks;

/// <summary>The best time for one operation of a benchmark.</summary>
internal sealed record Timing(BenchmarkCase Case, double? Microseconds)
{
    public string Method => Case.Descriptor.WorkloadMethod.Name;

    public Type Type => Case.Descriptor.Type;
}
