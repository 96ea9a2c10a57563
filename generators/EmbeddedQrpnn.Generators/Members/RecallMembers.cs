using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The sizes and the recall that compiled models and learning memories share.</summary>
internal static class RecallMembers
{
    private const string Result = Library + ".RecallResult",
        Status = Library + ".RecallStatus";
    private const string Recalls =
        "Recalls from a cue into a result, which may be the cue itself. "
        + "The cue's neurons may have any scale, and a zero neuron is unknown.";

    public static void Emit(MemberWriter members)
    {
        EmitSizes(members, members.Spec);
        Argument[] buffers =
        [
            Spec,
            members.Weights,
            ReadablePattern("cue"),
            WritablePattern("result"),
            members.Workspace,
        ];
        members.Add(
            Form.Spans,
            Result,
            "Recall",
            Recalls,
            [.. buffers, Of(Library + ".RecallOptions", "options", "default")]
        );
        members.Add(
            new(
                Form.Spans,
                Result,
                "Step",
                "Makes one update.",
                [.. buffers, Fixed(Library + ".RecallOptions.OneStep")]
            )
            {
                Calls = "Recall",
            }
        );
        EmitWithOutValues(members, buffers);
        members.Add(
            Form.Common,
            "void",
            "CopyMemory",
            "Writes a memory as a pattern.",
            Spec,
            members.Weights,
            Of("int", "index"),
            WritablePattern("pattern")
        );
    }

    private static void EmitSizes(MemberWriter members, ModelSpec spec)
    {
        string neuron = (Algebra)spec.Components switch
        {
            Algebra.Quaternion => "x, y, z, w",
            Algebra.Complex => "a real and an imaginary part",
            _ => "+1 or -1",
        };
        members.Constant("Neurons", spec.Neurons, "The neurons in a pattern.");
        members.Constant("PatternLength", spec.PatternLength, $"The floats in a pattern: {neuron} for each neuron.");
        members.Constant("WorkspaceLength", spec.WorkspaceLength, "The floats of scratch that one call needs.");
        members.Constant("WorkspaceBytes", sizeof(float) * spec.WorkspaceLength, "The same scratch, in bytes.");
        members.Constant(
            "DefaultTolerance",
            (float)(1e-6 * Math.Sqrt(spec.Neurons)),
            "By default, iteration stops once an update moves the state less than this."
        );
    }

    private static void EmitWithOutValues(MemberWriter members, Argument[] buffers)
    {
        Argument tolerance = Fixed("DefaultTolerance"),
            noMinimum = Fixed("minSimilarity: -1"),
            ignored = Fixed("out _");
        Argument minimum = Of("float", "minSimilarity");
        Argument[] defaults = [.. buffers, tolerance, Fixed("maxIterations: " + Literal(Tolerances.DefaultIterations))];
        Argument[] answer = [Out("int", "index"), Out("float", "similarity")];
        Argument early = Fixed("plainIteration: false");

        members.Add(Form.OutValues, Status, "Recall", Recalls, [.. defaults, noMinimum, early, .. answer, ignored]);
        members.Add(
            Form.OutValues,
            Status,
            "Recall",
            "Recalls, and rejects a cue that is less similar than the minimum to the memory it leads to.",
            [.. defaults, minimum, early, .. answer, ignored]
        );
        members.Add(
            Form.OutValues,
            Status,
            "Recall",
            "Recalls with every option. Plain iteration makes every update, instead of stopping once the outcome "
                + "is proven.",
            [
                .. buffers,
                Of("float", "tolerance"),
                Of("int", "maxIterations"),
                minimum,
                Of("bool", "plainIteration"),
                .. answer,
                Out("int", "iterations"),
            ]
        );

        Argument[] oneStep =
        [
            .. buffers,
            tolerance,
            Fixed("maxIterations: 1"),
            noMinimum,
            Fixed("plainIteration: true"),
            ignored,
            ignored,
            ignored,
        ];
        members.Add(new(Form.Arrays, Status, "Step", "Makes one update.", oneStep) { Calls = "Recall" });
    }
}
