using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using EmbeddedQrpnn.Generators.Targets;

namespace EmbeddedQrpnn.Generators;

/// <summary>Generated source, with any warning; or no source, and the error.</summary>
public sealed record GeneratedSource(string? Source, string? Message);

/// <summary>
/// The arguments of [QrpnnMemory]. Enums go as numbers, since the generator has its own copy of their types.
/// </summary>
public sealed record MemoryShape(int Capacity, int Neurons, int Algebra, int Excitation, double Sharpness)
{
    public int Encoding { get; init; }

    public (int Width, int Height) Size { get; init; }
}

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

    public GeneratedSource Memory(MemoryShape shape)
    {
        var plan = new MemoryPlan(Type(), Targets[Profile], shape.Neurons, shape.Capacity)
        {
            Algebra = (Algebra)shape.Algebra,
            Excitation = (Excitation)shape.Excitation,
            Sharpness = shape.Sharpness,
            StackBytes = StackBytes,
        };
        var encoding = (InputEncoding)shape.Encoding;
        plan = encoding == InputEncoding.Raw ? plan : plan.Encoded(encoding, shape.Size.Width, shape.Size.Height);
        Fault? fault = CheckName(plan, MemberNames.OfMemory) ?? plan.Check();
        return fault != null ? new(null, fault.Message) : new(TypeEmitter.Members(plan, default), null);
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
