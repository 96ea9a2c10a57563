using System.Text.RegularExpressions;
using TextMatch = System.Text.RegularExpressions.Match;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// Printed lines that name each value: beside it, as in "qW: 0.93", "w=0.93" or JSON; or in a list before them all, as
/// in "Yaw, Pitch, Roll: 1, 2, 3" or "ypr 1 2 3".
/// </summary>
internal sealed partial record NamedValues : PrintedValues
{
    private const int FewestNames = 3;

    private static readonly Dictionary<string, string[]> Initials = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ypr"] = ["yaw", "pitch", "roll"],
        ["rpy"] = ["roll", "pitch", "yaw"],
        ["wxyz"] = ["w", "x", "y", "z"],
        ["xyzw"] = ["x", "y", "z", "w"],
    };

    protected override TextRow Split(int number, string line, out bool open)
    {
        open = false;
        return SplitPairs(number, line) ?? SplitAfterList(number, line) ?? base.Split(number, line, out open);
    }

    private static TextRow? SplitPairs(int number, string line)
    {
        MatchCollection pairs = Pair().Matches(line);
        return pairs.Count < FewestNames || Number().Count(Pair().Replace(line, " ")) >= FewestNames
            ? null
            : new(number, [.. pairs.Select(pair => pair.Groups["value"].Value)])
            {
                Names = [.. pairs.Select(pair => FullName(line, pair))],
                Label = line[..pairs[0].Index],
            };
    }

    /// <summary>Inside {"quat": {"w": 1}}, w is quat.w.</summary>
    private static string FullName(string line, TextMatch pair) =>
        OpenObject().Match(line, 0, pair.Index) is { Success: true } outer
            ? $"{outer.Groups["name"].Value}.{pair.Groups["name"].Value}"
            : pair.Groups["name"].Value;

    private static TextRow? SplitAfterList(int number, string line)
    {
        TextMatch list = NameList().Match(line);
        if (!list.Success)
        {
            return null;
        }

        string[] names = [.. list.Groups["name"].Captures.Select(name => name.Value)];
        names = Initials.GetValueOrDefault(names[0], names);
        string[] values = Values(line[list.Length..], labelled: true);
        return values.Length == names.Length && values.Any(NumberStyle.IsNumber)
            ? new(number, values) { Names = names, Label = line[..list.Groups["name"].Captures[0].Index] }
            : null;
    }

    [GeneratedRegex(
        @"(?<name>\p{L}[\w.]{0,40}( ?[(\[][^)\]]{1,8}[)\]])?)['""]?\s?[:=]\s*"
            + @"(?<value>[-+]?(\d+(,\d+(?=[\s;]|$)|\.\d*)?|\.\d+)(e[-+]?\d+)?|nan)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Pair();

    [GeneratedRegex(@"\b(?<name>\p{L}\w{0,40})['""]?\s?[:=]\s*\{[^{}]*$", RegexOptions.RightToLeft)]
    private static partial Regex OpenObject();

    [GeneratedRegex(
        @"^\s*(\p{L}[\p{L} _]{0,30}?\W{1,2})??"
            + @"((?<name>\p{L}\w{0,20})([,/] ?(?<name>\p{L}\w{0,20})){2,15}[)\]]? ?[:=]"
            + @"|(?<name>ypr|rpy|wxyz|xyzw)[)\]]? ?[:=,\s])",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NameList();

    [GeneratedRegex(@"\b\d[\d.:]*")]
    private static partial Regex Number();
}
