using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Encodings;

/// <summary>Classifies and ranks a cue, whatever it encodes.</summary>
internal static class Recognizer
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// Leaves the <see cref="Verdict"/> in the workspace, and returns why it is rejected. A minimum similarity of
        /// NaN means the model's own.
        /// </summary>
        public RejectionReason Classify(
            ReadOnlyFloats weights,
            ReadOnlyFloats cue,
            Floats workspace,
            float minSimilarity
        )
        {
            int known = Comparison.Measure(spec, weights, cue, workspace, Classifier.Wanted(spec));
            if (known == 0 || Memories.Count(spec, weights) == 0)
            {
                Verdict.WriteNone(workspace, known);
                return known == 0 ? RejectionReason.Invalid : RejectionReason.NoMemories;
            }

            Classifier.Choose(spec, weights, workspace, known);
            int position = (int)workspace[Verdict.Position];
            float threshold = float.IsNaN(minSimilarity) ? OwnThreshold(spec, weights, workspace) : minSimilarity;
            return Classifier.KnowsTooLittle(spec, workspace) ? RejectionReason.TooLittleKnown
                : IsBlank(spec, weights, cue, workspace) ? RejectionReason.Blank
                : workspace[Verdict.Similarity] < threshold ? RejectionReason.Unfamiliar
                : !Comparison.Admits(spec, weights, position, cue) ? RejectionReason.WrongSize
                : Classifier.IsAmbiguous(spec, workspace, minSimilarity) ? RejectionReason.Ambiguous
                : RejectionReason.None;
        }

        /// <summary>
        /// Measures the similarities, and returns how many of the <paramref name="wanted"/> best there are to take.
        /// </summary>
        public int BeginRanking(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace, int wanted)
        {
            int known = Comparison.Measure(spec, weights, cue, workspace, wanted);
            int count = known > 0 ? Memories.Count(spec, weights) : 0;
            return count < wanted ? count : wanted;
        }

        public int Rank(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace, Ints indices, Floats similarities)
        {
            UnitNeurons.RequireLength(similarities, indices.Length, nameof(similarities));
            int count = BeginRanking(spec, weights, cue, workspace, indices.Length);
            for (int rank = 0; rank < count; rank++)
            {
                indices[rank] = Memories.IndexAt(
                    spec,
                    weights,
                    Ranking.Take(spec, weights, workspace, out float similarity)
                );
                similarities[rank] = similarity;
            }

            return count;
        }

        /// <summary>Whether each neuron is a pixel's colour, so that a flat picture can encode as any quaternion.</summary>
#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        private bool KeepsColors() => spec.ImageWidth > 0 && !spec.RestsAtIdentity;

        private bool IsBlank(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace) =>
            spec.RestsAtIdentity
                ? Blanks.HasRoom(workspace, means: 1) && Blanks.IsAtRest(spec, cue, workspace)
                : KeepsColors(spec)
                    && Blanks.HasRoom(workspace, means: 2)
                    && Blanks.IsFlat(spec, weights, cue, workspace);

        private float OwnThreshold(ReadOnlyFloats weights, Floats workspace)
        {
            float threshold = Thresholds.Of(spec, weights, (int)workspace[Verdict.Position]);
            if (!spec.Learns || !PictureEncodings.StrangersResemble(spec) || !Blanks.HasRoom(workspace, means: 1))
            {
                return threshold;
            }

            double flat = Blanks.FlatSimilarity(spec, weights, workspace);
            return (float)
                ScalarMath.Max(
                    threshold,
                    PictureEncodings.Pools(spec) ? Thresholds.AboveFlatCells(flat) : Thresholds.AboveFlat(flat)
                );
        }
    }
}
