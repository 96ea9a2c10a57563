using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model with bit weights.</summary>
internal static class BitMembers
{
    private const string Recalls = "Recalls from a cue of PackedBits, into a result that may be the cue itself.";

    public static void Emit(MemberWriter members)
    {
        if (members.Spec.WeightType != WeightType.Bit)
        {
            return;
        }

        members.Constant("PackedLength", PackedBits.Length(members.Spec.Neurons), "The bytes in a packed pattern.");
        Argument[] buffers = [Spec, members.Weights, Readable("byte", "cue"), Writable("byte", "result")];
        members.Add(
            Form.Spans,
            Library + ".RecallResult",
            "RecallPacked",
            Recalls
                + " A cue that has to be iterated takes its scratch from the stack, or above StackBytes from the "
                + "array pool.",
            [
                .. buffers,
                Fixed("stackBytes: " + Literal(members.Plan.StackBytes)),
                Of(Library + ".RecallOptions", "options", "default"),
            ]
        );
        members.Add(
            Form.OutValues,
            Library + ".RecallStatus",
            "RecallPacked",
            Recalls + " The state is PatternLength floats of scratch.",
            [.. buffers, Writable("float", "state"), members.Workspace, Out("int", "index"), Out("float", "similarity")]
        );
    }
}
