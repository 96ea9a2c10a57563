using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model of gestures: encoding, aligning and spotting them.</summary>
internal sealed class MotionMembers : RecordingMembers
{
    private const string Reports = ", and the time since its last reading. Returns whether it reports a gesture.";
    private const string TakesOrientation = "Gives a spotter an orientation" + Reports;
    private const string TakesRates = "Gives a spotter a gyroscope's rates, in radians a second" + Reports;
    private const string Flushes =
        "At the end of a stream, reports a gesture that is still waiting. Call it until it returns false.";

    public override void Emit(MemberWriter members)
    {
        EmitEncode(members, nameof(MotionEncoding));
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
        EmitSpotting(members);
    }

    private static void EmitSpotting(MemberWriter members)
    {
        Argument[] spotter = [Spec, members.Weights, Writable("float", "spotter")];
        Argument seconds = Of("float", "seconds"),
            gesture = Out(Library + ".SpottedGesture", "gesture");
        members.Add(
            Form.Spans,
            "bool",
            "Push",
            TakesOrientation,
            [.. spotter, Of(Quaternion, "orientation"), seconds, gesture]
        );
        members.Add(
            Form.Spans,
            "bool",
            "Push",
            TakesRates,
            [.. spotter, Of("global::System.Numerics.Vector3", "rates"), seconds, gesture]
        );
        members.Add(Form.Spans, "bool", "Flush", Flushes, [.. spotter, gesture]);

        Argument[] axes = [Of("float", "x"), Of("float", "y"), Of("float", "z")];
        Argument[] answer = [Out("int", "label"), Out("float", "score"), Out("long", "start"), Out("long", "end")];
        members.Add(
            Form.OutValues,
            "bool",
            "Push",
            TakesOrientation,
            [.. spotter, .. axes, Of("float", "w"), seconds, .. answer]
        );
        members.Add(Form.OutValues, "bool", "PushRates", TakesRates, [.. spotter, .. axes, seconds, .. answer]);
        members.Add(Form.OutValues, "bool", "Flush", Flushes, [.. spotter, .. answer]);
    }
}
