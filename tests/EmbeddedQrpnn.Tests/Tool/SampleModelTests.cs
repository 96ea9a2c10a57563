using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Tool;

public class SampleModelTests : Workspace
{
    [Theory]
    [InlineData("ImageRecall/pictures.qrpnn", "ImageRecall/pictures", " --encoding auto")]
    [InlineData("GestureRecall/moves.qrpnn", "GestureRecall/moves", " --accel --split")]
    [InlineData("GestureRecall/gestures.qrpnn", "GestureRecall/recordings", " --encoding auto")]
    [InlineData(
        "NanoFramework/icons.qrpnn",
        "ImageRecall/pictures",
        " --encoding auto --take 6 --size 8x8 --weights int8"
    )]
    public void A_samples_model_is_what_its_documented_command_trains(string model, string inputs, string flags)
    {
        Qrpnn("train -o ~m.qrpnn" + flags, Repository.File("samples/" + inputs));
        TrainedModel fresh = Parse(File.ReadAllText(At("m.qrpnn"))),
            committed = Parse(File.ReadAllText(Repository.File("samples/" + model)));

        Assert.Contains(
            $"train samples/{inputs} -o samples/{model}{flags}",
            File.ReadAllText(Repository.File("samples/README.md"))
        );
        Assert.Equal(fresh.Labels, committed.Labels);
        Assert.Equal(fresh.Options, committed.Options);
        AssertNear(
            StoredMemories.Of(fresh.Data).Units.Values.ToArray(),
            StoredMemories.Of(committed.Data).Units.Values.ToArray(),
            1e-4
        );
    }

    [Fact]
    public void The_samples_pictures_are_the_ones_that_the_tool_draws() =>
        Assert.All(Enumerable.Range(0, 16), index =>
            AssertNear(
                [.. Gallery.Draw(index).Rgb.Select(level => (double)level)],
                [
                    .. PictureFile
                        .Read(Repository.File($"samples/ImageRecall/pictures/{Gallery.Name(index)}.png"), false)
                        .Rgb.Select(level => (double)level),
                ],
                16
            )
        );
}
