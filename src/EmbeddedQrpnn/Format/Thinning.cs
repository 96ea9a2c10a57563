namespace EmbeddedQrpnn.Format;

/// <summary>
/// Leaves C and its inverse out of a model where C is the identity but for rounding, as it is at automatic sharpness.
/// V is then the memories themselves, and the weights grow only in proportion to them.
/// </summary>
internal static class Thinning
{
    /// <summary>
    /// The most that the entries off the diagonal may add up to in a row of C: one float32 rounding. A potential is
    /// then within two roundings of the exact one's largest term.
    /// </summary>
    public const double Crosstalk = Allowances.Rounding;

    /// <summary>The model without its matrices, if its own C shows that they are negligible.</summary>
    public static ModelData Apply(ModelData model)
    {
        int count = model.Memories;
        for (int row = 0; row < count && model.Gram.Length > 0; row++)
        {
            double others = -1;
            for (int at = row * count; at < (row + 1) * count; at++)
            {
                others += model.Gram[at];
            }

            if (others > Crosstalk)
            {
                return model;
            }
        }

        return model.Gram.Length > 0 ? model with { Output = OutputLayer.Memories, Gram = [], OutputRows = [] } : model;
    }
}
