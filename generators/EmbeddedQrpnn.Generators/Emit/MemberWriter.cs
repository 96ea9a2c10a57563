using EmbeddedQrpnn.Generators.Plans;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>Writes a type's public members, each with the overloads that its target has.</summary>
internal sealed class MemberWriter(SourceWriter source, Plan plan, ModelSpec spec)
{
    public SourceWriter Source => source;

    public Plan Plan => plan;

    public ModelSpec Spec => spec;

    /// <summary>
    /// The weights, as a method that only reads them takes them: compiled in, or its caller's storage.
    /// </summary>
    public Argument Weights =>
        spec.Learns ? Argument.Readable("float", "storage") : Argument.Fixed("QrpnnData.Weights");

    public Argument Workspace => Argument.Workspace(spec.WorkspaceLength);

    /// <summary>Starts a member with its documentation, unless the user's type has a use for the name.</summary>
    public bool TryBegin(string name, string summary)
    {
        if (plan.Type.Takes(name))
        {
            return false;
        }

        source.Summary(summary);
        return true;
    }

    public void Constant(string name, object value, string summary)
    {
        if (TryBegin(name, summary))
        {
            source.Lines($"public const {(value is float ? "float" : "int")} {name} = {Literal(value)};");
        }
    }

    public void Add(Form form, string returns, string name, string summary, params Argument[] arguments) =>
        Add(new(form, returns, name, summary, arguments));

    public void Add(Method method)
    {
        foreach (Overload overload in Overloads(method))
        {
            string notes = string.Concat(method.Arguments.Select(argument => argument.Note(overload)));
            if (!TryBegin(method.Name, method.Summary + notes))
            {
                return;
            }

            // C# wants the optional parameters last, wherever the library takes them.
            IEnumerable<string> parameters = method
                .Arguments.Select(argument => argument.Parameter(overload))
                .OfType<string>()
                .OrderBy(text => text.Contains('='));
            source.List($"public static {method.Returns} {method.Name}(", parameters, ") =>");
            source.List(
                $"    {method.Class ?? plan.Target.Calls}.{method.Calls}(",
                method.Arguments.Select(argument => argument.Value(overload)),
                ");"
            );
        }
    }

    private static int? ScratchLength(Method method) => method.Arguments.Max(argument => argument.ScratchLength);

    private IEnumerable<Overload> Overloads(Method method)
    {
        bool spans = plan.Target.HasSpans;
        if (method.Form == (spans ? Form.Arrays : Form.Spans))
        {
            yield break;
        }

        bool varies = spans && method.Form != Form.OutValues;
        bool quaternions =
            varies
            && spec.Components == (int)Algebra.Quaternion
            && method.Arguments.Any(argument => argument.IsPattern);
        foreach (string element in quaternions ? ["float", Quaternion] : new[] { "float" })
        {
            yield return new(plan.Target, element, OnStack: false);
            if (varies && sizeof(float) * ScratchLength(method) <= plan.StackBytes)
            {
                yield return new(plan.Target, element, OnStack: true);
            }
        }
    }
}
