using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using EmbeddedQrpnn.Generators.Targets;

namespace EmbeddedQrpnn.Generators;

/// <summary>Generated source, with any warning; or no source, and the error.</summary>
public sealed record GeneratedSource(string? Source, string? Message);

/// <summary>
/// The generator without a compiler, for <c>qrpnn generate</c>. Nothing that it reaches loads Roslyn.
/// </summary>
/// <param name="TypeName">The class, with its namespace if any.</param>
/// <param name="Profile">One of <see cref="Profiles"/>.</param>
/// <param name="StackBytes">As on the attributes.</param>
public sealed record AheadOfTime(string TypeName, string Profile, int StackBytes)
{
    private static readonly Dictionary<string, Target> Targets = new()
    {
        ["vector"] = Target.Vector,
        ["portable"] = Target.Portable,
        ["nanoframework"] = Target.NanoFramework,
    };

    public static IEnumerable<string> Profiles => Targets.Keys;

    /// <summary>Generates a compiled model, from a file that is known to be sound.</summary>
    public GeneratedSource Model(string fileName, TextReader text, bool screen)
    {
        ModelData model = ModelReader.Read(text, long.MaxValue);
        var plan = new ModelPlan(Type(), Targets[Profile], fileName, model)
        {
            Screen = screen,
            StackBytes = StackBytes,
        };
        Fault? fault = CheckName(plan, MemberNames.OfModel) ?? ModelPlan.CheckAssembly([plan]) ?? plan.Check();
        return fault is { Descriptor.IsWarning: false }
            ? new(null, fault.Message)
            : new(TypeEmitter.Members(plan, default) + "\n" + TypeEmitter.Weights(plan, default), fault?.Message);
    }

    private static Fault? CheckName(Plan plan, string[] members) =>
        members.Contains(plan.Type.Name)
            ? Descriptors.UnsuitableType.With(
                plan.Type.Name,
                "is the name of one of the generated members. Choose another with --type."
            )
            : null;

    private TargetType Type()
    {
        // Every keyword is in lower case.
        string[] parts = [.. TypeName.Split('.').Select(part => part.Any(char.IsUpper) ? part : "@" + part)];
        return new(string.Join(".", parts.Take(parts.Length - 1)), $"partial class {parts.Last()}", parts.Last());
    }
}
