namespace EmbeddedQrpnn.Recognition;

/// <summary>Names a cue's label, and decides whether to accept it.</summary>
internal static class Classifier
{
    /// <summary>With fewer known neurons than one in this many, a similarity says too little.</summary>
    private const int NeuronsPerKnown = 4;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IRecognition, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>How many of the best memories a choice needs.</summary>
        public int Wanted() => spec.ScoresAt == ModelSpec.Absent ? Contenders.TwoLabels : Contenders.All;

        /// <summary>Replaces the similarities at the start of the workspace with the <see cref="Verdict"/>.</summary>
        public void Choose(ReadOnlyFloats weights, Floats workspace, int known)
        {
            int label;
            float score,
                runnerUp;
            if (spec.ScoresAt == ModelSpec.Absent)
            {
                int nearest = Scanning.Largest(workspace, Memories.Count(spec, weights));
                label = MemoryLabels.LabelAt(spec, weights, nearest);
                score = workspace[nearest];
                int rival = Nearest(spec, weights, workspace, label, ofLabel: false);
                runnerUp = rival < 0 ? -1 : workspace[rival];
            }
            else
            {
                label = Projection.BestLabel(spec, weights, workspace, out score, out runnerUp);
            }

            int position = Nearest(spec, weights, workspace, label, ofLabel: true);
            workspace[Verdict.Similarity] = workspace[position];
            workspace[Verdict.Position] = position;
            workspace[Verdict.Score] = score;
            workspace[Verdict.Margin] = score - runnerUp;
            workspace[Verdict.Known] = known;
        }

        public bool KnowsTooLittle(ReadOnlyFloats verdict) => verdict[Verdict.Known] * NeuronsPerKnown < spec.Neurons;

        /// <summary>A caller who asks for less similarity than the model does is not held to its score either.</summary>
        public bool IsAmbiguous(ReadOnlyFloats verdict, float minSimilarity) =>
            spec.MinScore > 0
            && verdict[Verdict.Score] < spec.MinScore
            && (float.IsNaN(minSimilarity) || minSimilarity >= spec.MinSimilarity);

        /// <summary>
        /// The position of the most similar memory that has a label, or that has any other; -1 if there is none.
        /// </summary>
        private int Nearest(ReadOnlyFloats weights, ReadOnlyFloats similarities, int label, bool ofLabel)
        {
            int nearest = -1;
            for (int position = 0, count = Memories.Count(spec, weights); position < count; position++)
            {
                bool better = nearest < 0 || similarities[position] > similarities[nearest];
                nearest =
                    better && (MemoryLabels.LabelAt(spec, weights, position) == label) == ofLabel ? position : nearest;
            }

            return nearest;
        }
    }
}
