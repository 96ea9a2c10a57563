using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static EmbeddedQrpnn.MotionEncoding;

namespace EmbeddedQrpnn.Gestures;

// Warps a vector of takes at once, one in each lane, with the scalar code's arithmetic and so its results.
internal static partial class Warping
{
    /// <summary>Fewer takes than this are compared sooner one by one, where most are abandoned.</summary>
    private const int FewestForVectors = 4;

    /// <summary>Writes every take's similarity at the start of the workspace, unless vectors would not pay.</summary>
    [MethodImpl(Jit.Kernel)]
    public static bool TryMeasureAll<TModel>(
        TModel spec,
        ReadOnlySpan<float> weights,
        int count,
        Span<float> workspace,
        int at
    )
        where TModel : struct, IGestures, allows ref struct
    {
        if (!Vector.IsHardwareAccelerated || count < FewestForVectors)
        {
            return false;
        }

        Span<Vector<float>> takes = stackalloc Vector<float>[TravelAt];
        takes.Clear();
        for (int first = 0; first < count; first += Vector<float>.Count)
        {
            int lanes = Math.Min(Vector<float>.Count, count - first);
            for (int lane = 0; lane < lanes; lane++)
            {
                ReadOnlySpan<float> take = Take(spec, weights, first + lane, workspace, at, out int takeAt);
                WriteLane(take.Slice(takeAt, TravelAt), MemoryMarshal.Cast<Vector<float>, float>(takes)[lane..]);
            }

            Vector<float> costs = Costs(takes, workspace.Slice(at, TotalAt));
            for (int lane = 0; lane < lanes; lane++)
            {
                float most = Most(spec, weights, first + lane, workspace, at);
                workspace[first + lane] = (float)ExcitationRatio.Clamp(most - (costs[lane] / workspace[at + TotalAt]));
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteLane(ReadOnlySpan<float> take, Span<float> lane)
    {
        for (int part = 0; part < take.Length; part++)
        {
            lane[part * Vector<float>.Count] = take[part];
        }
    }

    /// <summary>One row of costs serves, since a cell needs only those above it, above to its left and to its left.</summary>
    [MethodImpl(Jit.Kernel)]
    private static Vector<float> Costs(ReadOnlySpan<Vector<float>> takes, ReadOnlySpan<float> cue)
    {
        Span<Vector<float>> row = stackalloc Vector<float>[Steps];
        row.Fill(new(Unreachable));
        for (int step = 0; step < Steps; step++)
        {
            ReadOnlySpan<float> own = cue.Slice(step * StepLength, StepLength);
            Vector<float> x = new(own[0]),
                y = new(own[1]),
                z = new(own[2]),
                w = new(own[3]);
            Vector<float> wayX = new(own[4]),
                wayY = new(own[5]),
                wayZ = new(own[6]),
                wayW = new(own[7]);
            int first = Math.Max(0, step - Band),
                last = Math.Min(Steps - 1, step + Band);
            Vector<float> weight = new(cue[WeightsAt + step]),
                cost = new(Unreachable);
            Vector<float> diagonal =
                step == 0 ? default
                : first > 0 ? row[first - 1]
                : cost;
            for (int matched = first; matched <= last; matched++)
            {
                ReadOnlySpan<Vector<float>> other = takes.Slice(matched * StepLength, StepLength);
                Vector<float> place = (x * other[0]) + (y * other[1]) + (z * other[2]) + (w * other[3]);
                Vector<float> way = (wayX * other[4]) + (wayY * other[5]) + (wayZ * other[6]) + (wayW * other[7]);
                cost =
                    Vector.MinNative(cost, Vector.MinNative(diagonal, row[matched]))
                    + Vector.MaxNative(weight - place - way, default);
                (diagonal, row[matched]) = (row[matched], cost);
            }
        }

        return row[^1];
    }
}
