using System.Text;
using ADRaffy.ENSNormalize;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>
/// Gives labels that are the same text in different Unicode forms one spelling: the model's, or else the first that is met.
/// macOS keeps the é of a name as two characters, and other systems as one.
/// </summary>
internal sealed class LabelSpellings(string[] stored)
{
    private readonly HashSet<string> _stored = [.. stored];

    private Dictionary<string, string> Spellings =>
        field ??= stored.DistinctBy(Composed).ToDictionary(Composed, label => label);

    public string Of(string label) =>
        _stored.Contains(label) || Spellings.TryAdd(Composed(label), label) ? label : Spellings[Composed(label)];

    /// <summary>The tool runs without ICU, and .NET's own normalisation then does nothing.</summary>
    private static string Composed(string label) => Ascii.IsValid(label) ? label : ENSNormalize.NF.NFC(label);
}
