using EmbeddedQrpnn.Generators.Targets;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>
/// One overload of a method: the element type of its patterns, and whether its scratch is on the stack.
/// </summary>
internal sealed record Overload(Target Target, string Element, bool OnStack);

/// <summary>One argument of a library call, and the generated method's parameter that supplies it, if any.</summary>
internal sealed record Argument(Func<Overload, string?> Parameter, Func<Overload, string> Value)
{
    public static Argument Spec { get; } = new(_ => null, overload => overload.Target.Model);

    /// <summary>Whether there is an overload in which this is a span of Quaternion.</summary>
    public bool IsPattern { get; private init; }

    /// <summary>The floats of scratch, if this is a workspace.</summary>
    public int? ScratchLength { get; private init; }

    /// <summary>What the method's documentation says of this argument.</summary>
    public Func<Overload, string> Note { get; private init; } = _ => "";

    public static Argument Fixed(string value) => new(_ => null, _ => value);

    public static Argument Of(string type, string name, string? byDefault = null) =>
        new(_ => byDefault is null ? $"{type} {name}" : $"{type} {name} = {byDefault}", _ => name);

    public static Argument Out(string type, string name) => new(_ => $"out {type} {name}", _ => $"out {name}");

    public static Argument Readable(string element, string name) =>
        new(overload => $"{overload.Target.Readable(element)} {name}", _ => name);

    public static Argument Writable(string element, string name) =>
        new(overload => $"{overload.Target.Writable(element)} {name}", _ => name);

    public static Argument ReadablePattern(string name) =>
        new(overload => $"{overload.Target.Readable(overload.Element)} {name}", overload => AsFloats(overload, name))
        {
            IsPattern = true,
        };

    public static Argument WritablePattern(string name) =>
        new(overload => $"{overload.Target.Writable(overload.Element)} {name}", overload => AsFloats(overload, name))
        {
            IsPattern = true,
        };

    /// <summary>The number of quaternions in the pattern parameter of this name.</summary>
    public static Argument CountOf(string name) =>
        new(_ => null, overload => overload.Element == "float" ? $"{name}.Length / 4" : $"{name}.Length");

    public static Argument Workspace(int length) =>
        new(
            overload => overload.OnStack ? null : $"{overload.Target.Writable("float")} workspace",
            overload => overload.OnStack ? $"stackalloc float[{Literal(length)}]" : "workspace"
        )
        {
            ScratchLength = length,
            Note = overload =>
                FormattableString.Invariant(
                    overload.OnStack
                        ? (FormattableString)$" It uses {sizeof(float) * length:N0} bytes of stack."
                        : $" The workspace is at least {length:N0} floats of scratch."
                ),
        };

    /// <summary>
    /// Scratch whose length depends on the call, so that the library decides whether it fits the stack.
    /// </summary>
    public static Argument WorkspaceOrStack(int stackBytes, string stackNote) =>
        new(
            overload => overload.OnStack ? null : $"{overload.Target.Writable("float")} workspace",
            overload => overload.OnStack ? "stackBytes: " + Literal(stackBytes) : "workspace"
        )
        {
            ScratchLength = 0,
            Note = overload =>
                overload.OnStack
                    ? stackNote
                    : " EncodeWorkspaceLength gives the floats of scratch that the workspace needs.",
        };

    private static string AsFloats(Overload overload, string name) =>
        overload.Element == "float" ? name : $"{Marshal}.Cast<{overload.Element}, float>({name})";
}
