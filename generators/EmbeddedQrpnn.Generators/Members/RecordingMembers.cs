using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>What every model of recordings has.</summary>
internal abstract class RecordingMembers : EncodingPlan
{
    private const string Encodes =
        "Encodes a recording of orientations as the model's were. Returns false if no reading is usable.";

    protected static void EmitEncode(MemberWriter members, string encoder, params Argument[] settings)
    {
        void Add(Form form, Argument count) =>
            members.Add(
                new(
                    form,
                    "bool",
                    "Encode",
                    Encodes,
                    [ReadablePattern("readings"), count, WritablePattern("pattern"), .. settings]
                )
                {
                    Class = $"{Library}.{encoder}",
                }
            );

        Add(Form.Spans, CountOf("readings"));
        Add(Form.OutValues, Of("int", "count"));
    }
}

/// <summary>The members of a model of resampled orientations.</summary>
internal sealed class OrientationMembers(OrientationPatterns encoding) : RecordingMembers
{
    public override void Emit(MemberWriter members) =>
        EmitEncode(
            members,
            nameof(OrientationEncoding),
            Fixed(Literal(encoding.Resampling)),
            Fixed(Literal(encoding.Frame))
        );
}
