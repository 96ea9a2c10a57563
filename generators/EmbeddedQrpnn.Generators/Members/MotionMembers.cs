using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model of gestures from orientations or a gyroscope.</summary>
internal sealed class MotionMembers : GestureMembers
{
    private const string TakesOrientation = "Gives a spotter an orientation" + Reports;
    private const string TakesRates = "Gives a spotter a gyroscope's rates, in radians a second" + Reports;

    protected override void EmitEncode(MemberWriter members) => EmitEncode(members, nameof(MotionEncoding));

    protected override void EmitPush(MemberWriter members, Argument[] spotter)
    {
        members.Add(
            Form.Spans,
            "bool",
            "Push",
            TakesOrientation,
            [.. spotter, Of(Quaternion, "orientation"), Seconds, Gesture]
        );
        members.Add(Form.Spans, "bool", "Push", TakesRates, [.. spotter, Of(Vector3, "rates"), Seconds, Gesture]);
        members.Add(
            Form.OutValues,
            "bool",
            "Push",
            TakesOrientation,
            [.. spotter, .. Axes, Of("float", "w"), Seconds, .. Answer]
        );
        members.Add(Form.OutValues, "bool", "PushRates", TakesRates, [.. spotter, .. Axes, Seconds, .. Answer]);
    }
}
