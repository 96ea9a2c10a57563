using System;

namespace EmbeddedQrpnn.Contracts;

public static partial class SpanCalls
{
    public static RecallResult RecallPacked<TShape>(
        TShape shape,
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> cue,
        Span<byte> result,
        int stackBytes,
        in RecallOptions options
    )
        where TShape : struct, IRecallShape =>
        VectorCalls.RecallPacked(new ShapeV2<TShape>(shape), weights, cue, result, stackBytes, options);

    public static RecallStatus RecallPacked<TShape>(
        TShape shape,
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> cue,
        Span<byte> result,
        Span<float> state,
        Span<float> workspace,
        out int index,
        out float similarity
    )
        where TShape : struct, IRecallShape =>
        VectorCalls.RecallPacked(
            new ShapeV2<TShape>(shape),
            weights,
            cue,
            result,
            state,
            workspace,
            out index,
            out similarity
        );
}
