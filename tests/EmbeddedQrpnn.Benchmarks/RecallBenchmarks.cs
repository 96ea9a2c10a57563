using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Running;
using EmbeddedQrpnn.Benchmarks.Peers;
using EmbeddedQrpnn.TestModels;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Benchmarks;

/// <summary>The time for one recall, on one thread. Every method gets the same cues and the same tolerance.</summary>
public class RecallBenchmarks
{
    private const int CueCount = 32;

    private float[][] _cues = [];
    private float[] _result = [];
    private RecallMethod _compiled = null!,
        _loaded = null!,
        _tensors = null!,
        _blas = null!,
        _nearest = null!;
    private USearchPeer? _index;

    public static IEnumerable<string> Names => Workload.Available.Select(workload => workload.Name);

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    public static bool Applies(BenchmarkCase benchmark, bool aot)
    {
        if (benchmark.Descriptor.Type != typeof(RecallBenchmarks))
        {
            return !aot;
        }

        Workload workload = Workload.Available.Single(workload =>
            workload.Name.Equals(benchmark.Parameters[nameof(Name)])
        );
        return (!aot || workload.Name is "random" or "images")
            && benchmark.Descriptor.WorkloadMethod.Name switch
            {
                // OpenBLAS picks its instructions at run time, so it is not a peer built the same way as a NativeAOT
                // binary.
                nameof(OpenBlas) => OpenBlasPeer.Kernel != null && !aot,
                nameof(Compiled) or nameof(CompiledPlain) => workload.IsCompiledIn,

                nameof(USearch) => !aot && workload.Name == "images",
                _ => true,
            };
    }

    [GlobalSetup]
    public void Setup()
    {
        Workload workload = Workload.Available.Single(workload => workload.Name == Name);
        TrainedModel model = workload.Train();
        var tensors = new TensorPeer(model);
        _cues = workload.Cues(CueCount);
        _result = new float[_cues[0].Length];
        (_loaded, _tensors, _nearest) = (model.ToRuntimeModel().Recall, tensors.Recall, tensors.Nearest);
        _compiled = CompiledModels.Find(workload.ModelName) ?? _loaded;
        _blas = OpenBlasPeer.Kernel != null ? new OpenBlasPeer(model).Recall : _tensors;

        bool jit = System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported;

        _index = jit && Name == "images" ? new(model.ToRuntimeModel()) : null;

        // A ratio means nothing unless both sides reach the same state.
        float[] expected = new float[_result.Length];
        foreach (float[] cue in _cues.Take(workload.IsCompiledIn ? CueCount : 2))
        {
            int index = _compiled(cue, expected, default).Index;
            foreach (RecallMethod peer in new[] { _loaded, _tensors, _blas })
            {
                peer(cue, _result, default);
                if (
                    (_index?.Nearest(cue) ?? index) != index
                    || !_result.Zip(expected).All(pair => Math.Abs(pair.First - pair.Second) < 1e-3)
                )
                {
                    throw new InvalidOperationException(
                        $"A peer disagrees with the compiled model on the workload {Name}."
                    );
                }
            }
        }
    }

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int Compiled() => RecallAll(_compiled);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int Loaded() => RecallAll(_loaded);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int CompiledPlain() => RecallAll(_compiled, new() { PlainIteration = true });

    [Benchmark(OperationsPerInvoke = CueCount, Baseline = true)]
    public int TensorPrimitives() => RecallAll(_tensors);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int OpenBlas() => RecallAll(_blas);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int NearestNeighbor() => RecallAll(_nearest);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int USearch() => _cues.Sum(_index!.Nearest);

    [GlobalCleanup]
    public void Cleanup() => _index?.Dispose();

    private int RecallAll(RecallMethod recall, RecallOptions options = default)
    {
        int sum = 0;
        foreach (float[] cue in _cues)
        {
            sum += recall(cue, _result, options).Index;
        }

        return sum;
    }
}
