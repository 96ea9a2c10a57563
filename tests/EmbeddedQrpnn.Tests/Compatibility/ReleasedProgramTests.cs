using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EmbeddedQrpnn.Tests.Compatibility;

/// <summary>What release 0.1 generated, compiled and printed still works with today's libraries.</summary>
public class ReleasedProgramTests : Workspace
{
    private static readonly string Report = File.ReadAllText(Frozen("report.txt"));
    private static readonly string NetStandardLibrary = Built("EmbeddedQrpnn"),
        Facade = Built("EmbeddedQrpnn.Portable");

    /// <summary>As in an application, a reference to the netstandard2.0 library binds to the .NET 10 one.</summary>
    public ReleasedProgramTests() => Assembly.LoadFrom(Facade);

    [Theory]
    [InlineData("vector/Released.Vector.dll")]
    [InlineData("portable/Released.Portable.dll")]
    public void A_compiled_library_runs(string library) =>
        Assert.Equal(Report, Run(Assembly.LoadFrom(Frozen(library))));

    [Theory]
    [InlineData("vector")]
    [InlineData("portable")]
    public void Generated_source_compiles_and_runs(string profile) =>
        Assert.Equal(Report, Run(Compile(profile, [], Directory.GetFiles(Frozen(profile), "*.g.cs"))));

    [Theory]
    [InlineData("vector")]
    [InlineData("portable")]
    public void The_program_reports_the_same_with_todays_generator(string profile) =>
        Assert.Equal(Report, Run(Compile(profile, ["WITH_ATTRIBUTES"], [])));

    [Theory]
    [InlineData("inspect", "inspect", "icons.qrpnn")]
    [InlineData("inspect-orientation", "inspect", "../v1-orientation.qrpnn")]
    [InlineData("recall", "recall", "icons.qrpnn", "cue.png")]
    public void Every_JSON_field_is_still_there(string name, string command, params string[] files)
    {
        JsonObject released = JsonNode.Parse(File.ReadAllText(Frozen($"json/{name}.json")))!.AsObject();
        JsonNode today = JsonNode.Parse(Qrpnn(command + " --json", [.. files.Select(Frozen)]).Output)!;

        Assert.EndsWith((string?)released["cue"] ?? "", (string?)today["cue"] ?? "");
        Assert.Equal((double?)released["similarity"] ?? 0, (double?)today["similarity"] ?? 0, 1e-6);
        // Weights may shrink, and never grow.
        foreach (
            string profile in released
                .Where(field => field.Value is JsonObject part && part.ContainsKey("weightBytes"))
                .Select(field => field.Key)
        )
        {
            Assert.InRange((long)today[profile]!["weightBytes"]!, 1, (long)released[profile]!["weightBytes"]!);
            today[profile]!["weightBytes"] = (long)released[profile]!["weightBytes"]!;
        }

        Assert.All(released.Where(field => field.Key is not ("cue" or "similarity")), field =>
            Assert.True(JsonNode.DeepEquals(field.Value, today[field.Key]), field.Key)
        );
    }

    [Fact]
    public void Todays_generator_explains_the_released_library()
    {
        CSharpCompilation compilation = Compiler.Create(
            Target.Vector,
            "[EmbeddedQrpnn.QrpnnMemory(4, 4, Sharpness = 9)] partial class L;"
        );
        string source = Assert.Single(Compiler.Run(compilation, Compiler.Driver(Target.Vector, [])).Sources);
        compilation = compilation.WithReferences([
            .. Compiler.Framework,
            MetadataReference.CreateFromFile(Frozen("assemblies/net10.0/EmbeddedQrpnn.dll")),
        ]);

        Assert.Equal(
            "QRPNN013",
            Assert.Single(Compiler.Run(compilation, Compiler.Driver(Target.Vector, [])).Diagnostics).Id
        );
        Assert.Contains(
            compilation
                .AddSyntaxTrees(Compiler.Parse(Target.Vector, source))
                .GetDiagnostics(TestContext.Current.CancellationToken),
            error => error.ToString().Contains("RequiresEmbeddedQrpnn_0_2_OrLater", StringComparison.Ordinal)
        );
    }

    private static string Frozen(string path) => Repository.Fixture("release-0.1/" + path);

    private static string Built(string name) =>
        Repository.File($"src/{name}/bin/{Repository.Configuration}/netstandard2.0/{name}.dll");

    private static string? Run(Assembly assembly) => (string?)assembly.GetType("Released")!.Call("Run");

    private static Assembly Compile(string profile, string[] symbols, string[] sources)
    {
        bool portable = profile == "portable";
        CSharpParseOptions language = new(
            portable ? LanguageVersion.CSharp7_3 : LanguageVersion.Latest,
            preprocessorSymbols: [.. symbols, profile.ToUpperInvariant()]
        );
        string[] libraries = portable ? [NetStandardLibrary, Facade] : [typeof(QrpnnModel).Assembly.Location];
        CSharpCompilation compilation = Compiler
            .Create(Target.Vector, "")
            .WithOptions(
                new(
                    OutputKind.DynamicallyLinkedLibrary,
                    specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]
                )
            )
            .RemoveAllSyntaxTrees()
            .AddSyntaxTrees(
                sources
                    .Append(Frozen("Program.cs"))
                    .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), language))
            )
            .WithReferences([
                .. Compiler.Framework,
                .. libraries.Select(path => MetadataReference.CreateFromFile(path)),
            ]);
        ModelText[] models =
        [
            .. Directory.GetFiles(Frozen(""), "*.qrpnn").Select(path => new ModelText(path, File.ReadAllText(path))),
        ];
        return Compiler
            .Run(compilation, Compiler.Driver(Target.Vector, models).WithUpdatedParseOptions(language))
            .Load();
    }
}
