using System.Text.RegularExpressions;
using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>A compiled model's labels: their enum, and the lookups between names and numbers.</summary>
internal static class LabelMembers
{
    private const int LongestName = 60;

    /// <summary>Letters and digits of the scripts that every compiler's Unicode tables have had for decades.</summary>
    private static readonly Regex Word = new(
        @"[A-Za-z0-9\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u017F\u0391-\u03A1\u03A3-\u03C9\u0400-\u045F"
            + @"\u3041-\u3093\u30A1-\u30F6\u4E00-\u9FA5\uAC00-\uD7A3]+"
    );

    public static void Emit(MemberWriter members, string[] labels)
    {
        SourceWriter source = members.Source;
        members.Constant(
            "Threshold",
            members.Spec.MinSimilarity,
            "The similarity that Classify asks for, unless it is given another."
        );
        members.Constant("LabelCount", labels.Length, "The number of distinct labels.");
        if (members.TryBegin("Labels", "The labels, by their numbers."))
        {
            source.OpenDirectly($"public enum Labels");
            foreach ((string identifier, int number) in new LabelConstants(Identifier, Kept, []).Of(labels))
            {
                source.Lines($"/// <summary>{DocText(labels[number])}</summary>\n{identifier} = {number},");
            }

            source.Close();
        }

        (string Number, string Name)[] literals =
        [
            .. labels.Select((name, number) => (Literal(number), Literal(name))),
        ];
        if (members.TryBegin("LabelName", "The name of a label."))
        {
            string error =
                $"throw new global::System.ArgumentException({Literal("No label has this number.")}, nameof(label))";
            source.Switch("public static string LabelName(int label)", "label", literals, error);
        }

        if (members.TryBegin("FindLabel", "The number of the label with this name, or -1."))
        {
            source.Switch(
                "public static int FindLabel(string name)",
                "name",
                literals.Select(label => (label.Name, label.Number)),
                "return -1"
            );
        }
    }

    /// <summary>
    /// "low battery" becomes LowBattery. A name that would not start with a capital or a caseless letter gets "Label"
    /// before it, which also keeps clear of keywords.
    /// </summary>
    private static string Identifier(string label)
    {
        string name = new([
            .. Words(label).SelectMany(word => char.ToUpperInvariant(word[0]) + word.Substring(1)).Take(LongestName),
        ]);
        return name.Length == 0 || char.IsDigit(name[0]) || char.IsLower(name[0]) ? "Label" + name : name;
    }

    private static int Kept(string label) => Words(label).Sum(word => word.Length);

    private static IEnumerable<string> Words(string label) =>
        Word.Matches(label).Cast<Match>().Select(word => word.Value);
}
