using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>How far guessing got.</summary>
internal enum Guess
{
    Untried,
    Proven,

    /// <summary>It was tried, and the screen has nothing more to give.</summary>
    Unproven,
}

// Guess, then prove: the proof does not care how its memory was found. docs/proof.md has the argument.
internal ref partial struct RecallRun<TShape, TExcitation, TWeight, T>
{
    private const int MemoriesPerNearMiss = 8;

    /// <summary>Before there is a guess, its radius is taken to be as wide as they come.</summary>
    private const float WidestRadius = 1;

    private readonly bool GuessPays
    {
        [MethodImpl(AggressiveInlining)]
        get =>
            typeof(TWeight) == typeof(BitWeights)
                ? Length <= PackedBits.PerFloat * WorkspaceLayout.Tile
                : _shape.ScreenAt >= 0 && BoundedScan<TShape, T>.Pays(_shape);
    }

    /// <summary>An encoder's cue has unit neurons already, and needs no pass to normalise it.</summary>
    [MethodImpl(Jit.Kernel)]
    private Guess ProveWhereItLies(ref float cue)
    {
        _known = NeuronKernels<TShape, T>.CountUnit(_shape, ref cue);
        return _known > 0 ? ProveByGuess(ref cue) : Guess.Untried;
    }

    /// <summary>The cue's neurons are of unit length or zero.</summary>
    [MethodImpl(Jit.Kernel)]
    private Guess ProveByGuess(ref float cue)
    {
        if (_lastProvableIteration < 1)
        {
            return Guess.Unproven;
        }

        if (typeof(TWeight) == typeof(BitWeights))
        {
            return ProveByBits(ref cue);
        }

        var scan = new BoundedScan<TShape, T>(
            _shape,
            ref Unsafe.As<float, sbyte>(ref Table(_shape.ScreenAt)),
            ref TableOrNull(_shape.SketchAt),
            ref cue,
            ref Coefficients,
            _known
        );
        if (_known == _shape.Neurons && scan.IsFutile(FloorBelow(scan.LikelyPeak, WidestRadius)))
        {
            return ProveByScreen(ref cue) ? Guess.Proven : Guess.Unproven;
        }

        scan.Sample();
        int guessed = _nearest = scan.Guess(ref Unsafe.NullRef<float>());
        float peak = Unsafe.Add(ref CueOverlaps, _nearest) = OverlapWithNearest(ref cue, _known);
        if (_known == _shape.Neurons && IsInsideRadius(peak))
        {
            _iterations++;
            return Guess.Proven;
        }

        float floor = FloorBelow(peak, Radius);
        ref float overlaps = ref StateOverlaps;
        int count = scan.RuleOut(floor, ref overlaps);
        if (count == _shape.Memories)
        {
            return ProveByScreen(ref cue) ? Guess.Proven : Guess.Unproven;
        }

        // Where few are left, their bounds are often enough as they are.
        bool fewAreLeft = count <= _shape.Memories / MemoriesPerNearMiss;
        if (fewAreLeft && Prove(ref overlaps, error: 0, peak, onlyUpperBelow: float.MaxValue))
        {
            return Guess.Proven;
        }

        int likeliest = scan.Finish<TWeight>(
            count,
            ref TableOrNull(_shape.ScalesAt),
            _shape.ScreenError,
            ref overlaps,
            out float error
        );
        if (likeliest != guessed && likeliest >= 0)
        {
            _nearest = likeliest;
            peak = Unsafe.Add(ref CueOverlaps, _nearest) = OverlapWithNearest(ref cue, _known);
        }

        return Prove(ref overlaps, error, peak, onlyUpperBelow: floor) ? Guess.Proven : Guess.Unproven;
    }

    [MethodImpl(Jit.Kernel)]
    private Guess ProveByBits(ref float cue)
    {
        if (_known < _shape.Neurons)
        {
            return Guess.Unproven;
        }

        Span<byte> bits = MemoryMarshal.CreateSpan(ref Unsafe.As<float, byte>(ref Tile), PackedBits.Length(Length));
        PackedBits.Pack(MemoryMarshal.CreateReadOnlySpan(ref cue, Length), bits);
        if (
            !PackedProof.Run(
                _shape,
                MemoryMarshal.CreateReadOnlySpan(ref _weights, _shape.WeightLength),
                bits,
                out _nearest,
                out float peak
            )
        )
        {
            return Guess.Unproven;
        }

        Unsafe.Add(ref CueOverlaps, _nearest) = peak;
        _iterations++;
        return Guess.Proven;
    }

    /// <summary>Each memory that is ruled out has a bound of its own, and few of those lie near the floor.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly float FloorBelow(float peak, float radius) =>
        ScalarProof.Floor(_shape.Excitation, _shape.Sharpness, _shape.Memories / MemoriesPerNearMiss, peak, radius);

    [MethodImpl(AggressiveInlining)]
    private readonly ref float TableOrNull(int at) => ref at < 0 ? ref Unsafe.NullRef<float>() : ref Table(at);
}
