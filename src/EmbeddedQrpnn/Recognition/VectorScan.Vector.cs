using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// The vector profile's <see cref="Overlaps"/>. The screen only rules memories out: every overlap that is reported is
/// taken in float32. The caller has checked the lengths. It returns the known neurons, or 0 for an invalid cue.
/// </summary>
internal readonly ref struct VectorScan<TModel>(
    TModel spec,
    int count,
    ReadOnlySpan<float> weights,
    ReadOnlySpan<float> cue,
    Span<float> workspace,
    int wanted,
    float floor
) : IKernelCall<int>
    where TModel : struct, IRecognition, allows ref struct
{
    /// <summary>The guesses that are measured to find a floor. A screen has more memories than this.</summary>
    private const int MostGuesses = 8;

    private readonly TModel _spec = spec;

    private readonly ReadOnlySpan<float> _weights = weights,
        _cue = cue;
    private readonly Span<float> _overlaps = workspace[..count],
        _scratch = workspace[WorkspaceLayout.Pad(count)..];

    [MethodImpl(Jit.Kernel)]
    public int Run<TWeight, T>()
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>
    {
        ref float cue = ref MemoryMarshal.GetReference(_cue);
        int known = NeuronKernels<TModel, T>.CountUnit(_spec, ref cue);
        if (known == 0)
        {
            return NeuronKernels<TModel, T>.IsValid(_spec, ref cue) ? ByTiles<TWeight, T>() : 0;
        }

        if (
            typeof(TWeight) == typeof(BitWeights)
            && known == _spec.Neurons
            && known <= PackedBits.PerFloat * _scratch.Length
        )
        {
            ByBits();
        }
        else if (wanted < _overlaps.Length && _spec.ScreenAt >= 0 && BoundedScan<TModel, T>.Pays(_spec))
        {
            ByScreen<TWeight, T>(ref cue, known);
        }
        else if (
            typeof(TWeight) == typeof(Int8Weight)
            && wanted == Contenders.All
            && _spec.Components == 4
            && Wide.IsSupported
        )
        {
            ByWords<TWeight, T>(ref cue, known);
        }
        else
        {
            for (int memory = 0; memory < _overlaps.Length; memory++)
            {
                _overlaps[memory] = Exact<TWeight, T>(memory, ref cue, known);
            }
        }

        return known;
    }

    [MethodImpl(Jit.Kernel)]
    private void ByScreen<TWeight, T>(ref float cue, int known)
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>
    {
        // The scratch holds the estimates, and then the scan's own.
        Span<float> estimates = _scratch[.._overlaps.Length];
        var scan = new BoundedScan<TModel, T>(
            _spec,
            ref VectorMemories.At<sbyte>(_weights[_spec.ScreenAt..], 0),
            ref TableOrNull(_spec.SketchAt),
            ref cue,
            ref _scratch[WorkspaceLayout.Pad(estimates.Length)],
            known
        );
        _overlaps.Fill(Scanning.Hopeless);
        float lowest = floor;
        int best = -1;
        bool sketched = _spec.SketchAt >= 0;
        if (sketched)
        {
            scan.Sample();
            RaiseFloor<TWeight, T>(scan, ref cue, known, ref best, ref lowest);
        }

        int remaining = sketched ? scan.RuleOut(lowest, ref estimates[0]) : scan.KeepAll();
        int likeliest = scan.Finish<TWeight>(
            remaining,
            ref TableOrNull(_spec.ScalesAt),
            _spec.ScreenError,
            ref estimates[0],
            out float error
        );
        if (!sketched)
        {
            RaiseFloor<TWeight, T>(scan, ref cue, known, ref best, ref lowest);
        }

        for (int step = 0; step < estimates.Length && likeliest >= 0; step++)
        {
            int memory = Scanning.InTurn(step, likeliest);
            float highest = estimates[memory] + error;
            if (
                highest >= lowest
                && _overlaps[memory] == Scanning.Hopeless
                && highest >= Contenders.FloorFor(_spec, _weights, _overlaps, memory, wanted, best, lowest)
            )
            {
                _overlaps[memory] = Exact<TWeight, T>(memory, ref cue, known);
                Contenders.Admit(_spec, _weights, _overlaps, memory, wanted, ref best, ref lowest);
            }
        }
    }

    /// <summary>Measures the scan's best guesses, until there is a floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RaiseFloor<TWeight, T>(
        in BoundedScan<TModel, T> scan,
        ref float cue,
        int known,
        ref int best,
        ref float lowest
    )
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>
    {
        for (int guesses = 0; guesses < MostGuesses && lowest == Scanning.Hopeless; guesses++)
        {
            int memory = scan.Guess(ref _overlaps[0]);
            _overlaps[memory] = Exact<TWeight, T>(memory, ref cue, known);
            Contenders.Admit(_spec, _weights, _overlaps, memory, wanted, ref best, ref lowest);
        }
    }

    /// <summary>For scores and values, which take every overlap. The largest is taken again in float32.</summary>
    [MethodImpl(Jit.Kernel)]
    private void ByWords<TWeight, T>(ref float cue, int known)
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>
    {
        WordScan.DotAll(ref VectorMemories.At<sbyte>(_weights, 0), _cue, _scratch, _overlaps);
        for (int memory = 0; memory < _overlaps.Length; memory++)
        {
            _overlaps[memory] = ToOverlap(memory, _overlaps[memory], known);
        }

        int nearest = Scanning.Largest(_overlaps, _overlaps.Length);
        _overlaps[nearest] = Exact<TWeight, T>(nearest, ref cue, known);
    }

    private void ByBits()
    {
        Span<byte> bits = MemoryMarshal.AsBytes(_scratch)[..PackedBits.Length(_spec.Neurons)];
        PackedBits.Pack(_cue, bits);
        for (int memory = 0; memory < _overlaps.Length; memory++)
        {
            _overlaps[memory] = PackedProof.Overlap(
                _spec,
                PackedProof.Mismatches(_spec, MemoryMarshal.AsBytes(_weights), memory, bits, 0)
            );
        }
    }

    /// <summary>A tile at a time, so that the normalised cue needs no more scratch than recall's.</summary>
    [MethodImpl(Jit.Kernel)]
    private int ByTiles<TWeight, T>()
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>
    {
        int known = 0;
        _overlaps.Clear();
        for (int at = 0; at < _cue.Length; at += WorkspaceLayout.Tile)
        {
            var part = new PatternShape(
                Math.Min(WorkspaceLayout.Tile, _cue.Length - at) / _spec.Components,
                _spec.Components,
                Memories: 0
            );
            known += NeuronKernels<PatternShape, T>.Normalize(
                part,
                ref VectorMemories.At<Float32Weight>(_cue, at),
                ref _scratch[0]
            );
            for (int memory = 0; memory < _overlaps.Length; memory++)
            {
                _overlaps[memory] += MatrixKernels<PatternShape, T>.Dot(
                    part,
                    ref Unsafe.Add(ref Row<TWeight>(memory), TWeight.Holding(at)),
                    ref _scratch[0]
                );
            }
        }

        for (int memory = 0; memory < _overlaps.Length; memory++)
        {
            _overlaps[memory] = ToOverlap(memory, _overlaps[memory], known);
        }

        return known;
    }

    private float Exact<TWeight, T>(int memory, ref float cue, int known)
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T> =>
        ToOverlap(memory, MatrixKernels<TModel, T>.Dot(_spec, ref Row<TWeight>(memory), ref cue), known);

    private float ToOverlap(int memory, float dot, int known) =>
        (float)ExcitationRatio.Clamp(dot * ScalarMemories.Scale(_spec, _weights, memory) / known);

    private ref TWeight Row<TWeight>(int memory)
        where TWeight : unmanaged, IWeight<TWeight> =>
        ref VectorMemories.At<TWeight>(_weights, memory * TWeight.Holding(_cue.Length));

    private ref float TableOrNull(int at) =>
        ref at < 0 ? ref Unsafe.NullRef<float>() : ref VectorMemories.At<float>(_weights, at);
}
