using System;
using System.ComponentModel;
using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Kernels;

/// <summary>Contract 1's learning memory, in the vector profile.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LearningMemory(
    int neurons,
    int capacity,
    Algebra algebra,
    Excitation excitation,
    float sharpness
)
{
    private readonly ModelSpec _spec = new(1, neurons, algebra, capacity)
    {
        Excitation = excitation,
        Sharpness = sharpness,
        Learns = true,
    };

    public void Clear(Span<float> storage) => SpanCalls.Clear(_spec, storage);

    public int Count(ReadOnlySpan<float> storage) => SpanCalls.Count(_spec, storage);

    public int Horizon(ReadOnlySpan<float> storage) => Memories.Horizon(_spec.View, storage);

    public bool Contains(ReadOnlySpan<float> storage, int index) => SpanCalls.Contains(_spec, storage, index);

    public void CopyMemory(ReadOnlySpan<float> storage, int index, Span<float> pattern) =>
        SpanCalls.CopyMemory(_spec, storage, index, pattern);

    public StoreStatus Store(Span<float> storage, ReadOnlySpan<float> pattern, out int index) =>
        SpanCalls.Store(_spec, storage, pattern, out index);

    public bool Forget(Span<float> storage, int index) => SpanCalls.Forget(_spec, storage, index);

    public void Certify(Span<float> storage) => SpanCalls.Certify(_spec, storage);

    public int Save(ReadOnlySpan<float> storage, Span<byte> image) => SpanCalls.Save(_spec, storage, image);

    public LoadStatus Load(Span<float> storage, ReadOnlySpan<byte> image) => SpanCalls.Load(_spec, storage, image);

    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Performance",
        "CA1822",
        Justification = "Released code calls it on an instance."
    )]
    public RecallResult Recall<TShape>(
        TShape shape,
        ReadOnlySpan<float> storage,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        in RecallOptions options
    )
        where TShape : struct, IModelShape =>
        VectorLearning.Recall<ShapeV1<TShape>, ExcitationV1<TShape>>(
            new(shape),
            storage,
            cue,
            result,
            workspace,
            options
        );
}
