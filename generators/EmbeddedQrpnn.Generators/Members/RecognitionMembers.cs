using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>What is this, and how sure is it: Classify, Rank and Interpolate.</summary>
internal static class RecognitionMembers
{
    private const string Classifies = "Names a cue's label, and says how sure that is.";
    private const string Ranks =
        "Fills in the most similar memories, best first. Returns how many: none for an invalid cue.";

    public static void Emit(MemberWriter members)
    {
        Argument[] cue = [Spec, members.Weights, ReadablePattern("cue")];
        EmitClassify(members, [.. cue, members.Workspace]);
        members.Add(
            Form.Spans,
            "int",
            "Rank",
            Ranks,
            [.. cue, Writable(Library + ".Match", "best"), members.Workspace]
        );
        members.Add(
            Form.OutValues,
            "int",
            "Rank",
            Ranks,
            [.. cue, Writable("int", "indices"), Writable("float", "similarities"), members.Workspace]
        );
        members.Add(
            Form.Common,
            "int",
            "LabelOf",
            "The number of a memory's label.",
            Spec,
            members.Weights,
            Of("int", "index")
        );
        if (members.Spec.ValueLength > 0)
        {
            members.Constant("ValueLength", members.Spec.ValueLength, "The floats in a memory's value.");
            members.Add(
                Form.Common,
                "bool",
                "Interpolate",
                "Blends the values of the memories near a cue. Returns false, having written nothing, for an "
                    + "invalid cue.",
                [.. cue, Writable("float", "values"), members.Workspace]
            );
        }
    }

    private static void EmitClassify(MemberWriter members, Argument[] buffers)
    {
        const string Accepts = " Returns whether it is accepted.",
            Overrides = " A minimum similarity overrides the model's threshold.";
        Argument label = Out("int", "label"),
            index = Out("int", "index"),
            score = Out("float", "score"),
            margin = Out("float", "margin");
        Argument known = Out("int", "known");

        members.Add(
            Form.Spans,
            Library + ".Classification",
            "Classify",
            Classifies + Overrides,
            [.. buffers, Of("float?", "minSimilarity", "null")]
        );
        members.Add(
            Form.OutValues,
            "bool",
            "Classify",
            Classifies + Accepts,
            [.. buffers, Fixed("float.NaN"), label, index, score, margin, Fixed("out _"), known, Fixed("out _")]
        );
        members.Add(
            Form.OutValues,
            "bool",
            "Classify",
            Classifies + Accepts + Overrides,
            [
                .. buffers,
                Of("float", "minSimilarity"),
                label,
                index,
                score,
                margin,
                Out("float", "similarity"),
                known,
                Fixed("out _"),
            ]
        );
        members.Add(
            Form.OutValues,
            "bool",
            "Classify",
            Classifies + " Returns whether it is accepted, and if not, gives the reason.",
            [
                .. buffers,
                Fixed("float.NaN"),
                label,
                index,
                score,
                margin,
                Fixed("out _"),
                known,
                Out(Library + ".RejectionReason", "reason"),
            ]
        );
    }
}
