using System;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>One recall in progress: the plain iteration. Every length has been checked.</summary>
internal ref partial struct RecallRun<TShape, TExcitation, TWeight, T>
    where TExcitation : struct, IExcitation<TShape>
    where TShape : struct, IRecallModel, allows ref struct
    where TWeight : unmanaged, IWeight<TWeight>
    where T : struct, IVector<T>
{
    private readonly TShape _shape;
    private readonly ref float _weights,
        _state,
        _scratch;
    private readonly float _squaredTolerance,
        _minSimilarity;
    private readonly int _maxIterations;

    private readonly int _lastProvableIteration;
    private int _known,
        _iterations,
        _nearest;
    private float _squaredStep;

    [MethodImpl(AggressiveInlining)]
    public unsafe RecallRun(
        TShape shape,
        ref float weights,
        ref float state,
        ref float workspace,
        in RecallOptions options
    )
    {
        _shape = shape;
        _weights = ref weights;

        _state = ref state;

        // Alignment is for speed only, so it does no harm if the collector moves the workspace.
        _scratch = ref Unsafe.AddByteOffset(ref workspace, -(nint)Unsafe.AsPointer(ref workspace) & 60);
        _squaredTolerance = options.Tolerance is float tolerance
            ? tolerance * tolerance
            : Tolerances.SquaredDefaultStep * shape.Neurons;
        _minSimilarity = options.MinSimilarity ?? float.NegativeInfinity;
        _maxIterations = options.MaxIterations;
        int horizon = options.PlainIteration ? 0 : shape.Horizon;
        _lastProvableIteration = Allowances.LastProvableIteration(
            horizon,
            _maxIterations,
            _squaredTolerance,
            shape.Neurons
        );
    }

    private readonly int Length
    {
        [MethodImpl(AggressiveInlining)]
        get => _shape.Neurons * _shape.Components;
    }

    /// <summary>The cue's overlaps are kept apart, since the similarity is read from them at the end.</summary>
    private readonly ref float CueOverlaps => ref _scratch;

    private readonly ref float StateOverlaps => ref Scratch(1);

    private readonly ref float Excitations => ref Scratch(2);

    private readonly ref float Coefficients => ref Scratch(3);

    private readonly ref int Columns => ref Unsafe.As<float, int>(ref Scratch(4));

    private readonly ref Float32Weight Output => ref Unsafe.As<float, Float32Weight>(ref Table(_shape.OutputAt));

    private readonly ref float Tile => ref Scratch(WorkspaceLayout.VectorsPerMemory);

    [MethodImpl(AggressiveInlining)]
    public RecallResult From(ref float cue)
    {
        Guess guess = GuessPays ? ProveWhereItLies(ref cue) : Guess.Untried;
        if (guess == Guess.Proven)
        {
            return FinishAtMemory();
        }

        if (!NeuronKernels<TShape, T>.IsValid(_shape, ref cue))
        {
            return RecallResult.InvalidCue;
        }

        // Most other cues end here: int8 overlaps are enough to prove which memory the iteration converges to.
        _known = NeuronKernels<TShape, T>.Normalize(_shape, ref Unsafe.As<float, Float32Weight>(ref cue), ref _state);
        if (
            guess == Guess.Untried
            && (
                GuessPays ? ProveByGuess(ref _state) == Guess.Proven : _shape.ScreenAt >= 0 && ProveByScreen(ref _state)
            )
        )
        {
            return FinishAtMemory();
        }

        do
        {
            ComputeOverlaps();
            if (_shape.Horizon > 0 && ProveByOverlaps())
            {
                return FinishAtMemory();
            }

            Update();
            if (_shape.Horizon > 0 && ProveByDistance())
            {
                return FinishAtMemory();
            }
        } while (_squaredStep >= _squaredTolerance && _iterations < _maxIterations);

        return Finish();
    }

    /// <summary>s = Uᵀx / n.</summary>
    [MethodImpl(Jit.Kernel)]
    private void ComputeOverlaps()
    {
        ref float overlaps = ref OverlapsAfter(_iterations);
        MatrixKernels<TShape, T>.DotAll(_shape, ref Memory(0), ref _state, ref overlaps);
        _nearest = HiddenKernels<TShape, T>.ToOverlaps(
            _shape,
            ref overlaps,
            ref Table(_shape.ScalesAt),
            1f / (_iterations == 0 ? _known : _shape.Neurons)
        );
    }

    /// <summary>x = σ(V f(s)).</summary>
    [MethodImpl(Jit.Kernel)]
    private void Update()
    {
        ref float coefficients = ref ComputeCoefficients();
        bool scaled = _shape.WeightType != WeightType.Float32 && _shape.Output != OutputLayer.Explicit;
        int count = HiddenKernels<TShape, T>.Compact(
            _shape,
            ref coefficients,
            HiddenKernels<TShape, T>.NegligibleSize(_shape, ref coefficients),
            ref scaled ? ref Table(_shape.ScalesAt) : ref Unsafe.NullRef<float>(),
            ref Columns
        );

        float squaredStep = 0;
        for (int at = 0; at < Length; at += WorkspaceLayout.Tile)
        {
            int length = Math.Min(WorkspaceLayout.Tile, Length - at);
            if (_shape.Output == OutputLayer.Explicit)
            {
                MatrixKernels<TShape, T>.Combine(
                    ref Unsafe.Add(ref Output, at),
                    Length,
                    ref Columns,
                    ref coefficients,
                    count,
                    ref Tile,
                    length
                );
            }
            else
            {
                MatrixKernels<TShape, T>.Combine(
                    ref Unsafe.Add(ref Memory(0), TWeight.Holding(at)),
                    TWeight.Holding(Length),
                    ref Columns,
                    ref coefficients,
                    count,
                    ref Tile,
                    length
                );
            }

            squaredStep += NeuronKernels<TShape, T>.Activate(_shape, ref Tile, ref Unsafe.Add(ref _state, at), length);
        }

        _squaredStep = squaredStep;
        _iterations++;
    }

    /// <summary>Finds the memory nearest the state and judges the outcome.</summary>
    [MethodImpl(Jit.Kernel)]
    private RecallResult Finish()
    {
        // The last update changed no overlap by more than its own size, so a clear leader is still the nearest.
        ref float overlaps = ref OverlapsAfter(_iterations - 1);
        float drift =
            (Allowances.NeuronLength * MathF.Sqrt(_squaredStep / _shape.Neurons))
            + MatrixKernels<TShape, T>.OverlapError(_shape);
        bool partial = _iterations == 1 && _known < _shape.Neurons;
        if (
            partial
            || !HiddenKernels<TShape, T>.OthersAreBelow(
                _shape,
                ref overlaps,
                _nearest,
                Unsafe.Add(ref overlaps, _nearest) - (2 * drift)
            )
        )
        {
            ComputeOverlaps();
        }

        float squaredDistance = NeuronKernels<TShape, T>.SquaredDistance(_shape, ref Memory(_nearest), ref _state);
        RecallStatus status =
            squaredDistance <= Tolerances.SquaredRecalledDistance * _shape.Neurons ? RecallStatus.Recalled
            : _squaredStep < _squaredTolerance ? RecallStatus.Spurious
            : RecallStatus.IterationLimit;
        return Result(status, proven: false);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly RecallResult Result(RecallStatus status, bool proven)
    {
        float similarity = Unsafe.Add(ref CueOverlaps, _nearest);
        status = Tolerances.Rejects(_minSimilarity, similarity, _known, _shape.Neurons)
            ? RecallStatus.Rejected
            : status;
        return new(status, _nearest, _iterations, similarity) { Proven = proven, Known = _known };
    }

    /// <summary>The factor of each stored column in the potentials: w, or C⁻¹ w.</summary>
    [MethodImpl(Jit.Kernel)]
    private readonly ref float ComputeCoefficients()
    {
        ref float overlaps = ref OverlapsAfter(_iterations);
        float peak = Unsafe.Add(ref overlaps, _nearest);

        // With γ the nearest memory, C⁻¹ w = e_γ + C⁻¹ (w − C e_γ). Near γ this form keeps the rounding of C⁻¹ out of
        // the result.
        bool hasBothMatrices = _shape.Output == OutputLayer.Inverse && _shape.GramAt >= 0;
        bool residual = hasBothMatrices && _shape.Excitation != Excitation.Identity && peak > 0;
        HiddenKernels<TShape, T>.Excite<TExcitation>(
            _shape,
            ref overlaps,
            peak,
            _iterations == 0 ? _known : _shape.Neurons,
            ref residual ? ref GramRow : ref Unsafe.NullRef<float>(),
            ref Excitations
        );
        if (_shape.Output != OutputLayer.Inverse)
        {
            return ref Excitations;
        }

        int count = HiddenKernels<TShape, T>.Compact(
            _shape,
            ref Excitations,
            Tolerances.Negligible,
            ref Unsafe.NullRef<float>(),
            ref Columns
        );
        MatrixKernels<TShape, T>.Combine(
            ref Output,
            _shape.Capacity,
            ref Columns,
            ref Excitations,
            count,
            ref Coefficients,
            _shape.Memories
        );
        if (residual)
        {
            Unsafe.Add(ref Coefficients, _nearest) += 1;
        }

        return ref Coefficients;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly ref float OverlapsAfter(int updates) => ref updates == 0 ? ref CueOverlaps : ref StateOverlaps;

    [MethodImpl(AggressiveInlining)]
    private readonly ref float Scratch(int vector) =>
        ref Unsafe.Add(ref _scratch, vector * WorkspaceLayout.Pad(_shape.Memories));

    [MethodImpl(AggressiveInlining)]
    private readonly ref TWeight Memory(int index) =>
        ref Unsafe.Add(ref Unsafe.As<float, TWeight>(ref _weights), index * TWeight.Holding(Length));

    /// <summary>
    /// A table of floats. An absent one, at -1, is never read, but its reference must still point into the weights.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly ref float Table(int at) => ref Unsafe.Add(ref _weights, at < 0 ? 0 : at);
}
