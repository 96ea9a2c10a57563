using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Emit;
using Microsoft.CodeAnalysis;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>What a [QrpnnModel] attribute asks for.</summary>
internal sealed record ModelRequest(TargetType Type, Profile Profile, string Path, bool Screen, int StackBytes, int MaxWeightBytes, int MaxWorkspaceBytes);

/// <summary>Turns attributes into values that can be cached.</summary>
internal static class AttributeReader
{
    public const string ModelAttribute = "EmbeddedQrpnn.QrpnnModelAttribute";
    public const string MemoryAttribute = "EmbeddedQrpnn.QrpnnMemoryAttribute";
    private const string OnlyInNanoFramework = "System.Reflection.AssemblyNativeVersionAttribute";

    public static bool IsOurs(AttributeData attribute) => attribute.AttributeClass?.ToDisplayString() is ModelAttribute or MemoryAttribute;

    public static Outcome<ModelRequest> ReadModel(GeneratorAttributeSyntaxContext context)
    {
        (AttributeData attribute, Place place, Profile profile) = Open(context);
        Outcome<TargetType> target = TargetReader.Read(context, place, profile, ModelEmitter.MemberNames);
        if (target.Value is null || attribute.ConstructorArguments.Length != 1)
        {
            return new(place, null, target.Problem);
        }

        return attribute.ConstructorArguments[0].Value is not string { Length: > 0 } path
            ? place.Has(Descriptors.BadArgument, "The path", "the name of a .qrpnn file")
            : new Outcome<ModelRequest>(place, new(
                target.Value,
                profile,
                path,
                Named(attribute, "Screen", true),
                Named(attribute, "StackBytes", Limits.DefaultStackBytes),
                Named(attribute, "MaxWeightBytes", int.MaxValue),
                Named(attribute, "MaxWorkspaceBytes", int.MaxValue)));
    }

    public static Outcome<MemoryPlan> ReadMemory(GeneratorAttributeSyntaxContext context)
    {
        (AttributeData attribute, Place place, Profile profile) = Open(context);
        Outcome<TargetType> target = TargetReader.Read(context, place, profile, MemoryEmitter.MemberNames);
        if (target.Value is null || attribute.ConstructorArguments.Length != 2)
        {
            return new(place, null, target.Problem);
        }

        var plan = new MemoryPlan(
            target.Value,
            profile,
            attribute.ConstructorArguments[0].Value as int? ?? 0,
            attribute.ConstructorArguments[1].Value as int? ?? 0,
            (Algebra)Named(attribute, "Algebra", (int)Algebra.Quaternion),
            (Excitation)Named(attribute, "Excitation", (int)Excitation.Exponential),
            Named(attribute, "Sharpness", 0.0),
            Named(attribute, "StackBytes", Limits.DefaultStackBytes));
        Problem? problem = CheckShape(plan, place)
            ?? CheckBudget(place, plan.Type, 4 * plan.StorageLength, "MaxStorageBytes", Named(attribute, "MaxStorageBytes", int.MaxValue))
            ?? CheckBudget(place, plan.Type, 4 * plan.WorkspaceLength, "MaxWorkspaceBytes", Named(attribute, "MaxWorkspaceBytes", int.MaxValue));
        return problem ?? new Outcome<MemoryPlan>(place, plan);
    }

    public static Problem? CheckBudget(Place place, TargetType type, long bytes, string budget, int limit, string otherRemedy = "") =>
        bytes > limit ? place.Has(Descriptors.OverBudget, type.Name, bytes, budget, limit, otherRemedy) : null;

    private static Problem? CheckShape(MemoryPlan plan, Place place) =>
        plan.Neurons is < 1 or > Limits.Neurons ? place.Has(Descriptors.BadArgument, "The neurons", "from 1 to 1,048,576")
        : plan.Capacity is < 1 or > Limits.Memories ? place.Has(Descriptors.BadArgument, "The capacity", "from 1 to 8,192")
        : !Enum.IsDefined(typeof(Algebra), plan.Algebra) || !Enum.IsDefined(typeof(Excitation), plan.Excitation)
            ? place.Has(Descriptors.BadArgument, "Algebra and Excitation", "named values of their types")
        : !Limits.IsValidSharpness(plan.Excitation, plan.Sharpness)
            ? place.Has(Descriptors.BadArgument, "Sharpness", $"set, and {Limits.SharpnessRange(plan.Excitation)}. 'qrpnn train' on typical patterns prints a good value.")
        : 4 * plan.StorageLength > Limits.FileWeightBytes ? place.Has(Descriptors.OverLimits, $"'{plan.Type.Name}'", "the storage is over 1 GiB. Lower the neurons or the capacity.")
        : null;

    /// <summary>The profile follows from which package defines the attribute, and from the core library.</summary>
    private static (AttributeData Attribute, Place Place, Profile Profile) Open(GeneratorAttributeSyntaxContext context)
    {
        AttributeData attribute = context.Attributes[0];
        Profile profile = attribute.AttributeClass?.ContainingAssembly.Name != "EmbeddedQrpnn.Portable" ? Profile.Vector
            : context.SemanticModel.Compilation.ObjectType.ContainingAssembly.GetTypeByMetadataName(OnlyInNanoFramework) is null ? Profile.Portable
            : Profile.NanoFramework;
        return (attribute, Place.Of((attribute.ApplicationSyntaxReference?.GetSyntax() ?? context.TargetNode).GetLocation()), profile);
    }

    private static T Named<T>(AttributeData attribute, string name, T fallback) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: not TypedConstantKind.Array, Value: T value } ? value : fallback;
}
