using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Lines that name each value, as in "qW: 0.93", "w=0.93" or JSON.</summary>
internal sealed partial record NamedValues : Dialect
{
    private const int FewestPairs = 3;

    protected override TextRow Split(int number, string line, out bool open)
    {
        open = false;
        MatchCollection pairs = Pair().Matches(line);
        return pairs.Count < FewestPairs || Number().Count(Pair().Replace(line, " ")) >= FewestPairs
            ? new(number, [line.Trim()])
            : new(number, [.. pairs.Select(pair => pair.Groups["value"].Value)])
            {
                Names = [.. pairs.Select(pair => pair.Groups["name"].Value)],
            };
    }

    [GeneratedRegex(
        @"(?<name>\p{L}[\w.]{0,40}( ?[(\[][^)\]]{1,8}[)\]])?)['""]?\s?[:=]\s*"
            + @"(?<value>[-+]?(\d+(,\d+(?=[\s;]|$)|\.\d*)?|\.\d+)(e[-+]?\d+)?|nan)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Pair();

    [GeneratedRegex(@"\b\d[\d.:]*")]
    private static partial Regex Number();
}
