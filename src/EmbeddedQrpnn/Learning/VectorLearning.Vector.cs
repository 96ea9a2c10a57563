using System;

namespace EmbeddedQrpnn.Learning;

/// <summary>Recalls from a learning memory's storage with the kernels of a compiled model.</summary>
internal static class VectorLearning
{
    public static ModelSpec Describe<TShape>(TShape shape)
        where TShape : struct, IRecallShape =>
        new(shape.Contract, shape.Neurons, (Algebra)shape.Components, shape.Capacity)
        {
            Learns = true,
            WeightLength = shape.WeightLength,
        };

    /// <summary>An empty memory rejects every valid cue.</summary>
    public static RecallResult Recall<TShape, TExcitation>(
        TShape shape,
        ReadOnlySpan<float> storage,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        in RecallOptions options
    )
        where TShape : struct, IRecallShape
        where TExcitation : struct, IExcitation<LearningShape<TShape>>
    {
        if (storage.Overlaps(result) || storage.Overlaps(workspace))
        {
            throw Misuse.Overlapping(nameof(storage));
        }

        ModelSpec spec = Describe(shape);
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

/// <summary>A learning memory's constant shape, with the two numbers that its storage holds.</summary>
internal readonly record struct LearningShape<TShape>(TShape Fixed, int Memories, int Horizon) : IRecallShape
    where TShape : struct, IRecallShape
{
    public int Contract => Fixed.Contract;
    public int Neurons => Fixed.Neurons;
    public int Components => Fixed.Components;
    public int Capacity => Fixed.Capacity;
    public bool Learns => true;
    public WeightType WeightType => WeightType.Float32;
    public OutputLayer Output => OutputLayer.Inverse;
    public Excitation Excitation => Fixed.Excitation;
    public float Sharpness => Fixed.Sharpness;
    public float ScreenError => 0;
    public int WeightLength => Fixed.WeightLength;
    public int WorkspaceLength => Fixed.WorkspaceLength;
    public int ScalesAt => ModelSpec.Absent;
    public int GainsAt => Fixed.GainsAt;
    public int RadiiAt => Fixed.RadiiAt;
    public int GramAt => Fixed.GramAt;
    public int OutputAt => Fixed.OutputAt;
    public int ScreenAt => ModelSpec.Absent;
    public int ScreenSumsAt => ModelSpec.Absent;
    public int SketchAt => ModelSpec.Absent;
}
