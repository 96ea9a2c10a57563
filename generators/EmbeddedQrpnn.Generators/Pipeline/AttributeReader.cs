using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Plans;
using EmbeddedQrpnn.Generators.Targets;
using Microsoft.CodeAnalysis;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>What a [QrpnnModel] attribute asks for.</summary>
internal sealed record ModelRequest(
    TargetType Type,
    Target Target,
    string Path,
    bool Screen,
    int StackBytes,
    int MaxWeightBytes,
    int MaxWorkspaceBytes
);

/// <summary>Turns attributes into values that can be cached.</summary>
internal static class AttributeReader
{
    public const string ModelAttribute = "EmbeddedQrpnn.QrpnnModelAttribute";
    public const string MemoryAttribute = "EmbeddedQrpnn.QrpnnMemoryAttribute";
    private const string OnlyInVectorLibrary = "EmbeddedQrpnn.Contracts.VectorCalls";
    private const string OnlyInNanoFramework = "System.Reflection.AssemblyNativeVersionAttribute";

    public static bool IsOurs(AttributeData attribute) =>
        attribute.AttributeClass?.ToDisplayString() is ModelAttribute or MemoryAttribute;

    public static Outcome<ModelRequest> ReadModel(
        GeneratorAttributeSyntaxContext context,
        CancellationToken cancellation
    )
    {
        AttributeData attribute = context.Attributes[0];
        (Place place, TargetType? type, Problem? problem) = ReadType(context, MemberNames.OfModel, cancellation);
        if (type is null || attribute.ConstructorArguments.Length != 1)
        {
            return new(place, null, problem);
        }

        if (attribute.ConstructorArguments[0].Value is not string { Length: > 0 } path)
        {
            return place.Has(Descriptors.BadArgument, "The path", "the name of a .qrpnn file");
        }

        return place.Yields(
            new ModelRequest(
                type,
                TargetOf(context),
                path,
                Named(attribute, "Screen", true),
                Named(attribute, "StackBytes", Limits.DefaultStackBytes),
                Named(attribute, "MaxWeightBytes", int.MaxValue),
                Named(attribute, "MaxWorkspaceBytes", int.MaxValue)
            )
        );
    }

    public static Outcome<MemoryPlan> ReadMemory(
        GeneratorAttributeSyntaxContext context,
        CancellationToken cancellation
    )
    {
        AttributeData attribute = context.Attributes[0];
        (Place place, TargetType? type, Problem? problem) = ReadType(context, MemberNames.OfMemory, cancellation);
        if (type is null || attribute.ConstructorArguments.Length != 2)
        {
            return new(place, null, problem);
        }

        // The first argument is the neurons or an encoding.
        TypedConstant first = attribute.ConstructorArguments[0];
        int neurons = first.Value as int? ?? 0;
        int capacity = attribute.ConstructorArguments[1].Value as int? ?? 0;
        var plan = new MemoryPlan(type, TargetOf(context), neurons, capacity)
        {
            Algebra = (Algebra)Named(attribute, "Algebra", (int)Algebra.Quaternion),
            Excitation = (Excitation)Named(attribute, "Excitation", (int)Excitation.Exponential),
            Sharpness = Named(attribute, "Sharpness", 0.0),
            StackBytes = Named(attribute, "StackBytes", Limits.DefaultStackBytes),
            MaxStorageBytes = Named(attribute, "MaxStorageBytes", int.MaxValue),
            MaxWorkspaceBytes = Named(attribute, "MaxWorkspaceBytes", int.MaxValue),
        };
        if (first.Kind == TypedConstantKind.Enum)
        {
            plan = plan.Encoded(
                (InputEncoding)neurons,
                Named(attribute, "ImageWidth", 0),
                Named(attribute, "ImageHeight", 0)
            );
        }

        return place.Yields(plan, plan.Check());
    }

    private static Outcome<TargetType> ReadType(
        GeneratorAttributeSyntaxContext context,
        string[] members,
        CancellationToken cancellation
    )
    {
        SyntaxNode attribute = context.Attributes[0].ApplicationSyntaxReference?.GetSyntax(cancellation)
            ?? context.TargetNode;
        var place = Place.Of(attribute.GetLocation());
        return LibraryHas(context, typeof(RequiresEmbeddedQrpnn_0_3_OrLater).FullName)
            ? TargetReader.Read(context, place, TargetOf(context), members, cancellation)
            : place.Has(Descriptors.OlderLibrary);
    }

    /// <summary>The target follows from which build of the library is referenced, and from the core library.</summary>
    private static Target TargetOf(GeneratorAttributeSyntaxContext context)
    {
        IAssemblySymbol core = context.SemanticModel.Compilation.ObjectType.ContainingAssembly;
        return LibraryHas(context, OnlyInVectorLibrary) ? Target.Vector
            : core.GetTypeByMetadataName(OnlyInNanoFramework) != null ? Target.NanoFramework
            : Target.Portable;
    }

    private static bool LibraryHas(GeneratorAttributeSyntaxContext context, string type) =>
        context.Attributes[0].AttributeClass?.ContainingAssembly.GetTypeByMetadataName(type) != null;

    private static T Named<T>(AttributeData attribute, string name, T fallback)
    {
        TypedConstant given = attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;
        return given is { Kind: not TypedConstantKind.Array, Value: T value } ? value : fallback;
    }
}
