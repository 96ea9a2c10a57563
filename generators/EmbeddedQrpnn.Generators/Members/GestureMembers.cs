using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>What every model of gestures has, whatever its sensors: aligning, flushing and explaining.</summary>
internal abstract class GestureMembers : RecordingMembers
{
    protected const string Reports = ", and the time since its last reading. Returns whether it reports a gesture.";
    protected const string Vector3 = "global::System.Numerics.Vector3";

    private const string Flushes =
        "At the end of a stream, reports a gesture that is still waiting. Call it until it returns false.";
    private const string Explains =
        "Returns whether the last reading ended a motion that the spotter turned away, and says why.";

    protected static Argument Seconds => Of("float", "seconds");

    protected static Argument Gesture => Out(Library + ".SpottedGesture", "gesture");

    protected static Argument[] Axes => [Of("float", "x"), Of("float", "y"), Of("float", "z")];

    protected static Argument[] Answer => [Out("int", "label"), Out("float", "score"), .. Ends];

    private static Argument[] Ends => [Out("long", "start"), Out("long", "end")];

    public override void Emit(MemberWriter members)
    {
        Argument[] spotter = [Spec, members.Weights, Writable("float", "spotter")];
        EmitEncode(members);
        members.Add(
            Form.Common,
            "int",
            "Align",
            "Warps a motion onto its nearest take, ready for Recall. Returns that take, or -1 for an invalid cue.",
            Spec,
            members.Weights,
            ReadablePattern("cue"),
            WritablePattern("pattern"),
            members.Workspace
        );
        EmitPush(members, spotter);
        members.Add(Form.Spans, "bool", "Flush", Flushes, [.. spotter, Gesture]);
        members.Add(Form.OutValues, "bool", "Flush", Flushes, [.. spotter, .. Answer]);

        Argument[] numbers = [Out("float", "similarity"), Out("float", "threshold"), Out("float", "size")];
        members.Add(Form.Spans, "bool", "Explain", Explains, [.. spotter, Out(Library + ".RejectedMotion", "motion")]);
        members.Add(
            Form.OutValues,
            "bool",
            "Explain",
            Explains,
            [.. spotter, Out(Library + ".RejectionReason", "reason"), Out("int", "label"), .. numbers, .. Ends]
        );
    }

    protected abstract void EmitEncode(MemberWriter members);

    protected abstract void EmitPush(MemberWriter members, Argument[] spotter);
}
