using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// Reads less than one pass of the int8 screen. It guesses the nearest memory from a few places in each row, and leaves a
/// row once its overlap would be below a floor even if every neuron that is still unread matched.
/// </summary>
internal ref struct BoundedScan<TShape, T>
    where TShape : struct, IPatternShape
    where T : struct, IVector<T>
{
    /// <summary>A row is read in this many parts, each of whole cache lines.</summary>
    private const int Parts = 16, Line = 64;

    /// <summary>Shorter rows are read whole in less time than it takes to decide. Longer ones could overflow an int32.</summary>
    private const int Shortest = Parts * Line, Longest = 1 << 18;

    /// <summary>An unrelated row loses about this much overlap over its length, which says where to look first.</summary>
    private const float TypicalLoss = 0.85f;

    /// <summary>If the first look would come later than this share of a row, four rows at a time are faster.</summary>
    private const float LatestLook = 0.8f;

    private readonly TShape _shape;
    private readonly ref sbyte _rows, _cue;
    private readonly int _known;
    private readonly float _perLevel;

    /// <summary>What making a row's bytes unsigned adds to its sum, up to the end of each part.</summary>
    private PerPart _offsets;

    /// <param name="shape">The sizes.</param>
    /// <param name="rows">The screen.</param>
    /// <param name="cue">Neurons of unit length or zero.</param>
    /// <param name="scratch">Room for a byte for each of the cue's floats.</param>
    /// <param name="known">The neurons that are not zero.</param>
    /// <param name="levelsPerWeight">The screen's levels in one stored unit.</param>
    /// <param name="screenError">The most that rounding moved a row.</param>
    [MethodImpl(Jit.Kernel)]
    public BoundedScan(TShape shape, ref sbyte rows, ref float cue, ref float scratch, int known, float levelsPerWeight, float screenError)
    {
        _shape = shape;
        _rows = ref rows;
        _cue = ref Unsafe.As<float, sbyte>(ref scratch);
        _known = known;
        float levels = ScreenKernels<TShape, T>.Levels(shape);
        float squaredError = ScreenKernels<TShape, T>.Quantize(shape, ref cue, ref Unsafe.As<float, byte>(ref scratch), offset: 0);
        Error = ScreenKernels<TShape, T>.OverlapError(shape, MathF.Sqrt(squaredError / known) / levels, screenError, known);
        _perLevel = 1 / (levels * known * levelsPerWeight);

        T sums = default;
        nint at = 0;
        for (int part = 0; part < Parts; part++)
        {
            for (nint end = End(part); at < end; at += 4 * T.Count)
            {
                sums = AddProducts(sums, default, at);
            }

            _offsets[part] = T.SumInt32(sums);
        }
    }

    /// <summary>How far an estimate may be from what it stands for.</summary>
    public float Error { get; }

    private readonly int Length
    {
        [MethodImpl(AggressiveInlining)]
        get => _shape.Neurons * _shape.Components;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Pays(TShape shape) => T.HasByteProducts && shape.Neurons * shape.Components is >= Shortest and <= Longest;

    /// <summary>False for NaN.</summary>
    public readonly bool CanLeaveRows(float floor) => ShareToRead(floor) <= LatestLook;

    /// <summary>The memory that best fits a sixteenth of the cue, taken from places spread over it.</summary>
    [MethodImpl(Jit.Kernel)]
    public readonly int Guess()
    {
        int lines = Length / Line, places = Math.Max(2, lines / Parts), guess = 0, best = int.MinValue;

        // An odd step keeps the places from lining up in one column of a picture.
        nint step = (((lines / places) - 1) | 1) * Line, first = ((lines * Line) - ((places - 1) * step)) / (2 * Line) * Line;
        for (int memory = 0; memory < _shape.Memories; memory++)
        {
            ref sbyte row = ref Unsafe.Add(ref _rows, (nint)memory * Length);
            T sums = default;
            for (nint at = first, end = first + (places * step); at < end; at += step)
            {
                sums = AddLine(sums, ref row, at);
            }

            int sum = T.SumInt32(sums);
            guess = sum > best ? memory : guess;
            best = Math.Max(sum, best);
        }

        return guess;
    }

    /// <summary>
    /// A memory's overlap, to within <see cref="Error"/>. If the estimate and the error together are below the floor, the
    /// row may have been left early, and the overlap may be lower still.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public readonly float Estimate(int memory, float scale, float floor)
    {
        ref sbyte row = ref Unsafe.Add(ref _rows, (nint)memory * Length);
        T sums = default;
        nint at = 0;
        for (int part = Math.Min((int)(Parts * ShareToRead(floor)), Parts - 1); ; part = Math.Min(part + 2, Parts - 1))
        {
            nint end = End(part);
            for (; at + Line <= end; at += Line)
            {
                sums = AddLine(sums, ref row, at);
            }

            for (; Length % Line != 0 && at < end; at += 4 * T.Count)
            {
                sums = AddProducts(sums, Lanes.LoadBytes<T>(ref row, at), at);
            }

            int unread = (Length - (int)end) / _shape.Components;
            float estimate = ((T.SumInt32(sums) - _offsets[part]) * _perLevel * scale) + Allowances.UnreadOverlap(unread, _known);
            if (unread == 0 || estimate + Error < floor)
            {
                return estimate;
            }
        }
    }

    /// <summary>Unknown neurons lose nothing, so at worst they come first.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly float ShareToRead(float floor) => 1 - ((1 - ((1 - floor) * (1 / TypicalLoss))) * _known / _shape.Neurons);

    [MethodImpl(AggressiveInlining)]
    private readonly nint End(int part) => part == Parts - 1 ? Length : ((part + 1) * Length / Parts) & -Line;

    [MethodImpl(AggressiveInlining)]
    private readonly T AddLine(T sums, ref sbyte row, nint at)
    {
        // Written out, since the compiler keeps a loop of two or four steps.
        nint width = 4 * T.Count;
        sums = AddProducts(sums, Lanes.LoadBytes<T>(ref row, at), at);
        sums = width < Line ? AddProducts(sums, Lanes.LoadBytes<T>(ref row, at + width), at + width) : sums;
        sums = 2 * width < Line ? AddProducts(sums, Lanes.LoadBytes<T>(ref row, at + (2 * width)), at + (2 * width)) : sums;
        return 2 * width < Line ? AddProducts(sums, Lanes.LoadBytes<T>(ref row, at + (3 * width)), at + (3 * width)) : sums;
    }

    /// <summary>
    /// On x64 one side must be unsigned. With the row on that side, the correction depends on the cue alone, and so is
    /// known for every part without a table. Two products fit 16 bits: 101 · (128 · √2 + 128) for one unit neuron.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private readonly T AddProducts(T sums, T row, nint at) =>
        T.AddByteProducts(sums, Sse2.IsSupported ? T.FlipByteSigns(row) : row, Lanes.LoadBytes<T>(ref _cue, at));

    [InlineArray(Parts)]
    private struct PerPart
    {
        private int _first;
    }
}
