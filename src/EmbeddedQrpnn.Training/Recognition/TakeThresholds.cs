using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Gestures;
using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Training;

/// <summary>The thresholds of a model of gestures, from the calibration that a learning memory runs.</summary>
/// <param name="Thresholds">For each take.</param>
/// <param name="Siblings">Each take's similarity to the nearest other take of its label.</param>
internal sealed record TakeThresholds(float[] Thresholds, float[] Siblings)
{
    public static TakeThresholds Of(ModelData model)
    {
        int count = model.Memories,
            labelsAt = count * model.PatternLength;
        ModelSpec spec = model.Describe() with { LabelsAt = labelsAt, ThresholdsAt = labelsAt + count };
        float[] weights =
        [
            .. StoredMemories.Of(model).Units.Values.ToArray().Select(value => (float)value),
            .. model.LabelNumbers().Select(label => (float)(ModelSpec.FirstLabel + label)),
            .. new float[Calibration.Length(count)],
        ];
        Calibration.Redo(spec.View, weights, count);
        return new(
            [.. weights.AsSpan(spec.ThresholdsAt, count)],
            [
                .. weights
                    .Skip(Calibration.SiblingsAt(spec.View))
                    .Take(count)
                    .Select(sibling =>
                        sibling > Scanning.Hopeless
                            ? sibling
                            : Calibration.TypicalSibling - Calibration.Leeway(spec.View)
                    ),
            ]
        );
    }
}
