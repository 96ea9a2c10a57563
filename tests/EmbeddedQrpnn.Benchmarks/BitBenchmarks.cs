using System.Numerics;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Benchmarks;

/// <summary>Cleaning up a binary hypervector: 256 memories of 4,096 bits, with a fifth of the cue's flipped.</summary>
public class BitBenchmarks
{
    private const int CueCount = 32,
        Memories = 256,
        Bits = 4096,
        Words = Bits / 64;

    private readonly byte[] _result = new byte[Bits / 8];
    private byte[][] _cues = [];
    private ulong[] _rows = [];
    private QrpnnModel _model = null!;

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        float[][] memories = [.. Enumerable.Range(0, Memories).Select(_ => random.GetItems([1f, -1f], Bits))];
        _cues =
        [
            .. random
                .GetItems(memories, CueCount)
                .Select(memory => Pack([.. memory.Select(bit => random.Next(5) == 0 ? -bit : bit)])),
        ];
        _rows = MemoryMarshal.Cast<byte, ulong>(memories.SelectMany(Pack).ToArray()).ToArray();
        var patterns = new PatternSet(
            Algebra.Bipolar,
            [.. memories.Select(memory => Array.ConvertAll(memory, bit => (double)bit))]
        );
        _model = TrainedModel.Train(patterns, weights: WeightType.Bit).ToRuntimeModel();
        Console.WriteLine($"// Bit weights take {_model.WeightBytes} bytes.");
        if (_cues.Any(cue => _model.RecallPacked(cue, _result).Index != Nearest(cue)))
        {
            throw new InvalidOperationException("The scan disagrees with the model.");
        }
    }

    [Benchmark(OperationsPerInvoke = CueCount, Baseline = true)]
    public int PopcountScan() => _cues.Sum(Nearest);

    [Benchmark(OperationsPerInvoke = CueCount)]
    public int Packed() => _cues.Sum(cue => _model.RecallPacked(cue, _result).Index);

    private static byte[] Pack(float[] pattern)
    {
        byte[] bits = new byte[PackedBits.Length(Bits)];
        PackedBits.Pack(pattern, bits);
        return bits;
    }

    private int Nearest(byte[] packed)
    {
        ReadOnlySpan<ulong> cue = MemoryMarshal.Cast<byte, ulong>(packed);
        int nearest = 0,
            fewest = int.MaxValue;
        for (int memory = 0; memory < Memories; memory++)
        {
            ReadOnlySpan<ulong> row = _rows.AsSpan(memory * Words, cue.Length);
            int distance = 0;
            for (int word = 0; word < row.Length; word++)
            {
                distance += BitOperations.PopCount(row[word] ^ cue[word]);
            }

            (nearest, fewest) = distance < fewest ? (memory, distance) : (nearest, fewest);
        }

        MemoryMarshal.AsBytes(_rows.AsSpan(nearest * Words, Words)).CopyTo(_result);
        return nearest;
    }
}
