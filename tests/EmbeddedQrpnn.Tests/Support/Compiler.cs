extern alias generator;
extern alias portable;

using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace EmbeddedQrpnn.Tests.Support;

internal enum Target
{
    Vector,
    Portable,
    NanoFramework,
}

internal sealed class ModelText(string path, string text) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}

/// <summary>The outcome of compiling a source with the generator.</summary>
internal sealed record Compiled(Compilation Compilation, GeneratorDriver Driver, ImmutableArray<Diagnostic> Diagnostics)
{
    public IEnumerable<string> Sources => Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString());

    /// <summary>Fails on any diagnostic, a warning included.</summary>
    public Assembly Load()
    {
        using var stream = new MemoryStream();
        Assert.Empty(Diagnostics);
        Assert.DoesNotContain(Compilation.Emit(stream).Diagnostics, diagnostic =>
            diagnostic.Severity >= DiagnosticSeverity.Warning
        );
        return Assembly.Load(stream.ToArray());
    }
}

/// <summary>
/// Compiles as a strict user would: optimised, with overflow checks, documentation checks and no unsafe code.
/// </summary>
internal static class Compiler
{
    public static readonly MetadataReference[] Framework =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static string NanoFolder =>
        Repository.File($"samples/NanoFramework/bin/{Repository.Configuration}/netnano1.0");

    public static Compiled Run(string source, params AdditionalText[] files) => Run(Target.Vector, source, files);

    public static Compiled Run(Target target, string source, params AdditionalText[] files) =>
        Run(Create(target, source), Driver(target, files));

    public static Compiled Run(Compilation compilation, GeneratorDriver driver)
    {
        driver = driver.RunGeneratorsAndUpdateCompilation(
            compilation,
            out Compilation output,
            out ImmutableArray<Diagnostic> diagnostics
        );
        return new(output, driver, diagnostics);
    }

    public static CSharpCompilation Create(Target target, string source)
    {
        MetadataReference[] references = target switch
        {
            Target.Vector => [.. Framework, MetadataReference.CreateFromFile(typeof(QrpnnModel).Assembly.Location)],
            Target.Portable =>
            [
                .. Framework,
                MetadataReference.CreateFromFile(typeof(portable::EmbeddedQrpnn.RecallStatus).Assembly.Location),
            ],
            _ =>
            [
                MetadataReference.CreateFromFile(Path.Combine(NanoFolder, "mscorlib.dll")),
                MetadataReference.CreateFromFile(Path.Combine(NanoFolder, "EmbeddedQrpnn.dll")),
            ],
        };
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            checkOverflow: true,
            warningLevel: 9999
        ).WithSpecificDiagnosticOptions([new("CS1591", ReportDiagnostic.Suppress)]);
        return CSharpCompilation.Create($"Test{Guid.NewGuid():N}", [Parse(target, source)], references, options);
    }

    public static SyntaxTree Parse(Target target, string source) =>
        CSharpSyntaxTree.ParseText(source, Language(target), "/app/Source.cs");

    public static GeneratorDriver Driver(
        Target target,
        AdditionalText[] files,
        IncrementalGeneratorOutputKind disabled = default
    ) =>
        CSharpGeneratorDriver.Create(
            [new generator::EmbeddedQrpnn.Generators.QrpnnGenerator().AsSourceGenerator()],
            files,
            Language(target),
            driverOptions: new(disabled, trackIncrementalGeneratorSteps: true)
        );

    /// <summary>Compiles models into one assembly, and returns the type for each.</summary>
    public static Type[] Types(Target target, params TrainedModel[] models)
    {
        string source = string.Concat(
            models.Select(
                (_, i) =>
                    $"[EmbeddedQrpnn.QrpnnModel(\"{i}.qrpnn\", StackBytes = 100000)] public static partial class "
                    + $"M{i} {{ }}\n"
            )
        );
        Assembly assembly = Run(
                target,
                source,
                [.. models.Select((model, i) => new ModelText($"/app/{i}.qrpnn", model.Text()))]
            )
            .Load();
        return [.. models.Select((_, i) => assembly.GetType($"M{i}")!)];
    }

    public static CSharpParseOptions Language(Target target) =>
        new(target == Target.Vector ? LanguageVersion.CSharp12 : LanguageVersion.CSharp7_3, DocumentationMode.Diagnose);
}
