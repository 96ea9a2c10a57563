using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Generators.Plans;

/// <summary>The type that receives generated members.</summary>
/// <param name="Namespace">Empty for the global namespace.</param>
/// <param name="Declarations">A line for the type and each type around it, outermost first.</param>
/// <param name="Name">The type's own name.</param>
/// <param name="TakenNames">
/// The optional members whose names the user already has a use for, separated by spaces.
/// </param>
internal sealed record TargetType(string Namespace, string Declarations, string Name, string TakenNames = "")
{
    public bool Takes(string member) => member == Name || TakenNames.Split(' ').Contains(member);

    /// <summary>
    /// The hash tells apart types of one name in different places, even where file names ignore case.
    /// </summary>
    public string FileName(string part)
    {
        var hash = new LineChecksum();
        hash.Add(QuotedText.Quote(Namespace + "\n" + Declarations));
        string ascii = new([.. Name.Select(letter => letter < 128 ? letter : '_')]);
        return $"{ascii}.{hash.ToString().Remove(8)}{part}.g.cs";
    }
}
