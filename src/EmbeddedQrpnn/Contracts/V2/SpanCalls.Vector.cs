using System;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// What generated code calls in the vector profile. Each call is documented on the generated member of its name.
/// </summary>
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
        shape.Learns
            ? VectorLearning.Recall<TShape, ShapeExcitation<LearningShape<TShape>>>(
                shape,
                weights,
                cue,
                result,
                workspace,
                options
            )
            : VectorRecall<TShape, ShapeExcitation<TShape>>.Run(shape, weights, cue, result, workspace, options);

    /// <summary>The portable profile's form of recall.</summary>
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
        where TShape : struct, IRecallShape
    {
        var options = new RecallOptions
        {
            Tolerance = tolerance < 0 ? null : tolerance,
            MaxIterations = maxIterations,
            MinSimilarity = minSimilarity,
            PlainIteration = plainIteration,
        };
        (RecallStatus status, index, iterations, similarity) = Recall(shape, weights, cue, result, workspace, options);
        return status;
    }

    public static void CopyMemory(in ModelSpec spec, ReadOnlySpan<float> weights, int index, Span<float> pattern) =>
        MemoryReader.Copy(spec, weights, index, pattern);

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
        VectorRecall<TShape, ShapeExcitation<TShape>>.SelfTest(
            shape,
            weights,
            new(memory, stride, index, recalled, similarity)
        );

    public static int FindFragile<TShape>(
        TShape shape,
        ReadOnlySpan<float> storage,
        Span<float> pattern,
        Span<float> workspace
    )
        where TShape : struct, IRecallShape
    {
        ModelSpec spec = VectorLearning.Describe(shape);
        for (int position = 0; position < Memories.Count(spec, storage); position++)
        {
            int index = Memories.IndexAt(spec, storage, position);
            MemoryReader.Copy(spec, storage, index, pattern);
            ProbeCues.AddSlightNoise(pattern, spec.Components);
            RecallResult result = Recall(
                shape,
                storage,
                pattern,
                pattern,
                workspace,
                new() { MaxIterations = ProbeCues.MaxIterations }
            );
            if (result.Status != RecallStatus.Recalled || result.Index != index)
            {
                return index;
            }
        }

        return -1;
    }

    public static void Clear(in ModelSpec spec, Span<float> storage) => PatternStore.Clear(spec, storage);

    public static int Count(in ModelSpec spec, ReadOnlySpan<float> storage) => Memories.Count(spec, storage);

    public static bool Contains(in ModelSpec spec, ReadOnlySpan<float> storage, int index) =>
        Memories.PositionOf(spec, storage, index) >= 0;

    public static StoreStatus Store(
        in ModelSpec spec,
        Span<float> storage,
        ReadOnlySpan<float> pattern,
        out int index
    ) => PatternStore.Store(spec, storage, pattern, out index);

    public static StoreStatus Store(
        in ModelSpec spec,
        Span<float> storage,
        ReadOnlySpan<float> pattern,
        int label,
        out int index
    ) => PatternStore.Store(spec, storage, pattern, label, out index);

    public static bool Forget(in ModelSpec spec, Span<float> storage, int index) =>
        PatternStore.Forget(spec, storage, index);

    public static void Certify(in ModelSpec spec, Span<float> storage) => Certification.Certify(spec, storage);

    public static float Radius(in ModelSpec spec, ReadOnlySpan<float> storage, int index) =>
        Certification.Radius(spec, storage, index);

    public static int Save(in ModelSpec spec, ReadOnlySpan<float> storage, Span<byte> image) =>
        DeviceImage.Save(spec, storage, image);

    public static int Save(in ModelSpec spec, ReadOnlySpan<float> storage, Span<byte> image, int sequence) =>
        DeviceImage.Save(spec, storage, image, sequence);

    public static int Sequence(in ModelSpec spec, ReadOnlySpan<byte> image) => DeviceImage.Sequence(spec, image);

    public static LoadStatus Load(in ModelSpec spec, Span<float> storage, ReadOnlySpan<byte> image) =>
        DeviceImage.Load(spec, storage, image);
}
