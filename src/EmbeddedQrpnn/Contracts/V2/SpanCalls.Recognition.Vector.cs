using System;
using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Recognition;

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
    ) => FrameEncoder.Encode(spec, weights, frame, cue, workspace, search, out x, out y);

    public static FrameOffset Encode(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        in Frame frame,
        Span<float> cue,
        Span<float> workspace,
        int search
    )
    {
        FrameEncoder.Encode(spec, weights, frame, cue, workspace, search, out int x, out int y);
        return new(x, y);
    }

    /// <summary>
    /// The scratch depends on the search, so the choice of stack or pool is made here and not in generated code.
    /// </summary>
    public static FrameOffset Encode(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        in Frame frame,
        Span<float> cue,
        int stackBytes,
        int search
    )
    {
        int length = FrameEncoder.WorkspaceLength(spec, search);
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(length, stackBytes)], length);
        return Encode(spec, weights, frame, cue, scratch.Floats, search);
    }

    public static void Encode(in ModelSpec spec, ReadOnlySpan<byte> rgb, Span<float> pattern, Span<float> workspace) =>
        FrameEncoder.Encode(spec, rgb, pattern, workspace);

    public static void Encode(in ModelSpec spec, ReadOnlySpan<byte> rgb, Span<float> pattern, int stackBytes)
    {
        int length = FrameEncoder.WorkspaceLength(spec, search: 0);
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(length, stackBytes)], length);
        FrameEncoder.Encode(spec, rgb, pattern, scratch.Floats);
    }

    public static int EncodeWorkspaceLength(in ModelSpec spec, int search) =>
        FrameEncoder.WorkspaceLength(spec, search);

    public static int PictureWidth(in ModelSpec spec, ReadOnlySpan<byte> pictures, int index) =>
        StoredPictures.Width(spec, pictures, index);

    public static int PictureHeight(in ModelSpec spec, ReadOnlySpan<byte> pictures, int index) =>
        StoredPictures.Height(spec, pictures, index);

    public static void CopyPicture(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> pictures,
        int index,
        Span<byte> pixels,
        PixelFormat format
    ) => StoredPictures.Copy(spec, weights, pictures, index, pixels, format);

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
        Classifier.Classify(
            spec,
            weights,
            cue,
            workspace,
            minSimilarity,
            out label,
            out index,
            out score,
            out margin,
            out similarity,
            out known
        );

    public static Classification Classify(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> workspace,
        float? minSimilarity
    )
    {
        bool accepted = Classify(
            spec,
            weights,
            cue,
            workspace,
            minSimilarity ?? float.NaN,
            out int label,
            out int index,
            out float score,
            out float margin,
            out float similarity,
            out int known
        );
        return new()
        {
            Accepted = accepted,
            Label = label,
            Index = index,
            Score = score,
            Margin = margin,
            Similarity = similarity,
            Known = known,
        };
    }

    public static int Rank(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<int> indices,
        Span<float> similarities,
        Span<float> workspace
    ) => Ranking.Rank(spec, weights, cue, workspace, indices, similarities);

    public static int Rank(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<Match> best,
        Span<float> workspace
    )
    {
        int count = Ranking.Begin(spec, weights, cue, workspace, best.Length);
        foreach (ref Match match in best[..count])
        {
            int position = Ranking.Take(spec, weights, workspace, out float similarity);
            match = new(
                Memories.IndexAt(spec, weights, position),
                MemoryLabels.LabelAt(spec, weights, position),
                similarity
            );
        }

        return count;
    }

    public static bool Interpolate(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> values,
        Span<float> workspace
    ) => Projection.Interpolate(spec, weights, cue, values, workspace);

    public static int LabelOf(in ModelSpec spec, ReadOnlySpan<float> weights, int index) =>
        MemoryLabels.LabelOf(spec, weights, index);
}
