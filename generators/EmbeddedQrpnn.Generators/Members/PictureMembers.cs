using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Emit;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a model of pictures.</summary>
internal static class PictureMembers
{
    private const string Colors = Library + ".ColorEncoding";

    public static void Emit(MemberWriter members, ModelData model)
    {
        if (model.Encoding is not ImagePatterns image)
        {
            return;
        }

        members.Constant("ImageWidth", image.Width, "The pixels across an image.");
        members.Constant("ImageHeight", image.Height, "The pixels down an image.");
        Argument mapping = Fixed(Literal(image.Mapping));
        const string Encodes = "Encodes an image, row by row and three bytes to a pixel, as the model's were.";
        members.Add(
            new(Form.Common, "void", "Encode", Encodes, Readable("byte", "rgb"), WritablePattern("pattern"), mapping)
            {
                Class = Colors,
            }
        );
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
}
