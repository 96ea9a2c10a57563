using System.Numerics;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;
using EmbeddedQrpnn.Benchmarks.Peers;
using EmbeddedQrpnn.Training;
using GestureRecall;

namespace EmbeddedQrpnn.Benchmarks;

/// <summary>From an accelerometer's readings to a label, among 36 takes of four simulated gestures.</summary>
public class GestureBenchmarks
{
    private const int TakeCount = 36,
        CueCount = 32;
    private const float Seconds = SimulatedAccelerometer.Seconds;

    private readonly Vector3[] _samples = new Vector3[WarpingPeer.Samples];
    private readonly float[] _pattern = new float[4 * MotionEncoding.Neurons];
    private Vector3[][] _cues = [],
        _standardized = [];
    private float[][] _encoded = [];
    private QrpnnModel _model = null!;
    private WarpingPeer _peer = null!;

    [GlobalSetup]
    public void Setup()
    {
        string[] names = SimulatedAccelerometer.Names;
        var sensor = new SimulatedAccelerometer(seed: 1);
        Vector3[][] Perform(int count) =>
            [.. Enumerable.Range(0, count).Select(index => sensor.Perform(names[index % names.Length], pause: 3))];

        Vector3[][] takes = Perform(TakeCount);
        _cues = Perform(CueCount);
        _peer = new(takes);
        _model = GestureTrainer
            .Train(
                takes.Select(
                    (take, index) =>
                        GestureExample.OfAccelerations(
                            names[index % names.Length],
                            take,
                            [.. take.Select(_ => Seconds)]
                        )
                )
            )
            .Model.ToRuntimeModel();
        _standardized = [.. _cues.Select(cue => WarpingPeer.Standardize(cue, new Vector3[WarpingPeer.Samples]))];
        _encoded = [.. _cues.Select(cue => Encode(cue).ToArray())];
        if (
            _cues
                .Index()
                .Any(cue =>
                    Ours(cue.Item) != cue.Index % names.Length
                    || Theirs(cue.Item) % names.Length != cue.Index % names.Length
                )
        )
        {
            throw new InvalidOperationException("A method named a gesture wrongly.");
        }
    }

    [Benchmark(OperationsPerInvoke = CueCount, Baseline = true)]
    public int PlainWarping() => _cues.Sum(Theirs);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int EncodeAndClassify() => _cues.Sum(Ours);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int PlainWarpingAlone() => _standardized.Sum(_peer.Nearest);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int ClassifyAlone() => _encoded.Sum(cue => _model.Classify(cue).Label);

    private int Theirs(Vector3[] cue) => _peer.Nearest(WarpingPeer.Standardize(cue, _samples));

    private int Ours(Vector3[] cue) => _model.Classify(Encode(cue)).Label;

    private float[] Encode(Vector3[] cue)
    {
        _model.Encode(MemoryMarshal.Cast<Vector3, float>(cue), cue.Length, Seconds, _pattern);
        return _pattern;
    }
}
