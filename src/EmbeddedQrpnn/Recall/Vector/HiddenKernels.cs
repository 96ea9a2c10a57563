using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>Loops over the hidden layer, which has one value for each memory, padded to whole vectors.</summary>
internal static class HiddenKernels<TShape, T>
    where TShape : struct, IRecallModel, allows ref struct
    where T : struct, IVector<T>
{
    /// <summary>For an entry of C this small, zero is as good a lower end for the excitation as any.</summary>
    private const float TooSmallToRefine = 1e-12f;

    /// <summary>
    /// Turns dot products into overlaps in [-1, 1], in place, and returns the first memory with the largest.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static int ToOverlaps(TShape shape, ref float dots, ref float scales, float factor)
    {
        T lowest = T.Create(-1),
            peaks = lowest;
        for (int at = 0; at < shape.Memories; at += T.Count)
        {
            T values = T.Select(Lanes.First<T>(shape.Memories - at), T.Load(ref dots, at), default) * T.Create(factor);
            values = shape.WeightType == WeightType.Float32 ? values : values * T.Load(ref scales, at);
            values = T.Select(Lanes.First<T>(shape.Memories - at), T.Min(T.Max(values, lowest), T.Create(1)), lowest);
            T.Store(values, ref dots, at);
            peaks = T.Max(peaks, values);
        }

        T peak = T.Create(Lanes.Largest(peaks));
        for (int at = 0; at < shape.Memories; at += T.Count)
        {
            int lane = BitOperations.TrailingZeroCount(~T.LessThanBits(T.Load(ref dots, at), peak));
            if (lane < T.Count)
            {
                return at + lane;
            }
        }

        return 0;
    }

    /// <summary>Whether every other overlap is below <paramref name="level"/>.</summary>
    [MethodImpl(Jit.Kernel)]
    public static bool OthersAreBelow(TShape shape, ref float overlaps, int memory, float level)
    {
        for (int at = 0; at < shape.Memories; at += T.Count)
        {
            if (
                !Lanes.AllLess(
                    T.Select(AreOthers(shape, at, memory), T.Load(ref overlaps, at), T.Create(float.MinValue)),
                    T.Create(level)
                )
            )
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>w = f(s) / f(peak), less <paramref name="baseline"/> unless that is null.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Excite<TExcitation>(
        TShape shape,
        ref float overlaps,
        float peak,
        int known,
        ref float baseline,
        ref float excitations
    )
        where TExcitation : struct, IExcitation<TShape>
    {
        for (nint at = 0; at < shape.Memories; at += T.Count)
        {
            T values = TExcitation.Excite(shape, T.Load(ref overlaps, at), T.Create(peak));
            if (shape.Excitation == Excitation.Identity && shape.Components == 1)
            {
                // Whole numbers add up exactly, so a tied neuron's potential is zero and not rounding noise.
                values =
                    T.MultiplyAdd(values, T.Create(known), T.Create(Lanes.RoundingBias)) - T.Create(Lanes.RoundingBias);
            }

            T.Store(Unsafe.IsNullRef(ref baseline) ? values : values - T.Load(ref baseline, at), ref excitations, at);
        }
    }

    /// <summary>
    /// Bounds the next state's distance from a memory, per neuron, given its own overlap <paramref name="peak"/> to
    /// within <paramref name="peakError"/> and the others to within <paramref name="error"/>. An overlap below
    /// <paramref name="onlyUpperBelow"/> is only an upper bound. Without a row of C, that is zero. NaN or infinity
    /// proves nothing.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static float BoundNextDistance<TExcitation>(
        TShape shape,
        ref float overlaps,
        float error,
        int memory,
        float peak,
        float peakError,
        ref float gramRow,
        ref float gains,
        float onlyUpperBelow = float.MinValue
    )
        where TExcitation : struct, IExcitation<TShape>
    {
        T one = T.Create(1),
            lowPeak = T.Create(peak - peakError),
            highPeak = T.Min(T.Create(peak + peakError), one),
            bound = default;
        for (int at = 0; at < shape.Memories; at += T.Count)
        {
            T overlap = T.Load(ref overlaps, at),
                atMemory = shape.GramAt >= 0 ? T.Load(ref gramRow, at) : default;
            T highest = TExcitation.Excite(shape, T.Min(overlap + T.Create(error), one), lowPeak);

            // A noisy cue usually excites the others far more than the memory does, and then the lower end cannot
            // matter.
            T isOther = AreOthers(shape, at, memory),
                deviation = highest - atMemory;
            if (
                shape.GramAt >= 0
                && !Lanes.AllLess(
                    T.Select(isOther, atMemory + atMemory, T.Create(-1)),
                    highest + T.Create(TooSmallToRefine)
                )
            )
            {
                T lowest = TExcitation.Excite(shape, T.Max(overlap - T.Create(error), T.Create(-1)), highPeak);
                deviation = T.Max(
                    deviation,
                    atMemory - T.Select(T.LessThan(overlap, T.Create(onlyUpperBelow)), default, lowest)
                );
            }
            else
            {
                deviation = T.Max(deviation, atMemory);
            }

            deviation = T.MultiplyAdd(highest + atMemory, T.Create(Allowances.Excitation), deviation);
            bound += T.Select(isOther, deviation * T.Load(ref gains, at), default);
        }

        return Lanes.Sum(bound);
    }

    /// <summary>The size up to which coefficients can all be skipped for at most one rounding of the largest.</summary>
    [MethodImpl(Jit.Kernel)]
    public static float NegligibleSize(TShape shape, ref float coefficients)
    {
        T largest = default;
        for (int at = 0; at < shape.Memories; at += T.Count)
        {
            largest = T.Max(
                largest,
                T.Select(Lanes.First<T>(shape.Memories - at), T.Abs(T.Load(ref coefficients, at)), default)
            );
        }

        return Lanes.Largest(largest) * (Tolerances.SkippedShare / shape.Memories);
    }

    /// <summary>
    /// Moves the values larger than <paramref name="negligible"/> to the front, times their scales unless those are
    /// null, and lists their memories. Zeros fill up the last group of four. Returns the length of the list.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static int Compact(TShape shape, ref float values, float negligible, ref float scales, ref int indices)
    {
        nint count = 0;
        for (int memory = 0; memory < shape.Memories; memory++)
        {
            float value = Unsafe.Add(ref values, memory);
            Unsafe.Add(ref values, count) = Unsafe.IsNullRef(ref scales)
                ? value
                : value * Unsafe.Add(ref scales, memory);
            Unsafe.Add(ref indices, count) = memory;
            count += Unsafe.BitCast<bool, byte>(MathF.Abs(value) > negligible);
        }

        for (; (count & 3) != 0; count++)
        {
            Unsafe.Add(ref values, count) = 0;
            Unsafe.Add(ref indices, count) = Unsafe.Add(ref indices, count - 1);
        }

        return (int)count;
    }

    /// <summary>A mask of the lanes that hold a memory other than this one.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T AreOthers(TShape shape, int at, int memory) =>
        T.LessThan(default, T.Min(T.Abs(T.Indices - T.Create(memory - at)), T.Create(shape.Memories - at) - T.Indices));
}
