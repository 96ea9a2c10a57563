using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Plans;
using EmbeddedQrpnn.Generators.Targets;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>
/// Reads the type that carries an attribute: its namespace, its nesting, and whether it can take new members.
/// </summary>
internal static class TargetReader
{
    public static Outcome<TargetType> Read(
        GeneratorAttributeSyntaxContext context,
        Place place,
        Target target,
        string[] memberNames,
        CancellationToken cancellation
    )
    {
        var symbol = (INamedTypeSymbol)context.TargetSymbol;
        TypeDeclarationSyntax[] nesting =
        [
            .. context.TargetNode.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Reverse(),
        ];
        if (nesting.FirstOrDefault(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } closed)
        {
            return place.Has(Descriptors.NotPartial, closed.Identifier.Text);
        }

        if (FindFault(symbol, nesting, target, memberNames) is string fault)
        {
            return place.Has(Descriptors.UnsuitableType, symbol.Name, fault);
        }

        string space = symbol.ContainingNamespace.IsGlobalNamespace ? "" : symbol.ContainingNamespace.ToDisplayString();
        string taken = string.Join(" ", TakenNames(context, symbol, cancellation));
        return place.Yields(new TargetType(space, string.Join("\n", nesting.Select(Declaration)), symbol.Name, taken));
    }

    private static string? FindFault(
        INamedTypeSymbol symbol,
        TypeDeclarationSyntax[] nesting,
        Target target,
        string[] memberNames
    )
    {
        if (nesting[0].Modifiers.Any(modifier => modifier.Text == "file"))
        {
            return "is local to its file, where generated code cannot reach it. Remove 'file'.";
        }

        if (symbol.GetAttributes().Count(AttributeReader.IsOurs) > 1)
        {
            return "has more than one Qrpnn attribute. Give each its own type.";
        }

        if (!target.HasGenerics && nesting.Any(type => type.Arity > 0))
        {
            return "is generic, which crashes nanoFramework. Remove the type parameters.";
        }

        string? clash = memberNames.FirstOrDefault(name => name == symbol.Name || Declares(symbol, name));
        return clash is null
            ? null
            : $"or one of its members has the name '{clash}', which a generated member needs. Rename it.";
    }

    /// <summary>The optional members that would clash with, hide or shadow something of the user's.</summary>
    private static IEnumerable<string> TakenNames(
        GeneratorAttributeSyntaxContext context,
        INamedTypeSymbol symbol,
        CancellationToken cancellation
    )
    {
        HashSet<string> taken = [];
        for (INamedTypeSymbol? type = symbol; type != null; type = type.BaseType)
        {
            taken.UnionWith(MemberNames.Optional.Where(name => Declares(type, name)));
        }

        foreach (SyntaxReference part in symbol.DeclaringSyntaxReferences)
        {
            SemanticModel model = context.SemanticModel.Compilation.GetSemanticModel(part.SyntaxTree);
            taken.UnionWith(
                from name in part.GetSyntax(cancellation).DescendantNodes().OfType<SimpleNameSyntax>()
                let text = name.Identifier.ValueText
                where MemberNames.Optional.Contains(text) && (name.Parent as MemberAccessExpressionSyntax)?.Name != name
                where !model.LookupSymbols(name.SpanStart, name: text).IsEmpty
                select text
            );
        }

        return MemberNames.Optional.Where(taken.Contains);
    }

    private static bool Declares(INamedTypeSymbol type, string name) =>
        !type.GetMembers(name).IsEmpty || type.TypeParameters.Any(parameter => parameter.Name == name);

    private static string Declaration(TypeDeclarationSyntax type)
    {
        string kind = type is RecordDeclarationSyntax record
            ? $"record {record.ClassOrStructKeyword.Text}".TrimEnd()
            : type.Keyword.Text;
        IEnumerable<string>? parameters = type.TypeParameterList?.Parameters.Select(parameter =>
            $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".TrimStart()
        );
        return $"partial {kind} {type.Identifier.Text}{(parameters is null ? "" : $"<{string.Join(", ", parameters)}>")}";
    }
}
