using System;

namespace EmbeddedQrpnn.Learning;

/// <summary>Recalls from a learning memory's storage with the kernels of a compiled model.</summary>
internal static class VectorLearning
{
    /// <summary>An empty memory rejects every valid cue.</summary>
    public static RecallResult Recall<TShape, TExcitation>(
        TShape shape,
        ReadOnlySpan<float> storage,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        in RecallOptions options
    )
        where TShape : struct, IRecallModel, allows ref struct
        where TExcitation : struct, IExcitation<LearningShape<TShape>>
    {
        if (storage.Overlaps(result) || storage.Overlaps(workspace))
        {
            throw Misuse.Overlapping(nameof(storage));
        }

        var spec = new LearningShape<TShape>(shape, memories: 0, horizon: 0);
        var present = new LearningShape<TShape>(shape, Memories.Count(spec, storage), Memories.Horizon(spec, storage));
        if (present.Memories == 0)
        {
            VectorRecall<LearningShape<TShape>, TExcitation>.Check(present, storage, cue, result, workspace);
            int known = UnitNeurons.CountKnown(cue, spec.Components);
            return known > 0 ? new(RecallStatus.Rejected, -1, 0, 0) { Known = known } : RecallResult.InvalidCue;
        }

        RecallResult outcome = VectorRecall<LearningShape<TShape>, TExcitation>.Run(
            present,
            storage,
            cue,
            result,
            workspace,
            options
        );
        return outcome with { Index = Memories.IndexAt(spec, storage, outcome.Index) };
    }
}
