using EmbeddedQrpnn.Encodings;
using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Contracts;

public static partial class ArrayCalls
{
    public static void Encode(
        in ModelSpec spec,
        float[] weights,
        in Frame frame,
        float[] cue,
        float[] workspace,
        int search,
        out int x,
        out int y
    ) => FrameEncoder.Encode(spec.View, weights, frame, cue, workspace, search, out x, out y);

    public static void Encode(in ModelSpec spec, byte[] rgb, float[] pattern, float[] workspace) =>
        FrameEncoder.Encode(spec.View, rgb, pattern, workspace);

    public static int EncodeWorkspaceLength(in ModelSpec spec, int search) =>
        FrameEncoder.WorkspaceLength(spec.View, search);

    public static int PictureWidth(in ModelSpec spec, byte[] pictures, int index) =>
        StoredPictures.Width(spec.View, pictures, index);

    public static int PictureHeight(in ModelSpec spec, byte[] pictures, int index) =>
        StoredPictures.Height(spec.View, pictures, index);

    public static void CopyPicture(
        in ModelSpec spec,
        float[] weights,
        byte[] pictures,
        int index,
        byte[] pixels,
        PixelFormat format
    ) => StoredPictures.Copy(spec.View, weights, pictures, index, pixels, format);

    public static bool Classify(
        in ModelSpec spec,
        float[] weights,
        float[] cue,
        float[] workspace,
        float minSimilarity,
        out int label,
        out int index,
        out float score,
        out float margin,
        out float similarity,
        out int known
    ) =>
        Classify(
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
            out known,
            out _
        );

    public static bool Classify(
        in ModelSpec spec,
        float[] weights,
        float[] cue,
        float[] workspace,
        float minSimilarity,
        out int label,
        out int index,
        out float score,
        out float margin,
        out float similarity,
        out int known,
        out RejectionReason reason
    )
    {
        reason = Recognizer.Classify(spec.View, weights, cue, workspace, minSimilarity);
        int position = (int)workspace[Verdict.Position];
        label = MemoryLabels.LabelAt(spec.View, weights, position);
        index = Memories.IndexAt(spec.View, weights, position);
        score = workspace[Verdict.Score];
        margin = workspace[Verdict.Margin];
        similarity = workspace[Verdict.Similarity];
        known = (int)workspace[Verdict.Known];
        return reason == RejectionReason.None;
    }

    public static int Rank(
        in ModelSpec spec,
        float[] weights,
        float[] cue,
        int[] indices,
        float[] similarities,
        float[] workspace
    ) => Recognizer.Rank(spec.View, weights, cue, workspace, indices, similarities);

    public static bool Interpolate(
        in ModelSpec spec,
        float[] weights,
        float[] cue,
        float[] values,
        float[] workspace
    ) => Projection.Interpolate(spec.View, weights, cue, values, workspace);

    public static int LabelOf(in ModelSpec spec, float[] weights, int index) =>
        MemoryLabels.LabelOf(spec.View, weights, index);
}
