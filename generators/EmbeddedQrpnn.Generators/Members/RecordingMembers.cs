using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model of orientation recordings.</summary>
internal static class RecordingMembers
{
    public static void Emit(MemberWriter members, PatternEncoding encoding)
    {
        if (encoding is not OrientationPatterns orientation)
        {
            return;
        }

        const string Encodes =
            "Encodes a recording of orientations as the model's were. Returns false if no reading is usable.";
        Argument[] rest =
        [
            WritablePattern("pattern"),
            Fixed(Literal(orientation.Resampling)),
            Fixed(Literal(orientation.Frame)),
        ];
        foreach (
            (Form form, Argument count) in new[]
            {
                (Form.Spans, CountOf("readings")),
                (Form.OutValues, Of("int", "count")),
            }
        )
        {
            members.Add(
                new(form, "bool", "Encode", Encodes, [ReadablePattern("readings"), count, .. rest])
                {
                    Class = Library + ".OrientationEncoding",
                }
            );
        }
    }
}
