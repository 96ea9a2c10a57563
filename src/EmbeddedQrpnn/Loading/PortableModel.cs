using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn;

/// <summary>A model as the portable profile holds it, so that training can try that profile's arithmetic.</summary>
internal sealed class PortableModel
{
    public PortableModel(ModelData model)
    {
        var layout = WeightLayout.Portable(model);
        Weights = new float[layout.Spec.WeightLength];
        Spec = layout.Assemble(Weights, 0) with { Rows = model.Codec.CreateRows(model.Rows) };
    }

    public ModelSpec Spec { get; }

    public float[] Weights { get; }
}
