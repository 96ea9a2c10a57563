using BenchmarkDotNet.Attributes;
using EmbeddedQrpnn.TestModels;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Benchmarks;

/// <summary>Adding the 36th pattern of 100 quaternions, against training on all 36 again.</summary>
public partial class LearningBenchmarks
{
    private readonly PatternSet _patterns = Workload.Available.First().Patterns();
    private readonly float[] _storage = new float[Memory.StorageLength];
    private float[] _last = [];

    [GlobalSetup]
    public void Setup()
    {
        int index = 0;
        for (int memory = 0; memory < Memory.Capacity; memory++)
        {
            _last = Array.ConvertAll(_patterns[memory].ToArray(), value => (float)value);
            _ =
                Memory.Store(_storage, _last, out index) == StoreStatus.Stored
                    ? 0
                    : throw new InvalidOperationException("A pattern was refused.");
        }

        Memory.Forget(_storage, index);
    }

    /// <summary>
    /// The float64 solve alone, without radii, rounding or a file: the least that retraining can cost.
    /// </summary>
    [Benchmark(Baseline = true)]
    public Network Retrain() => Network.Train(_patterns, new() { Sharpness = 15 });

    /// <summary>Forgetting restores the starting point, so a store alone is faster than this.</summary>
    [Benchmark]
    public bool StoreAndForget() =>
        Memory.Store(_storage, _last, out int index) == StoreStatus.Stored && Memory.Forget(_storage, index);

    [Benchmark]
    public void Certify() => Memory.Certify(_storage);

    [QrpnnMemory(100, 36, Sharpness = 15)]
    private static partial class Memory;
}
