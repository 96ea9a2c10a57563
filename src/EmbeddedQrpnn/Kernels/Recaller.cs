using System;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EmbeddedQrpnn.Proof;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Kernels;

/// <summary>The way into the kernels: checks lengths once, then picks the vector width. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Recaller
{
    /// <summary>The width of the vectors in use: 512, 256, 128, or 0 for scalar code.</summary>
    public static int VectorBits =>
        Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : Vector128.IsHardwareAccelerated ? 128 : 0;

    /// <summary>Recalls from a cue.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static RecallResult Recall<TShape>(
        TShape shape, ReadOnlySpan<byte> weights, ReadOnlySpan<float> cue, Span<float> result, Span<float> workspace, in RecallOptions options)
        where TShape : struct, IModelShape =>
        Vector512.IsHardwareAccelerated ? Recall<TShape, Lanes512>(shape, weights, cue, result, workspace, options)
        : Vector256.IsHardwareAccelerated ? Recall<TShape, Lanes256>(shape, weights, cue, result, workspace, options)
        : Vector128.IsHardwareAccelerated ? Recall<TShape, Lanes128>(shape, weights, cue, result, workspace, options)
        : Recall<TShape, ScalarLanes>(shape, weights, cue, result, workspace, options);

    /// <summary>Writes a stored memory as a pattern.</summary>
    public static void CopyMemory<TShape>(TShape shape, ReadOnlySpan<byte> weights, int index, Span<float> pattern)
        where TShape : struct, IModelShape
    {
        int length = shape.Neurons * shape.Components;
        Arithmetic.UnitNeurons.RequireLength(pattern, length, nameof(pattern));
        if ((uint)index >= (uint)shape.Memories)
        {
            throw Misuse.NoSuchMemory(nameof(index), index);
        }

        ArgumentOutOfRangeException.ThrowIfLessThan(weights.Length, shape.WeightBytes, nameof(weights));
        ref byte memory = ref Unsafe.AsRef(in weights[index * length * WeightTypes.Size(shape.WeightType)]);

        // Every width rounds alike here, so this is bit for bit what an early finish writes.
        if (shape.WeightType == WeightType.Float32)
        {
            RecallRun<TShape, float, ScalarLanes>.CopyMemory(shape, ref Unsafe.As<byte, float>(ref memory), ref pattern[0]);
        }
        else if (shape.WeightType == WeightType.Int16)
        {
            RecallRun<TShape, short, ScalarLanes>.CopyMemory(shape, ref Unsafe.As<byte, short>(ref memory), ref pattern[0]);
        }
        else
        {
            RecallRun<TShape, sbyte, ScalarLanes>.CopyMemory(shape, ref Unsafe.As<byte, sbyte>(ref memory), ref pattern[0]);
        }
    }

    /// <summary>Recalls a model's self-test cue with and without the early finish, and checks both answers. It allocates its buffers.</summary>
    public static bool SelfTest<TShape>(TShape shape, ReadOnlySpan<byte> weights, int memory, int stride, int index, bool recalled, float similarity)
        where TShape : struct, IModelShape
    {
        float[] state = new float[shape.Neurons * shape.Components];
        float[] workspace = new float[WorkspaceLayout.Vector(state.Length, shape.Memories, shape.ScreenAt >= 0)];
        bool passed = true;
        for (int pass = 0; pass < 2; pass++)
        {
            CopyMemory(shape, weights, memory, state);
            SelfTestCue.Corrupt(state, shape.Components, stride);
            RecallResult result = Recall(shape, weights, state, state, workspace, new() { MaxIterations = SelfTestCue.MaxIterations, PlainIteration = pass == 1 });
            passed &= SelfTestCue.Agrees(result.Status, result.Index, result.Similarity, recalled, index, similarity);
        }

        return passed;
    }

    [MethodImpl(AggressiveInlining)]
    internal static RecallResult Recall<TShape, T>(
        TShape shape, ReadOnlySpan<byte> weights, ReadOnlySpan<float> cue, Span<float> result, Span<float> workspace, in RecallOptions options)
        where TShape : struct, IModelShape
        where T : struct, IVector<T>
    {
        Check(shape, weights, cue, result, workspace);
        ref byte first = ref MemoryMarshal.GetReference(weights);
        ref float source = ref MemoryMarshal.GetReference(cue), state = ref MemoryMarshal.GetReference(result);
        ref float scratch = ref MemoryMarshal.GetReference(workspace);
        return shape.WeightType == WeightType.Float32 ? Run<TShape, float, T>(shape, ref first, ref source, ref state, ref scratch, options)
            : shape.WeightType == WeightType.Int16 ? Run<TShape, short, T>(shape, ref first, ref source, ref state, ref scratch, options)
            : Run<TShape, sbyte, T>(shape, ref first, ref source, ref state, ref scratch, options);
    }

    [MethodImpl(AggressiveInlining)]
    internal static void Check<TShape>(TShape shape, ReadOnlySpan<byte> weights, ReadOnlySpan<float> cue, Span<float> result, Span<float> workspace)
        where TShape : struct, IModelShape
    {
        int length = shape.Neurons * shape.Components, scratch = WorkspaceLayout.Vector(length, shape.Memories, shape.ScreenAt >= 0);
        if (cue.Length != length || result.Length != length || workspace.Length < scratch || weights.Length < shape.WeightBytes
            || (cue.Overlaps(result) && cue != result) || cue.Overlaps(workspace) || result.Overlaps(workspace))
        {
            throw Explain(cue, result, workspace, length, scratch, weights.Length, shape.WeightBytes);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static RecallResult Run<TShape, TWeight, T>(TShape shape, ref byte weights, ref float cue, ref float state, ref float workspace, in RecallOptions options)
        where TShape : struct, IModelShape
        where TWeight : unmanaged
        where T : struct, IVector<T>
    {
        var run = new RecallRun<TShape, TWeight, T>(shape, ref weights, ref cue, ref state, ref workspace, options);
        return shape.Recall(ref run);
    }

    private static ArgumentException Explain(ReadOnlySpan<float> cue, Span<float> result, Span<float> workspace, int length, int scratch, int weights, int weightBytes) =>
        cue.Length != length ? Misuse.WrongLength(nameof(cue), length, cue.Length)
        : result.Length != length ? Misuse.WrongLength(nameof(result), length, result.Length)
        : workspace.Length < scratch ? Misuse.TooShort(nameof(workspace), scratch, workspace.Length)
        : weights < weightBytes ? Misuse.TooShort(nameof(weights), weightBytes, weights)
        : Misuse.Overlapping(cue.Overlaps(workspace) || result.Overlaps(workspace) ? nameof(workspace) : nameof(result));
}
