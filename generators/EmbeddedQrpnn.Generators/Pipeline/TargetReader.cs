using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>Reads the type that carries an attribute: its namespace, its nesting, and whether it can take new members.</summary>
internal static class TargetReader
{
    public static Outcome<TargetType> Read(GeneratorAttributeSyntaxContext context, Place place, Profile profile, string[] memberNames)
    {
        var symbol = (INamedTypeSymbol)context.TargetSymbol;
        TypeDeclarationSyntax[] nesting = [.. context.TargetNode.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Reverse()];
        if (nesting.FirstOrDefault(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } closed)
        {
            return place.Has(Descriptors.NotPartial, closed.Identifier.Text);
        }

        string? clash = memberNames.FirstOrDefault(name => name == symbol.Name || !symbol.GetMembers(name).IsEmpty || symbol.TypeParameters.Any(type => type.Name == name));
        string? fault = nesting[0].Modifiers.Any(modifier => modifier.Text == "file") ? "is local to its file, where generated code cannot reach it. Remove 'file'."
            : symbol.GetAttributes().Count(AttributeReader.IsOurs) > 1 ? "has more than one Qrpnn attribute. Give each its own type."
            : profile == Profile.NanoFramework && nesting.Any(type => type.Arity > 0) ? "is generic, which crashes nanoFramework. Remove the type parameters."
            : clash != null ? $"or one of its members has the name '{clash}', which a generated member needs. Rename it."
            : null;
        if (fault != null)
        {
            return place.Has(Descriptors.UnsuitableType, symbol.Name, fault);
        }

        string space = symbol.ContainingNamespace.IsGlobalNamespace ? "" : symbol.ContainingNamespace.ToDisplayString();
        return new(place, new TargetType(space, string.Join("\n", nesting.Select(Declaration)), symbol.Name));
    }

    private static string Declaration(TypeDeclarationSyntax type)
    {
        string kind = type is RecordDeclarationSyntax record ? $"record {record.ClassOrStructKeyword.Text}".TrimEnd() : type.Keyword.Text;
        IEnumerable<string>? parameters = type.TypeParameterList?.Parameters.Select(parameter => $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".TrimStart());
        return $"partial {kind} {type.Identifier.Text}{(parameters is null ? "" : $"<{string.Join(", ", parameters)}>")}";
    }
}
