using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tests.Manual;

/// <summary>A block of code in the docs. A block of text that follows it is what it prints.</summary>
internal sealed partial record Example(string Language, string Code, string? Prints)
{
    public static Example[] On(string page) =>
        [
            .. Block()
                .Matches(File.ReadAllText(Repository.File(page)))
                .Select(block => new Example(
                    block.Groups["language"].Value,
                    block.Groups["code"].Value,
                    block.Groups["prints"] is { Success: true } prints ? prints.Value : null
                )),
        ];

    [GeneratedRegex(
        "^```(?<language>\\w*)\n(?<code>.*?)^```\n(\n```text\n(?<prints>.*?)^```\n)?",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Block();
}
