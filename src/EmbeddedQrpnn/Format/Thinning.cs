using System.Linq;

namespace EmbeddedQrpnn.Format;

/// <summary>
/// Leaves C and its inverse out of a model where C is the identity but for rounding, as it is at automatic sharpness.
/// V is then the memories themselves, and the weights grow only in proportion to them.
/// </summary>
internal static class Thinning
{
    /// <summary>
    /// The most that the entries off the diagonal may add up to in a row of C: one float32 rounding. A potential is then
    /// within two roundings of the exact one's largest term.
    /// </summary>
    public const double Crosstalk = Allowances.Rounding;

    /// <summary>The model without its matrices, if its own C shows that they are negligible.</summary>
    public static ModelData Apply(ModelData model)
    {
        int count = model.Memories;
        double Others(int row) => Enumerable.Range(0, count).Sum(column => column == row ? 0.0 : model.Gram[(row * count) + column]);
        return model.Gram.Length > 0 && Enumerable.Range(0, count).All(row => Others(row) <= Crosstalk)
            ? model with { Output = OutputLayer.Memories, Gram = [], OutputRows = [] }
            : model;
    }
}
