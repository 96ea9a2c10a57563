using Cloud.Unum.USearch;

namespace EmbeddedQrpnn.Benchmarks.Peers;

/// <summary>
/// A vector index with int8 vectors and its default settings. It finds a memory, and restores nothing.
/// </summary>
internal sealed class USearchPeer : IDisposable
{
    private readonly USearchIndex _index;

    public USearchPeer(QrpnnModel model)
    {
        _index = new(MetricKind.Cos, ScalarKind.Int8, (ulong)model.PatternLength);
        float[] memory = new float[model.PatternLength];
        for (int index = 0; index < model.Memories; index++)
        {
            model.CopyMemory(index, memory);
            _index.Add((ulong)index, memory);
        }
    }

    public int Nearest(float[] cue) => _index.Search(cue, 1, out ulong[] keys, out _) == 1 ? (int)keys[0] : -1;

    public void Dispose() => _index.Dispose();
}
