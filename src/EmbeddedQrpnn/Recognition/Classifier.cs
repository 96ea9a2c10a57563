using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Recognition;

/// <summary>Names a cue's label, and decides whether to accept it.</summary>
internal static class Classifier
{
    /// <summary>With fewer known neurons than one in this many, a similarity says too little.</summary>
    private const int NeuronsPerKnown = 4;

    /// <summary>
    /// A cue whose overlap with rest is below this is not at rest, however little it is like a memory.
    /// </summary>
    private const float LowestRest = 0.9f;

    /// <summary>
    /// A minimum similarity of NaN means the model's own. Without a valid cue and a memory, the label and the index are
    /// -1.
    /// </summary>
    public static bool Classify(
        in ModelSpec spec,
        ReadOnlyFloats weights,
        ReadOnlyFloats cue,
        Floats workspace,
        float minSimilarity,
        out int label,
        out int index,
        out float score,
        out float margin,
        out float similarity,
        out int known
    )
    {
        label = index = -1;
        score = margin = similarity = 0;
        int count = Memories.Count(spec, weights);
        known = Overlaps.Measure(
            spec,
            weights,
            cue,
            workspace,
            spec.ScoresAt == ModelSpec.Absent ? Contenders.TwoLabels : Contenders.All
        );
        if (known == 0 || count == 0)
        {
            return false;
        }

        float runnerUp;
        if (spec.ScoresAt == ModelSpec.Absent)
        {
            int nearest = Scanning.Largest(workspace, count);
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
        index = Memories.IndexAt(spec, weights, position);
        margin = score - runnerUp;
        similarity = workspace[position];
        return similarity >= (float.IsNaN(minSimilarity) ? Thresholds.Of(spec, weights, position) : minSimilarity)
            && known * NeuronsPerKnown >= spec.Neurons
            && (!spec.Warps || Takes.TravelFits(spec, weights, position, cue))
            && !(spec.RestsAtIdentity && OverlapWithRest(cue, known) >= ScalarMath.Max(similarity, LowestRest));
    }

    /// <summary>
    /// The position of the most similar memory that has a label, or that has any other; -1 if there is none.
    /// </summary>
    private static int Nearest(
        in ModelSpec spec,
        ReadOnlyFloats weights,
        ReadOnlyFloats similarities,
        int label,
        bool ofLabel
    )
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

    /// <summary>A motionless sensor, or a flat picture, encodes as (0, 0, 0, 1) throughout.</summary>
    private static double OverlapWithRest(ReadOnlyFloats cue, int known)
    {
        double sum = 0;
        for (int at = 0; at < cue.Length; at += 4)
        {
            double square = UnitNeurons.Square(cue, at, 4);
            sum += square > 0 ? cue[at + 3] / Elementary.Sqrt(square) : 0;
        }

        return sum / known;
    }
}
