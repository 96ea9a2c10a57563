using System;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// What generated code calls in the vector profile. Each call is documented on the generated member of its name.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class VectorCalls
{
    extension<TModel>(TModel spec)
        where TModel : struct, IRecallModel, allows ref struct
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public RecallResult Recall(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<float> cue,
            Span<float> result,
            Span<float> workspace,
            in RecallOptions options
        ) =>
            spec.Learns
                ? VectorLearning.Recall<TModel, ShapeExcitation<LearningShape<TModel>>>(
                    spec,
                    weights,
                    cue,
                    result,
                    workspace,
                    options
                )
                : VectorRecall<TModel, ShapeExcitation<TModel>>.Run(spec, weights, cue, result, workspace, options);

        /// <summary>The portable profile's form of recall.</summary>
        public RecallStatus Recall(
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
        {
            var options = new RecallOptions
            {
                Tolerance = tolerance < 0 ? null : tolerance,
                MaxIterations = maxIterations,
                MinSimilarity = minSimilarity,
                PlainIteration = plainIteration,
            };
            (RecallStatus status, index, iterations, similarity) = Recall(
                spec,
                weights,
                cue,
                result,
                workspace,
                options
            );
            return status;
        }

        public bool SelfTest(
            ReadOnlySpan<float> weights,
            int memory,
            int stride,
            int index,
            bool recalled,
            float similarity
        ) =>
            VectorRecall<TModel, ShapeExcitation<TModel>>.SelfTest(
                spec,
                weights,
                new(memory, stride, index, recalled, similarity)
            );

        public int FindFragile(ReadOnlySpan<float> storage, Span<float> pattern, Span<float> workspace)
        {
            for (int position = 0; position < Memories.Count(spec, storage); position++)
            {
                int index = Memories.IndexAt(spec, storage, position);
                MemoryReader.Copy(spec, storage, index, pattern);
                ProbeCues.AddSlightNoise(pattern, spec.Components);
                RecallResult result = Recall(
                    spec,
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
    }

    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
    {
        public void CopyMemory(ReadOnlySpan<float> weights, int index, Span<float> pattern) =>
            MemoryReader.Copy(spec, weights, index, pattern);

        public void Clear(Span<float> storage) => PatternStore.Clear(spec, storage);

        public int Count(ReadOnlySpan<float> storage) => Memories.Count(spec, storage);

        public bool Contains(ReadOnlySpan<float> storage, int index) => Memories.PositionOf(spec, storage, index) >= 0;

        public StoreStatus Store(Span<float> storage, ReadOnlySpan<float> pattern, out int index) =>
            PatternStore.Store(spec, storage, pattern, out index);

        public StoreStatus Store(Span<float> storage, ReadOnlySpan<float> pattern, int label, out int index) =>
            PatternStore.Store(spec, storage, pattern, label, out index);

        public bool Forget(Span<float> storage, int index) => PatternStore.Forget(spec, storage, index);

        public void Certify(Span<float> storage) => Certification.Certify(spec, storage);

        public float Radius(ReadOnlySpan<float> storage, int index) => Certification.Radius(spec, storage, index);

        public int Save(ReadOnlySpan<float> storage, Span<byte> image) => DeviceImage.Save(spec, storage, image);

        public int Save(ReadOnlySpan<float> storage, Span<byte> image, int sequence) =>
            DeviceImage.Save(spec, storage, image, sequence);

        public int Sequence(ReadOnlySpan<byte> image) => DeviceImage.Sequence(spec, image);

        public LoadStatus Load(Span<float> storage, ReadOnlySpan<byte> image) => DeviceImage.Load(spec, storage, image);
    }
}
