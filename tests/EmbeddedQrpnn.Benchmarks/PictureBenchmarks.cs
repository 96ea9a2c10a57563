using BenchmarkDotNet.Attributes;
using EmbeddedQrpnn.Benchmarks.Peers;
using EmbeddedQrpnn.TestModels;

namespace EmbeddedQrpnn.Benchmarks;

/// <summary>From RGB bytes to restored RGB bytes, among 200 photographs at noise 0.1.</summary>
public class PictureBenchmarks
{
    private const int CueCount = 32,
        Side = 32,
        Search = 2;

    private readonly float[] _state = new float[4 * Side * Side];
    private readonly byte[] _restored = new byte[3 * Side * Side];
    private byte[][] _cues = [];
    private float[] _workspace = [];
    private QrpnnModel _model = null!;
    private ReleasedPeer _released = null!;
    private TemplatePeer _templates = null!;

    [GlobalSetup]
    public void Setup()
    {
        Workload workload = Workload.Available.Single(workload => workload.Name == "images");
        byte[][] pictures = workload.Pictures();
        (int Memory, byte[] Rgb)[] cues = workload.NoisyPictures(CueCount);
        _cues = [.. cues.Select(cue => cue.Rgb)];
        _model = workload.TrainWithContrast();
        _workspace = new float[_model.EncodeWorkspaceLength(Search)];
        _released = new(workload.Train());
        _templates = new(pictures, Side);
        foreach ((int memory, byte[] rgb) in cues)
        {
            bool Restores(Action restore)
            {
                Array.Clear(_restored);
                restore();
                return _restored.SequenceEqual(pictures[memory]);
            }

            if (
                !Restores(() => Restore(rgb, 0))
                || !Restores(() => Restore(rgb, Search))
                || !Restores(() => RestoreAsReleased(rgb))
                || _templates.Find(rgb, Search) != memory
            )
            {
                throw new InvalidOperationException("A method did not restore a picture.");
            }
        }
    }

    [GlobalCleanup]
    public void Cleanup() => _templates.Dispose();

    [Benchmark(OperationsPerInvoke = CueCount, Baseline = true)]
    public void Released()
    {
        foreach (byte[] cue in _cues)
        {
            RestoreAsReleased(cue);
        }
    }

    [Benchmark(OperationsPerInvoke = CueCount)]
    public void Contrast()
    {
        foreach (byte[] cue in _cues)
        {
            Restore(cue, search: 0);
        }
    }

    [Benchmark(OperationsPerInvoke = CueCount)]
    public void ContrastWithSearch()
    {
        foreach (byte[] cue in _cues)
        {
            Restore(cue, Search);
        }
    }

    [Benchmark]
    public int MatchTemplate() => _templates.Find(_cues[0], Search);

    private void Restore(byte[] rgb, int search)
    {
        _model.Encode(new Frame(rgb, Side, Side, PixelFormat.Rgb24), _state, search, _workspace);
        _model.CopyPicture(_model.Recall(_state, _state, _workspace).Index, _restored);
    }

    private void RestoreAsReleased(byte[] rgb)
    {
        _released.Encode(rgb, _state);
        _released.Recall(_state, _state, default);
        _released.Decode(_state, _restored);
    }
}
