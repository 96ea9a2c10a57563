namespace EmbeddedQrpnn.Tests.Tool;

/// <summary>'qrpnn generate' for a learning memory.</summary>
public class GeneratedMemoryTests : Workspace
{
    [Theory]
    [InlineData("--encoding motion", "InputEncoding.Motion, 5")]
    [InlineData("--encoding contrast --size 6x4", "InputEncoding.Contrast, 5, ImageWidth = 6, ImageHeight = 4")]
    [InlineData("--neurons 9 --algebra bipolar --sharpness 7", "9, 5, Algebra = Algebra.Bipolar, Sharpness = 7")]
    [InlineData("~m.qrpnn", "13, 5, Sharpness = 12.5")]
    public void It_writes_what_the_attribute_generates(string flags, string arguments)
    {
        File.WriteAllText(At("m.qrpnn"), RandomModel().Text());
        Qrpnn("generate -o ~Taught.cs --capacity 5 --profile portable " + flags);
        Compiled generated = Compiler.Run(
            Target.Portable,
            $"using EmbeddedQrpnn; [QrpnnMemory({arguments})] partial class Taught {{ }}"
        );

        Assert.Equal(Assert.Single(generated.Sources), File.ReadAllText(At("Taught.cs")));
    }

    [Theory]
    [InlineData("", "Give a model, or --capacity")]
    [InlineData(" --capacity 5", "--encoding or --neurons")]
    [InlineData(" --capacity 5 --neurons 9", "--sharpness")]
    [InlineData(" --capacity 5 --encoding direct", "--size")]
    [InlineData(" --capacity 5 --neurons 9 ~m.qrpnn", "Leave one of them out")]
    public void A_shape_that_is_not_whole_is_refused(string flags, string cause)
    {
        File.WriteAllText(At("m.qrpnn"), RandomModel().Text());
        Assert.Contains(cause, Refused("generate -o ~Taught.cs" + flags));
    }
}
