using System.Globalization;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>
/// Gives each label a constant, in C# or in C. Identifiers drop symbols, so labels can contend for one: it goes to the
/// label that loses the fewest characters, as "1" before "-1". A label keeps the name that it has in a plain numbering
/// of repeats as well, where no other has a better claim, since programs may use that.
/// </summary>
/// <param name="NameOf">The identifier that a text's words make.</param>
/// <param name="Kept">How many of a text's characters an identifier can hold.</param>
/// <param name="Reserved">Names that no label may have.</param>
public sealed record LabelConstants(Func<string, string> NameOf, Func<string, int> Kept, string[] Reserved)
{
    private static readonly Dictionary<char, string> SymbolNames = new()
    {
        ['+'] = "plus",
        ['-'] = "minus",
        ['*'] = "star",
        ['/'] = "slash",
        ['='] = "equals",
        ['<'] = "less",
        ['>'] = "greater",
        ['#'] = "hash",
        ['%'] = "percent",
        ['.'] = "dot",
        [','] = "comma",
        [':'] = "colon",
        ['!'] = "exclamation",
        ['?'] = "question",
    };

    /// <summary>Every constant with its label's number, in the order of the labels.</summary>
    public IEnumerable<(string Name, int Number)> Of(string[] labels)
    {
        int[] numbers = [.. Enumerable.Range(0, labels.Length)];
        HashSet<string> taken = NewSet(),
            numbered = NewSet();
        List<string>[] names = [.. labels.Select(_ => new List<string>())];
        void Claim(int number, string name) => names[number].AddRange(taken.Add(name) ? [name] : []);

        foreach (int number in numbers.OrderBy(number => Loss(labels[number])))
        {
            Claim(number, NameOf(labels[number]));
        }

        foreach (int number in numbers)
        {
            Claim(number, Unused(NameOf(labels[number]), number, numbered));
        }

        foreach (int number in numbers.Where(number => names[number].Count == 0 || NameOf(labels[number]).Length == 0))
        {
            Claim(number, NameOf(WithSymbolsNamed(labels[number])));
        }

        foreach (int number in numbers.Where(number => names[number].Count == 0))
        {
            names[number].Add(Unused(NameOf(labels[number]), number, taken));
        }

        return numbers.SelectMany(number => names[number].Select(name => (name, number)));
    }

    /// <summary>Adds the number to a name until it is new, and takes it.</summary>
    private static string Unused(string name, int number, HashSet<string> taken)
    {
        while (!taken.Add(name))
        {
            name = (name + "_" + number.ToString(CultureInfo.InvariantCulture)).TrimStart('_');
        }

        return name;
    }

    private static string WithSymbolsNamed(string label) =>
        string.Concat(label.Select(each => SymbolNames.TryGetValue(each, out string? name) ? $" {name} " : $"{each}"));

    /// <summary>A label of which nothing is kept has the weakest claim, however short it is.</summary>
    private int Loss(string label) => Kept(label) > 0 ? label.Length - Kept(label) : int.MaxValue;

    private HashSet<string> NewSet() => new(Reserved, StringComparer.OrdinalIgnoreCase);
}
