using System.Collections.Immutable;
using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Pipeline;
using EmbeddedQrpnn.Generators.Plans;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EmbeddedQrpnn.Generators;

/// <summary>Generates the members of types marked [QrpnnModel] or [QrpnnMemory].</summary>
[Generator(LanguageNames.CSharp)]
public sealed class QrpnnGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        GenerateModels(context);
        GenerateMemories(context);
    }

    private static void GenerateModels(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ImmutableArray<ModelFile>> files = context
            .AdditionalTextsProvider.Where(static text =>
                text.Path.EndsWith(".qrpnn", StringComparison.OrdinalIgnoreCase)
            )
            .Select(static (text, _) => new ModelFile(text))
            .Collect();
        IncrementalValueProvider<string> projectFolder = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) => ModelResolver.ProjectFolder(options.GlobalOptions)
        );

        IncrementalValuesProvider<Outcome<ModelPlan>> outcomes = Marked(
                context,
                AttributeReader.ModelAttribute,
                AttributeReader.ReadModel
            )
            .Combine(files.Combine(projectFolder))
            .Select(
                static (pair, cancellation) =>
                    ModelResolver.Resolve(pair.Left, pair.Right.Left, pair.Right.Right, cancellation)
            );
        context.RegisterSourceOutput(outcomes, static (output, outcome) => outcome.Problem?.Report(output));
        context.RegisterSourceOutput(outcomes.Collect(), static (output, all) =>
            ModelResolver.CheckAssembly(all).ForEach(problem => problem.Report(output))
        );

        // A plan holds no location, so that editing the file around an attribute leaves the sources cached.
        IncrementalValuesProvider<ModelPlan> plans = Values(outcomes).WithTrackingName("Models");
        context.RegisterSourceOutput(plans, static (output, plan) =>
            output.AddSource(plan.Type.FileName(""), TypeEmitter.Members(plan, output.CancellationToken))
        );

        // Editors skip implementation output, which spares them megabytes of literals.
        context.RegisterImplementationSourceOutput(plans, static (output, plan) =>
            output.AddSource(plan.Type.FileName(".Weights"), TypeEmitter.Weights(plan, output.CancellationToken))
        );
    }

    private static void GenerateMemories(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Outcome<MemoryPlan>> outcomes = Marked(
            context,
            AttributeReader.MemoryAttribute,
            AttributeReader.ReadMemory
        );
        context.RegisterSourceOutput(outcomes, static (output, outcome) => outcome.Problem?.Report(output));
        context.RegisterSourceOutput(Values(outcomes).WithTrackingName("Memories"), static (output, plan) =>
            output.AddSource(plan.Type.FileName(""), TypeEmitter.Members(plan, output.CancellationToken))
        );
    }

    private static IncrementalValuesProvider<T> Marked<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, T> read
    ) =>
        context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            static (node, _) => node is TypeDeclarationSyntax,
            read
        );

    private static IncrementalValuesProvider<T> Values<T>(IncrementalValuesProvider<Outcome<T>> outcomes)
        where T : class =>
        outcomes.Where(static outcome => outcome.Value is not null).Select(static (outcome, _) => outcome.Value!);
}
