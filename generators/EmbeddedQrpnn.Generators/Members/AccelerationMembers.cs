using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model of gestures from an accelerometer, alone or with a gyroscope.</summary>
internal sealed class AccelerationMembers(AccelerationPatterns encoding) : GestureMembers
{
    protected override void EmitEncode(MemberWriter members)
    {
        string each = encoding.WithRates
            ? "six floats: an acceleration, and rates in radians a second"
            : "three floats";
        members.Add(
            Form.Common,
            "bool",
            "Encode",
            $"Encodes readings that are so many seconds apart, each of {each}. Returns false if none is usable.",
            Spec,
            Readable("float", "readings"),
            Of("int", "count"),
            Seconds,
            WritablePattern("pattern"),
            members.Workspace
        );
    }

    protected override void EmitPush(MemberWriter members, Argument[] spotter)
    {
        string scale = members.Spec.Learns ? "in any one unit" : encoding.Scale;
        string summary =
            $"Gives a spotter an acceleration, {scale}{(encoding.WithRates ? "; rates in radians a second" : "")}{Reports}";
        Argument rates = encoding.WithRates ? Of(Vector3, "rates") : Fixed("default");
        IEnumerable<Argument> eachRate = "XYZ".Select(axis =>
            encoding.WithRates ? Of("float", $"rate{axis}") : Fixed("0")
        );

        void Add(Form form, Argument[] arguments) =>
            members.Add(
                new(form, "bool", encoding.WithRates ? "Push" : "PushAcceleration", summary, [.. spotter, .. arguments])
                {
                    Calls = "PushMotion",
                }
            );

        Add(Form.Spans, [Of(Vector3, "acceleration"), rates, Seconds, Gesture]);
        Add(Form.OutValues, [.. Axes, .. eachRate, Seconds, .. Answer]);
    }
}
