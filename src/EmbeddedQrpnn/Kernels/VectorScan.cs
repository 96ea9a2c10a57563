using System;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// The dot product of a cue, normalised, with every memory. It goes a tile at a time, so that the normalised cue needs
/// no more scratch than recall's. The caller has checked the lengths. It returns the known neurons, or 0 for an invalid
/// cue.
/// </summary>
internal readonly ref struct VectorScan(
    PatternShape shape,
    ReadOnlySpan<float> weights,
    ReadOnlySpan<float> cue,
    Span<float> workspace
) : IKernelCall<int>
{
    private readonly ReadOnlySpan<float> _weights = weights,
        _cue = cue;
    private readonly Span<float> _dots = workspace[..shape.Memories];
    private readonly Span<float> _tile = workspace.Slice(
        WorkspaceLayout.Pad(shape.Memories),
        Math.Min(cue.Length, WorkspaceLayout.Tile)
    );

    [MethodImpl(Jit.Kernel)]
    public int Run<TWeight, T>()
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>
    {
        if (!NeuronKernels<PatternShape, T>.IsValid(shape, ref VectorMemories.At<float>(_cue, 0)))
        {
            return 0;
        }

        int known = 0;
        _dots.Clear();
        for (int at = 0; at < _cue.Length; at += _tile.Length)
        {
            PatternShape part = shape with { Neurons = Math.Min(_tile.Length, _cue.Length - at) / shape.Components };
            known += NeuronKernels<PatternShape, T>.Normalize(
                part,
                ref VectorMemories.At<Float32Weight>(_cue, at),
                ref _tile[0]
            );
            for (int memory = 0; memory < _dots.Length; memory++)
            {
                ref TWeight row = ref VectorMemories.At<TWeight>(_weights, ((nint)memory * _cue.Length) + at);
                _dots[memory] += MatrixKernels<PatternShape, T>.Dot(part, ref row, ref _tile[0]);
            }
        }

        return known;
    }
}
