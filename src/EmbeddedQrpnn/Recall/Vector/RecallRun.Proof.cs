using System;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

// The early finish; docs/proof.md has the argument. No step here changes the state unless the proof succeeds.
internal ref partial struct RecallRun<TShape, TExcitation, TWeight, T>
{
    private readonly float Radius
    {
        [MethodImpl(AggressiveInlining)]
        get => Unsafe.Add(ref Table(_shape.RadiiAt), _nearest);
    }

    private readonly ref float GramRow
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Unsafe.Add(ref Table(_shape.GramAt), (nint)_nearest * _shape.Capacity);
    }

    [MethodImpl(Jit.Kernel)]
    private bool ProveByScreen(ref float state)
    {
        if (!T.HasByteProducts || _lastProvableIteration < 1)
        {
            return false;
        }

        ref byte cue = ref Unsafe.As<float, byte>(ref Tile);
        float levels = ScreenKernels<TShape, T>.Levels(_shape);
        float cueError =
            MathF.Sqrt(
                ScreenKernels<TShape, T>.Quantize(_shape, ref state, ref cue, ScreenKernels<TShape, T>.Offset(_shape))
                    / _known
            ) / levels;
        ScreenKernels<TShape, T>.DotAll(
            _shape,
            ref Unsafe.As<float, sbyte>(ref Table(_shape.ScreenAt)),
            ref Table(_shape.ScreenSumsAt),
            ref cue,
            ref StateOverlaps
        );
        float levelsPerOverlap = levels * _known * ScreenKernels<TShape, T>.LevelsPerWeight<TWeight>(_shape);
        _nearest = HiddenKernels<TShape, T>.ToOverlaps(
            _shape,
            ref StateOverlaps,
            ref Table(_shape.ScalesAt),
            1 / levelsPerOverlap
        );
        if (Radius == 0)
        {
            return false;
        }

        float error = ScreenKernels<TShape, T>.OverlapError(_shape, cueError, _shape.ScreenError, _known);
        float peak = Unsafe.Add(ref CueOverlaps, _nearest) = OverlapWithNearest(ref state, _known);
        return Prove(ref StateOverlaps, error, peak);
    }

    [MethodImpl(Jit.Kernel)]
    private bool ProveByOverlaps()
    {
        ref float overlaps = ref OverlapsAfter(_iterations);
        return _iterations < _lastProvableIteration
            && Prove(ref overlaps, MatrixKernels<TShape, T>.OverlapError(_shape), Unsafe.Add(ref overlaps, _nearest));
    }

    [MethodImpl(Jit.Kernel)]
    private readonly bool ProveByDistance() =>
        _iterations <= _lastProvableIteration
        && Radius > 0
        && IsInsideRadius(OverlapWithNearest(ref _state, _shape.Neurons));

    [MethodImpl(Jit.Kernel)]
    private readonly RecallResult FinishAtMemory()
    {
        NeuronKernels<TShape, T>.CopyMemory(_shape, ref Memory(_nearest), ref _state);
        return Result(RecallStatus.Recalled, proven: true);
    }

    /// <summary>
    /// Whether the state, or the next one, is inside the radius of the nearest memory. If so, that update counts.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private bool Prove(ref float overlaps, float error, float peak, float onlyUpperBelow = float.MinValue)
    {
        if (Radius == 0 || peak < Allowances.LowestProvableOverlap)
        {
            return false;
        }

        bool whole = _iterations > 0 || _known == _shape.Neurons;
        bool proven =
            (whole && IsInsideRadius(peak))
            || (_shape.GainsAt >= 0 && BoundNextDistance(ref overlaps, error, peak, onlyUpperBelow) < Radius);
        _iterations += proven ? 1 : 0;
        return proven;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly float BoundNextDistance(ref float overlaps, float error, float peak, float onlyUpperBelow) =>
        HiddenKernels<TShape, T>.BoundNextDistance<TExcitation>(
            _shape,
            ref overlaps,
            error,
            _nearest,
            peak,
            MatrixKernels<TShape, T>.OverlapError(_shape),
            ref _shape.GramAt >= 0 ? ref GramRow : ref Unsafe.NullRef<float>(),
            ref Table(_shape.GainsAt),
            onlyUpperBelow
        );

    [MethodImpl(AggressiveInlining)]
    private readonly bool IsInsideRadius(float overlap) =>
        Allowances.IsInsideRadius(overlap, MatrixKernels<TShape, T>.OverlapError(_shape), Radius);

    [MethodImpl(AggressiveInlining)]
    private readonly float OverlapWithNearest(ref float state, int known)
    {
        float overlap = MatrixKernels<TShape, T>.Dot(_shape, ref Memory(_nearest), ref state) / known;
        overlap =
            _shape.WeightType == WeightType.Float32
                ? overlap
                : overlap * Unsafe.Add(ref Table(_shape.ScalesAt), _nearest);
        return overlap > 1 ? 1
            : overlap < -1 ? -1
            : overlap;
    }
}
