namespace EmbeddedQrpnn.Recall;

/// <summary>
/// What must hold of the tables that a proof trusts. The readers of models and of device images check it.
/// </summary>
internal static class ProofTables
{
    /// <summary>C has a unit diagonal, and no larger entry. Only the identity gives negative ones.</summary>
    public static bool IsGramEntry(Excitation excitation, double entry, bool diagonal) =>
        diagonal ? entry == 1 : entry <= 1 && entry >= (excitation == Excitation.Identity ? -1 : 0);

    /// <summary>
    /// Since U = V C and a memory has length √n, a row of C weights the gains to a sum of at least 2.
    /// </summary>
    public static bool IsGainSum(double sum) => sum >= 2 * Allowances.RadiusShare;

    /// <summary>A radius cannot reach another memory, such as the one that its own memory excites most.</summary>
    public static bool IsRadius(Excitation excitation, double sharpness, double radius, double strongestOther)
    {
        if (radius <= 0 || radius > CertifiedRadius.Ceiling)
        {
            return radius == 0;
        }

        return strongestOther <= ExcitationRatio.Of(excitation, sharpness, 1 - (radius * radius / 2), 1);
    }
}
