using Microsoft.CodeAnalysis;

namespace EmbeddedQrpnn.Tests.Generator;

public class DiagnosticTests
{
    private const string Marked = "[QrpnnModel(\"m.qrpnn\")] partial class M { }";

    private static readonly string Model = RandomModel().Text();

    [Theory]
    [InlineData("QRPNN001", "[QrpnnModel(\"other.qrpnn\")] partial class M { }", "m.qrpnn")]
    [InlineData("QRPNN001", "[QrpnnModel(\".qrpnn\")] partial class M { }", "AdditionalFiles")]
    [InlineData("QRPNN005", "[QrpnnModel(\"m.qrpnn\")] class M { }", "'M'")]
    [InlineData("QRPNN005", "class Outer { [QrpnnMemory(4, 4, Sharpness = 9)] partial class M { } }", "'Outer'")]
    [InlineData("QRPNN006", "[QrpnnMemory(1000000, 8000, Sharpness = 9)] partial class M { }", "1 GiB")]
    [InlineData(
        "QRPNN010",
        "[QrpnnModel(\"m.qrpnn\", MaxWeightBytes = 1000)] partial class M { }",
        "MaxWeightBytes allows 1,000"
    )]
    [InlineData(
        "QRPNN010",
        "[QrpnnModel(\"m.qrpnn\", MaxWorkspaceBytes = 10)] partial class M { }",
        "MaxWorkspaceBytes"
    )]
    [InlineData(
        "QRPNN010",
        "[QrpnnMemory(4, 4, Sharpness = 9, MaxStorageBytes = 10)] partial class M { }",
        "MaxStorageBytes"
    )]
    [InlineData("QRPNN011", "[QrpnnModel(null)] partial class M { }", "path")]
    [InlineData("QRPNN011", "[QrpnnMemory(4, 4)] partial class M { }", "Sharpness")]
    [InlineData("QRPNN011", "[QrpnnMemory(0, 4, Sharpness = 9)] partial class M { }", "neurons")]
    [InlineData("QRPNN011", "[QrpnnMemory(4, 9000, Sharpness = 9)] partial class M { }", "capacity")]
    [InlineData("QRPNN011", "[QrpnnMemory(4, 4, Algebra = (Algebra)3, Sharpness = 9)] partial class M { }", "Algebra")]
    [InlineData("QRPNN012", "[QrpnnModel(\"m.qrpnn\")] file partial class M { }", "'file'")]
    [InlineData("QRPNN012", "[QrpnnModel(\"m.qrpnn\")] partial class Memories { }", "'Memories'")]
    [InlineData("QRPNN012", "[QrpnnModel(\"m.qrpnn\")] partial class M { int Label; }", "'Label'")]
    public void A_misused_attribute_is_reported(string id, string source, string detail) =>
        AssertReported(id, detail, Target.Vector, source, new ModelText("/app/m.qrpnn", Model));

    [Theory]
    [InlineData("QRPNN003", "sharpness: 12.5", "sharpness: 12.6", "checksum")]
    [InlineData("QRPNN003", "qrpnn model", "PNG", "line 1")]
    [InlineData("QRPNN004", "qrpnn model 1", "qrpnn model 3", "Update")]
    [InlineData("QRPNN006", "neurons: 13", "neurons: 2000000", "1,048,576")]
    public void A_bad_file_is_reported(string id, string before, string after, string detail) =>
        AssertReported(
            id,
            detail,
            Target.Vector,
            Marked,
            new ModelText("/app/m.qrpnn", Model.Replace(before, after, StringComparison.Ordinal))
        );

    [Fact]
    public void An_ambiguous_name_is_reported_and_a_folder_settles_it()
    {
        ModelText[] files = [new("/app/a/m.qrpnn", Model), new(@"C:\app\b\m.qrpnn", RandomModel(count: 2).Text())];

        AssertReported("QRPNN002", "/app/a/m.qrpnn", Target.Vector, Marked, files);
        Assert.Equal(
            2,
            Compiler
                .Run("[EmbeddedQrpnn.QrpnnModel(\"./b/m.qrpnn\")] public partial class M;", files)
                .Load()
                .GetType("M")!
                .Constant("Memories")
        );
    }

    [Fact]
    public void A_Hopfield_model_is_explained() =>
        AssertReported(
            "QRPNN008",
            "--rule projection",
            Target.Vector,
            Marked,
            new ModelText(
                "/m.qrpnn",
                TrainedModel
                    .Train(RandomPatterns(Algebra.Complex, 9, 2), new() { Rule = Rule.HopfieldProjection })
                    .Text()
            )
        );

    [Theory]
    [InlineData(1, "QRPNN007", DiagnosticSeverity.Warning)]
    [InlineData(8, "QRPNN006", DiagnosticSeverity.Error)]
    public void A_large_model_is_pointed_to_narrower_weights_or_loading(
        int memories,
        string id,
        DiagnosticSeverity severity
    )
    {
        TrainedModel one = TrainedModel.Train(
            new(
                Algebra.Quaternion,
                [
                    [.. Enumerable.Repeat(0.5, 4 * 530_000)],
                ]
            ),
            new() { Rule = Rule.Correlation, Excitation = Excitation.Identity }
        );
        byte[] rows = new byte[memories * one.Data.Rows.Length];
        Enumerable
            .Range(0, memories)
            .ToList()
            .ForEach(memory => one.Data.Rows.CopyTo(rows, memory * one.Data.Rows.Length));
        var model = new TrainedModel(
            one.Data with
            {
                Memories = memories,
                Rows = rows,
                Labels = [.. Enumerable.Repeat("", memories)],
                Closest = new(0, 0, 0),
            }
        );

        Compiled compiled = Compiler.Run(
            Compiler.Create(Target.Vector, "using EmbeddedQrpnn;" + Marked),
            Compiler.Driver(
                Target.Vector,
                [new ModelText("/m.qrpnn", model.Text())],
                IncrementalGeneratorOutputKind.Implementation
            )
        );
        Diagnostic diagnostic = Assert.Single(compiled.Diagnostics);
        Assert.Equal((id, severity), (diagnostic.Id, diagnostic.Severity));
        Assert.Contains("QrpnnModel.Load", diagnostic.ToString());
    }

    [Fact]
    public void The_nanoFramework_limit_counts_all_models_together_and_only_there()
    {
        var file = new ModelText("/m.qrpnn", RandomModel(400, 4).Text());
        string one = "using EmbeddedQrpnn;" + Marked,
            two = one + Marked.Replace("class M", "class N", StringComparison.Ordinal);

        Assert.Empty(Compiler.Run(Target.NanoFramework, one, file).Diagnostics);
        Assert.Empty(Compiler.Run(Target.Portable, two, file).Diagnostics);
        Assert.Equal(
            2,
            Compiler
                .Run(Target.NanoFramework, two, file)
                .Diagnostics.Count(diagnostic =>
                    diagnostic.Id == "QRPNN009" && diagnostic.ToString().Contains("int16", StringComparison.Ordinal)
                )
        );
        AssertReported(
            "QRPNN012",
            "generic",
            Target.NanoFramework,
            Marked.Replace("class M", "class M<T>", StringComparison.Ordinal),
            file
        );
    }

    [Fact]
    public void Two_attributes_on_one_type_are_reported() =>
        Assert.Equal(
            ["QRPNN012", "QRPNN012"],
            Compiler
                .Run(
                    "using EmbeddedQrpnn; [QrpnnMemory(4, 4, Sharpness = 9)]" + Marked,
                    new ModelText("/m.qrpnn", Model)
                )
                .Diagnostics.Select(diagnostic => diagnostic.Id)
        );

    [Fact]
    public void Every_diagnostic_is_documented()
    {
        static IEnumerable<string> Ids(string path) =>
            System
                .Text.RegularExpressions.Regex.Matches(File.ReadAllText(Repository.File(path)), "QRPNN[0-9]{3}")
                .Select(match => match.Value)
                .Distinct()
                .Order();
        string[] sources =
        [
            "generators/EmbeddedQrpnn.Generators/Diagnostics/Descriptors.cs",
            "src/EmbeddedQrpnn.Build/TrainModel.cs",
            "src/EmbeddedQrpnn.Build/DevelopmentDependency.targets",
        ];
        Assert.Equal(sources.SelectMany(Ids), Ids("docs/diagnostics.md"));
    }

    private static void AssertReported(
        string id,
        string detail,
        Target target,
        string source,
        params AdditionalText[] files
    )
    {
        source = "using EmbeddedQrpnn;\n" + source;
        Compiled compiled = Compiler.Run(target, source, files);
        Diagnostic diagnostic = Assert.Single(compiled.Diagnostics);

        Assert.Equal((id, DiagnosticSeverity.Error), (diagnostic.Id, diagnostic.Severity));
        Assert.Contains(detail, diagnostic.ToString());
        Assert.StartsWith("Qrpnn", source[diagnostic.Location.SourceSpan.Start..]);
        Assert.Empty(compiled.Sources);
    }
}
