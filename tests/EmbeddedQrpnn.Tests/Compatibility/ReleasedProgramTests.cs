using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EmbeddedQrpnn.Tests.Compatibility;

/// <summary>What each release generated, compiled and printed still works with today's libraries.</summary>
public class ReleasedProgramTests : Workspace
{
    private static readonly string NetStandardLibrary = Built("EmbeddedQrpnn"),
        Facade = Built("EmbeddedQrpnn.Portable");

    /// <summary>Fields that come from float32 sums, whose last digits depend on the processor.</summary>
    private static readonly string[] Measured = ["score", "margin", "ranking", "values"];

    /// <summary>As in an application, a reference to the netstandard2.0 library binds to the .NET 10 one.</summary>
    public ReleasedProgramTests() => Assembly.LoadFrom(Facade);

    public static MatrixTheoryData<string, string> Builds => new(["0.1", "0.2"], ["vector", "portable"]);

    [Theory]
    [MemberData(nameof(Builds))]
    public void A_compiled_library_runs(string release, string profile) =>
        AssertReport(release, Assembly.LoadFrom(Directory.GetFiles(Frozen(release, profile), "*.dll").Single()));

    [Theory]
    [MemberData(nameof(Builds))]
    public void Generated_source_compiles_and_runs(string release, string profile) =>
        AssertReport(release, Compile(release, profile, [], Directory.GetFiles(Frozen(release, profile), "*.g.cs")));

    [Theory]
    [MemberData(nameof(Builds))]
    public void The_program_reports_the_same_with_todays_generator(string release, string profile) =>
        AssertReport(release, Compile(release, profile, ["WITH_ATTRIBUTES"], []));

    [Theory]
    [InlineData("0.1", "inspect", "inspect", "icons.qrpnn")]
    [InlineData("0.1", "inspect-orientation", "inspect", "../v1-orientation.qrpnn")]
    [InlineData("0.1", "recall", "recall", "icons.qrpnn", "cue.png")]
    [InlineData("0.2", "inspect", "inspect", "classes.qrpnn")]
    [InlineData("0.2", "inspect-gestures", "inspect", "gestures.qrpnn")]
    [InlineData("0.2", "classify", "classify", "classes.qrpnn", "cue.png")]
    public void Every_JSON_field_is_still_there(string release, string name, string command, params string[] files)
    {
        JsonObject released = JsonNode.Parse(File.ReadAllText(Frozen(release, $"json/{name}.json")))!.AsObject();
        string[] paths = [.. files.Select(file => Frozen(release, file))];
        JsonNode today = JsonNode.Parse(Qrpnn(command + " --json", paths).Output)!;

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
            Assert.True(Holds(field.Value, today[field.Key], Measured.Contains(field.Key)), field.Key)
        );
    }

    [Theory]
    [InlineData("0.1")]
    [InlineData("0.2")]
    public void Todays_generator_explains_a_released_library(string release)
    {
        CSharpCompilation compilation = Compiler.Create(
            Target.Vector,
            "[EmbeddedQrpnn.QrpnnMemory(4, 4, Sharpness = 9)] partial class L;"
        );
        string source = Assert.Single(Compiler.Run(compilation, Compiler.Driver(Target.Vector, [])).Sources);
        compilation = compilation.WithReferences([
            .. Compiler.Framework,
            MetadataReference.CreateFromFile(Frozen(release, "assemblies/net10.0/EmbeddedQrpnn.dll")),
        ]);

        Assert.Equal(
            "QRPNN013",
            Assert.Single(Compiler.Run(compilation, Compiler.Driver(Target.Vector, [])).Diagnostics).Id
        );
        Assert.Contains(
            compilation
                .AddSyntaxTrees(Compiler.Parse(Target.Vector, source))
                .GetDiagnostics(TestContext.Current.CancellationToken),
            error => error.ToString().Contains("RequiresEmbeddedQrpnn_0_3_OrLater", StringComparison.Ordinal)
        );
    }

    private static string Frozen(string release, string path) => Repository.Fixture($"release-{release}/{path}");

    /// <summary>Whether today's value has all that the released one had. An object may have gained fields.</summary>
    private static bool Holds(JsonNode? released, JsonNode? today, bool measured) =>
        (released, today) switch
        {
            (JsonObject fields, JsonObject) => fields.All(field => Holds(field.Value, today[field.Key], measured)),
            (JsonArray items, JsonArray others) => items.Count == others.Count
                && items.Zip(others).All(pair => Holds(pair.First, pair.Second, measured)),
            (JsonValue value, JsonValue) when measured && value.TryGetValue(out double number) => Math.Abs(
                number - (double)today
            ) < 1e-4,
            _ => JsonNode.DeepEquals(released, today),
        };

    private static string Built(string name) =>
        Repository.File($"src/{name}/bin/{Repository.Configuration}/netstandard2.0/{name}.dll");

    /// <summary>A program that reads files takes their folder.</summary>
    private static void AssertReport(string release, Assembly assembly)
    {
        MethodInfo run = assembly.GetType("Released")!.GetMethod("Run")!;
        object? report = run.Invoke(null, [.. run.GetParameters().Select(_ => Frozen(release, ""))]);

        Assert.Equal(File.ReadAllText(Frozen(release, "report.txt")), report);
    }

    private static Assembly Compile(string release, string profile, string[] symbols, string[] sources)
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
                    .Append(Frozen(release, "Program.cs"))
                    .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), language))
            )
            .WithReferences([
                .. Compiler.Framework,
                .. libraries.Select(path => MetadataReference.CreateFromFile(path)),
            ]);
        ModelText[] models =
        [
            .. Directory
                .GetFiles(Frozen(release, ""), "*.qrpnn")
                .Select(path => new ModelText(path, File.ReadAllText(path))),
        ];
        return Compiler
            .Run(compilation, Compiler.Driver(Target.Vector, models).WithUpdatedParseOptions(language))
            .Load();
    }
}
