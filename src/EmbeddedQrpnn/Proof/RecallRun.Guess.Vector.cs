using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Kernels;

/// <summary>How far guessing got.</summary>
internal enum Guess
{
    Untried,
    Proven,

    /// <summary>The cue is too far from the guess for any row to be left early, so nothing more was read.</summary>
    TooFar,

    /// <summary>The screen has been read, and proves nothing.</summary>
    Unproven,
}

// Guess, then prove: the proof does not care how its memory was found. docs/proof.md has the argument.
internal ref partial struct RecallRun<TShape, TExcitation, TWeight, T>
{
    private readonly bool GuessPays
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TWeight) == typeof(BitWeights)
            ? Length <= PackedBits.PerFloat * WorkspaceLayout.Tile
            : _shape.ScreenAt >= 0 && BoundedScan<TShape, T>.Pays(_shape);
    }

    /// <summary>The cue's neurons are of unit length or zero.</summary>
    [MethodImpl(Jit.Kernel)]
    private Guess ProveByGuess(ref float cue)
    {
        if (_lastProvableIteration < 1)
        {
            return Guess.TooFar;
        }

        if (typeof(TWeight) == typeof(BitWeights))
        {
            return ProveByBits(ref cue);
        }

        var scan = new BoundedScan<TShape, T>(_shape, ref Unsafe.As<float, sbyte>(ref Table(_shape.ScreenAt)), ref cue, ref Tile, _known,
            ScreenKernels<TShape, T>.LevelsPerWeight<TWeight>(_shape), _shape.ScreenError);
        _nearest = scan.Guess();
        float peak = Unsafe.Add(ref CueOverlaps, _nearest) = OverlapWithNearest(ref cue, _known);
        if (_known == _shape.Neurons && IsInsideRadius(peak))
        {
            _iterations++;
            return Guess.Proven;
        }

        float floor = ScalarProof.Floor(_shape.Excitation, _shape.Sharpness, _shape.Memories, peak, Radius);
        if (!scan.CanLeaveRows(floor))
        {
            return Guess.TooFar;
        }

        int guessed = _nearest;
        ref float overlaps = ref StateOverlaps;
        T.Store(T.Create(-1), ref overlaps, (_shape.Memories - 1) & -T.Count);
        for (int memory = 0; memory < _shape.Memories; memory++)
        {
            float scale = _shape.WeightType == WeightType.Float32 ? 1 : Unsafe.Add(ref Table(_shape.ScalesAt), memory);
            float overlap = Unsafe.Add(ref overlaps, memory) = memory == guessed ? peak : scan.Estimate(memory, scale, floor);
            _nearest = overlap > peak && (_nearest == guessed || overlap > Unsafe.Add(ref overlaps, _nearest)) ? memory : _nearest;
        }

        if (_nearest != guessed)
        {
            peak = Unsafe.Add(ref CueOverlaps, _nearest) = OverlapWithNearest(ref cue, _known);
        }

        return Prove(ref overlaps, scan.Error, peak, onlyUpperBelow: floor) ? Guess.Proven : Guess.Unproven;
    }

    [MethodImpl(Jit.Kernel)]
    private Guess ProveByBits(ref float cue)
    {
        if (_known < _shape.Neurons)
        {
            return Guess.TooFar;
        }

        Span<byte> bits = MemoryMarshal.CreateSpan(ref Unsafe.As<float, byte>(ref Tile), PackedBits.Length(Length));
        PackedBits.Pack(MemoryMarshal.CreateReadOnlySpan(ref cue, Length), bits);
        var spec = new ModelSpec(_shape.Contract, _shape.Neurons, Algebra.Bipolar, _shape.Memories)
        {
            WeightType = WeightType.Bit,
            Excitation = _shape.Excitation,
            Sharpness = _shape.Sharpness,
            GainsAt = _shape.GainsAt,
            RadiiAt = _shape.RadiiAt,
            GramAt = _shape.GramAt,
        };
        if (!PackedProof.Run(spec, MemoryMarshal.CreateReadOnlySpan(ref _weights, _shape.WeightLength), bits, out _nearest, out float peak))
        {
            return Guess.Unproven;
        }

        Unsafe.Add(ref CueOverlaps, _nearest) = peak;
        _iterations++;
        return Guess.Proven;
    }
}
