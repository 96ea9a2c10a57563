using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EmbeddedQrpnn.Tests.Architecture;

/// <summary>Each of the library's folders uses only those in earlier layers, as docs/architecture.md lists them.</summary>
public class LayerTests
{
    private static readonly string[][] Layers =
    [
        ["Numerics"],
        ["Model"],
        ["Recall"],
        ["Recognition"],
        ["Pictures", "Gestures"],
        ["Encodings"],
        ["Learning", "Format", "Attributes"],
        ["Contracts"],
        ["Loading"],
    ];

    private static readonly string Library = Repository.File("src/EmbeddedQrpnn");

    [Fact]
    public void No_layer_uses_a_later_one_or_its_neighbour()
    {
        string[] faults = Faults();
        Assert.True(faults.Length == 0, string.Join("\n", faults));
    }

    [Theory]
    [InlineData("Recall", "int F() => Pictures.Pixels.White;", "White")]
    [InlineData("Pictures", "int F() => Spotter.Length;", "Length")]
    [InlineData("Model", "int F(ModelSpec spec) => spec.ImageWidth;", "ImageWidth")]
    public void The_check_finds_an_upward_use(string folder, string member, string used) =>
        Assert.Contains(
            Faults((Path.Combine(Library, folder, "New.cs"), $"namespace EmbeddedQrpnn; class New {{ {member} }}")),
            fault => fault.Contains(used, StringComparison.Ordinal)
        );

    /// <summary>Of all the library's files, or of the one that is added to them.</summary>
    private static string[] Faults(params (string Path, string Text)[] added)
    {
        var language = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees =
        [
            .. Directory
                .GetFiles(Library, "*.cs", SearchOption.AllDirectories)
                .Where(path =>
                    Folder(path) is not ("obj" or "bin") && !path.EndsWith(".Portable.cs", StringComparison.Ordinal)
                )
                .Select(path => (Path: path, Text: File.ReadAllText(path)))
                .Concat(added)
                .Select(file => CSharpSyntaxTree.ParseText(file.Text, language, file.Path)),
        ];
        var compilation = CSharpCompilation.Create(
            "Library",
            trees,
            Compiler.Framework,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        return
        [
            .. (added.Length > 0 ? trees[^1..] : trees)
                .Where(tree => Folder(tree.FilePath) != "Profile.cs")
                .SelectMany(tree => Faults(compilation.GetSemanticModel(tree)))
                .Distinct(),
        ];
    }

    private static IEnumerable<string> Faults(SemanticModel file)
    {
        string own = Folder(file.SyntaxTree.FilePath);
        foreach (SimpleNameSyntax name in file.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            // A partial type lies in the earliest of its layers, and each of its members in its own.
            ISymbol? used = file.GetSymbolInfo(name).Symbol?.OriginalDefinition;
            string? theirs =
                used is INamespaceSymbol
                    ? null
                    : used
                        ?.Locations.Where(place => place.IsInSource)
                        .Select(place => Folder(place.SourceTree!.FilePath))
                        .MinBy(Depth);
            if (theirs != null && theirs != own && Depth(theirs) >= Depth(own))
            {
                yield return $"{Path.GetRelativePath(Library, file.SyntaxTree.FilePath)} uses {used} of {theirs}";
            }
        }
    }

    private static string Folder(string path) =>
        Path.GetRelativePath(Library, path).Split(Path.DirectorySeparatorChar)[0];

    private static int Depth(string folder) => Layers.Index().Single(layer => layer.Item.Contains(folder)).Index;
}
