using System;

namespace EmbeddedQrpnn.Contracts;

public static partial class SpanCalls
{
    public static void Encode(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        in Frame frame,
        Span<float> cue,
        Span<float> workspace,
        int search,
        out int x,
        out int y
    ) => VectorCalls.Encode(spec.View, weights, frame, cue, workspace, search, out x, out y);

    public static FrameOffset Encode(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        in Frame frame,
        Span<float> cue,
        Span<float> workspace,
        int search
    ) => VectorCalls.Encode(spec.View, weights, frame, cue, workspace, search);

    public static FrameOffset Encode(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        in Frame frame,
        Span<float> cue,
        int stackBytes,
        int search
    ) => VectorCalls.Encode(spec.View, weights, frame, cue, stackBytes, search);

    public static void Encode(in ModelSpec spec, ReadOnlySpan<byte> rgb, Span<float> pattern, Span<float> workspace) =>
        VectorCalls.Encode(spec.View, rgb, pattern, workspace);

    public static void Encode(in ModelSpec spec, ReadOnlySpan<byte> rgb, Span<float> pattern, int stackBytes) =>
        VectorCalls.Encode(spec.View, rgb, pattern, stackBytes);

    public static int EncodeWorkspaceLength(in ModelSpec spec, int search) =>
        VectorCalls.EncodeWorkspaceLength(spec.View, search);

    public static int PictureWidth(in ModelSpec spec, ReadOnlySpan<byte> pictures, int index) =>
        VectorCalls.PictureWidth(spec.View, pictures, index);

    public static int PictureHeight(in ModelSpec spec, ReadOnlySpan<byte> pictures, int index) =>
        VectorCalls.PictureHeight(spec.View, pictures, index);

    public static void CopyPicture(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> pictures,
        int index,
        Span<byte> pixels,
        PixelFormat format
    ) => VectorCalls.CopyPicture(spec.View, weights, pictures, index, pixels, format);

    public static bool Classify(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> workspace,
        float minSimilarity,
        out int label,
        out int index,
        out float score,
        out float margin,
        out float similarity,
        out int known
    ) =>
        VectorCalls.Classify(
            spec.View,
            weights,
            cue,
            workspace,
            minSimilarity,
            out label,
            out index,
            out score,
            out margin,
            out similarity,
            out known,
            out _
        );

    public static Classification Classify(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> workspace,
        float? minSimilarity
    ) => VectorCalls.Classify(spec.View, weights, cue, workspace, minSimilarity);

    public static int Rank(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<int> indices,
        Span<float> similarities,
        Span<float> workspace
    ) => VectorCalls.Rank(spec.View, weights, cue, indices, similarities, workspace);

    public static int Rank(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<Match> best,
        Span<float> workspace
    ) => VectorCalls.Rank(spec.View, weights, cue, best, workspace);

    public static bool Interpolate(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> values,
        Span<float> workspace
    ) => VectorCalls.Interpolate(spec.View, weights, cue, values, workspace);

    public static int LabelOf(in ModelSpec spec, ReadOnlySpan<float> weights, int index) =>
        VectorCalls.LabelOf(spec.View, weights, index);
}
