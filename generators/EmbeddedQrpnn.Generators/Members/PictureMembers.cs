using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using EmbeddedQrpnn.Pictures;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model of pictures.</summary>
internal sealed class PictureMembers(ImagePatterns picture, bool keepsPictures) : EncodingPlan
{
    private const string Colors = Library + ".ColorEncoding";
    private const string EncodesBytes =
        "Encodes a picture, row by row and three bytes to a pixel, as the model's were.";
    private const string EncodesFrame =
        "Resizes and encodes a frame. It tries offsets of up to search pixels of the model's each way, and reports "
        + "the one that best fits a memory.";

    public override bool HasPictures => true;

    public override Fault? CheckLearning() =>
        picture is { Width: < 1 or > Limits.LearnedPictureWidth } or { Height: < 1 }
            ? Descriptors.BadArgument.With("ImageWidth and ImageHeight", "set, and the width at most 2,047")
            : null;

    public override void Emit(MemberWriter members)
    {
        members.Constant("ImageWidth", picture.Width, "The pixels across a picture.");
        members.Constant("ImageHeight", picture.Height, "The pixels down a picture.");
        Argument rgb = Readable("byte", "rgb"),
            pattern = WritablePattern("pattern"),
            scratch = WorkspaceOrStack(members.Plan.StackBytes, DescribeStack(members));
        bool decodable = picture.Traits.KeepsColors;
        if (decodable)
        {
            Argument mapping = Fixed(Literal(picture.Mapping));
            members.Add(new(Form.Common, "void", "Encode", EncodesBytes, rgb, pattern, mapping) { Class = Colors });
            members.Add(
                new(
                    Form.Common,
                    "void",
                    "Decode",
                    "Decodes a pattern as a picture.",
                    ReadablePattern("pattern"),
                    Writable("byte", "rgb"),
                    mapping
                )
                {
                    Class = Colors,
                }
            );
        }
        else
        {
            members.Add(Form.Common, "void", "Encode", EncodesBytes, Spec, rgb, pattern, scratch);
        }

        Argument[] frame = [Spec, members.Weights, Of(Library + ".Frame", "frame"), WritablePattern("cue"), scratch];
        Argument search = Of("int", "search", "0");
        members.Add(Form.Spans, Library + ".FrameOffset", "Encode", EncodesFrame, [.. frame, search]);
        members.Add(
            Form.OutValues,
            "void",
            "Encode",
            EncodesFrame,
            [.. frame, Of("int", "search"), Out("int", "x"), Out("int", "y")]
        );
        members.Add(Form.Arrays, "void", "Encode", EncodesFrame, [.. frame, search, Fixed("out _"), Fixed("out _")]);
        members.Add(
            Form.Common,
            "int",
            "EncodeWorkspaceLength",
            "The floats of scratch that Encode needs. It is more than WorkspaceLength.",
            Spec,
            search
        );
        if (keepsPictures || (decodable && !members.Spec.Learns))
        {
            EmitCopying(members);
        }
    }

    /// <summary>Says which calls borrow their scratch, for this model and its StackBytes.</summary>
    private string DescribeStack(MemberWriter members)
    {
        const string Borrows = "borrows from the array pool, whose first use allocates; a workspace avoids that.";
        ModelSpec spec = members.Spec;
        int searches = Enumerable
            .Range(0, FrameEncoder.WidestSearch + 1)
            .Count(search => sizeof(float) * FrameEncoder.WorkspaceLength(spec, search) <= members.Plan.StackBytes);
        return searches > FrameEncoder.WidestSearch ? " Its scratch is on the stack."
            : searches > 0
                ? $" Its scratch is on the stack up to a search of {Literal(searches - 1)}. Above that it {Borrows}"
            : sizeof(float) * FrameLayout.PlainLength(spec, inPlace: !picture.Traits.Pools) <= members.Plan.StackBytes
                ? $" With a search, with transparent pixels or without SIMD, it {Borrows}"
            : $" It {Borrows}";
    }

    private static void EmitCopying(MemberWriter members)
    {
        Argument pictures = Fixed("QrpnnData.Pictures"),
            index = Of("int", "index");
        members.Add(Form.Common, "int", "PictureWidth", "The pixels across a memory's picture.", Spec, pictures, index);
        members.Add(Form.Common, "int", "PictureHeight", "The pixels down a memory's picture.", Spec, pictures, index);
        members.Add(
            Form.Common,
            "void",
            "CopyPicture",
            "Writes a memory's picture, row by row: over the model's background, unless the format has opacity.",
            Spec,
            members.Weights,
            pictures,
            index,
            Writable("byte", "pixels"),
            Of(Library + ".PixelFormat", "format", Literal(PixelFormat.Rgb24))
        );
    }
}
