using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model of pictures.</summary>
internal static class PictureMembers
{
    private const string Colors = Library + ".ColorEncoding";
    private const string EncodesBytes = "Encodes an image, row by row and three bytes to a pixel, as the model's were.";
    private const string EncodesFrame =
        "Resizes and encodes a frame. It tries offsets of up to search pixels of the model's each way, and reports "
        + "the one that best fits a memory.";

    public static void Emit(MemberWriter members, PatternEncoding encoding, bool keepsPictures)
    {
        if (encoding is not ImagePatterns image)
        {
            return;
        }

        members.Constant("ImageWidth", image.Width, "The pixels across an image.");
        members.Constant("ImageHeight", image.Height, "The pixels down an image.");
        Argument rgb = Readable("byte", "rgb"),
            pattern = WritablePattern("pattern"),
            scratch = WorkspaceOrStack(members.Plan.StackBytes);
        bool decodable = !ColorEncoding.IsContrast(image.Mapping);
        if (decodable)
        {
            Argument mapping = Fixed(Literal(image.Mapping));
            members.Add(new(Form.Common, "void", "Encode", EncodesBytes, rgb, pattern, mapping) { Class = Colors });
            members.Add(
                new(
                    Form.Common,
                    "void",
                    "Decode",
                    "Decodes a pattern as an image.",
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
