using System;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Contracts;

/// <summary>Contract 2's calls in the vector profile, each of which is passed on to today's.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class SpanCalls
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RecallResult Recall<TShape>(
        TShape shape,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        in RecallOptions options
    )
        where TShape : struct, IRecallShape =>
        VectorCalls.Recall(new ShapeV2<TShape>(shape), weights, cue, result, workspace, options);

    public static RecallStatus Recall<TShape>(
        TShape shape,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        float tolerance,
        int maxIterations,
        float minSimilarity,
        bool plainIteration,
        out int index,
        out float similarity,
        out int iterations
    )
        where TShape : struct, IRecallShape =>
        VectorCalls.Recall(
            new ShapeV2<TShape>(shape),
            weights,
            cue,
            result,
            workspace,
            tolerance,
            maxIterations,
            minSimilarity,
            plainIteration,
            out index,
            out similarity,
            out iterations
        );

    public static void CopyMemory(in ModelSpec spec, ReadOnlySpan<float> weights, int index, Span<float> pattern) =>
        VectorCalls.CopyMemory(spec.View, weights, index, pattern);

    public static bool SelfTest<TShape>(
        TShape shape,
        ReadOnlySpan<float> weights,
        int memory,
        int stride,
        int index,
        bool recalled,
        float similarity
    )
        where TShape : struct, IRecallShape =>
        VectorCalls.SelfTest(new ShapeV2<TShape>(shape), weights, memory, stride, index, recalled, similarity);

    public static int FindFragile<TShape>(
        TShape shape,
        ReadOnlySpan<float> storage,
        Span<float> pattern,
        Span<float> workspace
    )
        where TShape : struct, IRecallShape =>
        VectorCalls.FindFragile(new ShapeV2<TShape>(shape), storage, pattern, workspace);

    public static void Clear(in ModelSpec spec, Span<float> storage) => VectorCalls.Clear(spec.View, storage);

    public static int Count(in ModelSpec spec, ReadOnlySpan<float> storage) => VectorCalls.Count(spec.View, storage);

    public static bool Contains(in ModelSpec spec, ReadOnlySpan<float> storage, int index) =>
        VectorCalls.Contains(spec.View, storage, index);

    public static StoreStatus Store(
        in ModelSpec spec,
        Span<float> storage,
        ReadOnlySpan<float> pattern,
        out int index
    ) => VectorCalls.Store(spec.View, storage, pattern, out index);

    public static StoreStatus Store(
        in ModelSpec spec,
        Span<float> storage,
        ReadOnlySpan<float> pattern,
        int label,
        out int index
    ) => VectorCalls.Store(spec.View, storage, pattern, label, out index);

    public static bool Forget(in ModelSpec spec, Span<float> storage, int index) =>
        VectorCalls.Forget(spec.View, storage, index);

    public static void Certify(in ModelSpec spec, Span<float> storage) => VectorCalls.Certify(spec.View, storage);

    public static float Radius(in ModelSpec spec, ReadOnlySpan<float> storage, int index) =>
        VectorCalls.Radius(spec.View, storage, index);

    public static int Save(in ModelSpec spec, ReadOnlySpan<float> storage, Span<byte> image) =>
        VectorCalls.Save(spec.View, storage, image);

    public static int Save(in ModelSpec spec, ReadOnlySpan<float> storage, Span<byte> image, int sequence) =>
        VectorCalls.Save(spec.View, storage, image, sequence);

    public static int Sequence(in ModelSpec spec, ReadOnlySpan<byte> image) => VectorCalls.Sequence(spec.View, image);

    public static LoadStatus Load(in ModelSpec spec, Span<float> storage, ReadOnlySpan<byte> image) =>
        VectorCalls.Load(spec.View, storage, image);
}
