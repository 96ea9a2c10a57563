using System;
using EmbeddedQrpnn.Encodings;
using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Contracts;

public static partial class VectorCalls
{
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
    {
        public void Encode(
            ReadOnlySpan<float> weights,
            in Frame frame,
            Span<float> cue,
            Span<float> workspace,
            int search,
            out int x,
            out int y
        ) => FrameEncoder.Encode(spec, weights, frame, cue, workspace, search, out x, out y);

        public FrameOffset Encode(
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
        public FrameOffset Encode(
            ReadOnlySpan<float> weights,
            in Frame frame,
            Span<float> cue,
            int stackBytes,
            int search
        )
        {
            if (search == 0 && PlainEncoder.TryEncode(spec, weights, frame, cue, stackBytes))
            {
                return default;
            }

            int length = FrameEncoder.WorkspaceLength(spec, search);
            using var scratch = new Scratch(stackalloc float[Scratch.OnStack(length, stackBytes)], length);
            return Encode(spec, weights, frame, cue, scratch.Floats, search);
        }

        public void Encode(ReadOnlySpan<byte> rgb, Span<float> pattern, Span<float> workspace) =>
            FrameEncoder.Encode(spec, rgb, pattern, workspace);

        public void Encode(ReadOnlySpan<byte> rgb, Span<float> pattern, int stackBytes)
        {
            FrameEncoder.RequireOnePicture(spec, rgb);
            var frame = new Frame(rgb, spec.ImageWidth, spec.ImageHeight, PixelFormat.Rgb24);
            PlainEncoder.TryEncode(spec, weights: default, frame, pattern, stackBytes);
        }

        public int EncodeWorkspaceLength(int search) => FrameEncoder.WorkspaceLength(spec, search);

        public int PictureWidth(ReadOnlySpan<byte> pictures, int index) => StoredPictures.Width(spec, pictures, index);

        public int PictureHeight(ReadOnlySpan<byte> pictures, int index) =>
            StoredPictures.Height(spec, pictures, index);

        public void CopyPicture(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<byte> pictures,
            int index,
            Span<byte> pixels,
            PixelFormat format
        ) => StoredPictures.Copy(spec, weights, pictures, index, pixels, format);

        public bool Classify(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<float> cue,
            Span<float> workspace,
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
            reason = Recognizer.Classify(spec, weights, cue, workspace, minSimilarity);
            int position = (int)workspace[Verdict.Position];
            label = MemoryLabels.LabelAt(spec, weights, position);
            index = Memories.IndexAt(spec, weights, position);
            score = workspace[Verdict.Score];
            margin = workspace[Verdict.Margin];
            similarity = workspace[Verdict.Similarity];
            known = (int)workspace[Verdict.Known];
            return reason == RejectionReason.None;
        }

        public Classification Classify(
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
                out int known,
                out RejectionReason reason
            );
            return new()
            {
                Accepted = accepted,
                Reason = reason,
                Label = label,
                Index = index,
                Score = score,
                Margin = margin,
                Similarity = similarity,
                Known = known,
            };
        }

        public int Rank(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<float> cue,
            Span<int> indices,
            Span<float> similarities,
            Span<float> workspace
        ) => Recognizer.Rank(spec, weights, cue, workspace, indices, similarities);

        public int Rank(ReadOnlySpan<float> weights, ReadOnlySpan<float> cue, Span<Match> best, Span<float> workspace)
        {
            int count = Recognizer.BeginRanking(spec, weights, cue, workspace, best.Length);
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

        public bool Interpolate(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<float> cue,
            Span<float> values,
            Span<float> workspace
        ) => Projection.Interpolate(spec, weights, cue, values, workspace);

        public int LabelOf(ReadOnlySpan<float> weights, int index) => MemoryLabels.LabelOf(spec, weights, index);
    }
}
