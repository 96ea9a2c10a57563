using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>
/// Joins the embedded C sources into one file: puts includes in place, resolves conditions on a model's features, and
/// gives the public names their prefix. Other directives are left for the compiler.
/// </summary>
/// <param name="name">The prefix of the public names, and the name of the files.</param>
/// <param name="features">What the model uses.</param>
/// <param name="written">The includes that are written from the model, which are copied as they are.</param>
internal sealed partial class Amalgamation(
    string name,
    Dictionary<string, bool> features,
    Dictionary<string, IEnumerable<string>> written
)
{
    private const string Folder = "C/";
    private const string Header = "model.h";

    /// <summary>The includes that stand for one of several files, and the model's choice for each.</summary>
    public Dictionary<string, string> Chosen { get; } = [];

    private enum Branch
    {
        /// <summary>The condition is not on a feature.</summary>
        ForCompiler,
        Taken,
        NotYetTaken,
        AlreadyTaken,
    }

    /// <summary>A public name that the sources already use for something else, or null.</summary>
    public static string? FindClash(string name)
    {
        HashSet<string> identifiers =
        [
            .. typeof(Amalgamation)
                .Assembly.GetManifestResourceNames()
                .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
                .SelectMany(resource => Identifier().Matches(Read(resource)).Select(match => match.Value)),
        ];
        return identifiers
            .Where(identifier => Prefix().IsMatch(identifier))
            .Select(identifier => Rename(identifier, name))
            .FirstOrDefault(renamed => identifiers.Contains(renamed) && !Prefix().IsMatch(renamed));
    }

    /// <summary>The lines of a file, each with its line feed.</summary>
    public IEnumerable<string> Lines(string file)
    {
        string previous = "";
        foreach (string line in Expand(file))
        {
            if (line.Length > 0 || previous.Length > 0)
            {
                yield return line + "\n";
            }

            previous = line;
        }
    }

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(Amalgamation).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    private static string Rename(string code, string name) =>
        Prefix().Replace(code, prefix => (prefix.Value == "model_" ? name : name.ToUpperInvariant()) + "_");

    private IEnumerable<string> Expand(string file)
    {
        if (written.TryGetValue(file, out IEnumerable<string>? lines))
        {
            return lines;
        }

        return Select(Read(Folder + file).ReplaceLineEndings("\n").TrimEnd().Split('\n'))
            .SelectMany(line =>
                Include().Match(line).Groups[1].Value switch
                {
                    "" => [Rename(line, name)],
                    Header => [$"#include \"{name}.h\""],
                    string included => Expand(Chosen.GetValueOrDefault(included, included)).Prepend(""),
                }
            );
    }

    /// <summary>The lines that are left when the conditions on features are resolved.</summary>
    private IEnumerable<string> Select(string[] lines)
    {
        Stack<Branch> open = [];
        foreach (string line in lines)
        {
            bool isOurs = Follow(Conditional().Match(line), open);
            if (!isOurs && open.All(branch => branch is Branch.ForCompiler or Branch.Taken))
            {
                yield return line;
            }
        }
    }

    /// <summary>Keeps track of the open conditions. Returns whether the line belongs to one on a feature.</summary>
    private bool Follow(System.Text.RegularExpressions.Match directive, Stack<Branch> open)
    {
        string feature = directive.Groups["feature"].Value;
        Branch Test() => features[feature] != directive.Groups["not"].Success ? Branch.Taken : Branch.NotYetTaken;
        switch (directive.Groups["keyword"].Value)
        {
            case "if" or "ifdef" or "ifndef":
                open.Push(feature.Length > 0 ? Test() : Branch.ForCompiler);
                return feature.Length > 0;
            case "elif" or "else" when open.Peek() != Branch.ForCompiler:
                Branch next = feature.Length > 0 ? Test() : Branch.Taken;
                open.Push(open.Pop() == Branch.NotYetTaken ? next : Branch.AlreadyTaken);
                return true;
            case "endif":
                return open.Pop() != Branch.ForCompiler;
            default:
                return false;
        }
    }

    [GeneratedRegex(@"^#(?<keyword>\w+)(?: (?<not>!)?(?<feature>(?:HAS|IS)_\w+)$)?")]
    private static partial Regex Conditional();

    [GeneratedRegex("^#include \"(.+)\"$")]
    private static partial Regex Include();

    [GeneratedRegex(@"\b(?:model|MODEL)_")]
    private static partial Regex Prefix();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Identifier();
}
