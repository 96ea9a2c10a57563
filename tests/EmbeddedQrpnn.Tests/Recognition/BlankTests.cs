using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tests.C;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tests.Recognition;

/// <summary>A frame that shows nothing is not accepted, however much of a memory is background.</summary>
public class BlankTests : Workspace
{
    private const int Side = 17;

    [Theory]
    [InlineData("--encoding direct")]
    [InlineData("--encoding direct --weights int8")]
    [InlineData("--encoding contrast")]
    [InlineData("--weights int16")]
    public void A_blank_frame_is_rejected_and_a_small_mark_is_not(string flags)
    {
        Array.ForEach([0, 1, 2], index => WritePng($"in/{index}.png", Marked(index)));
        TrainedModel model = Train("~in " + flags);
        QrpnnModel loaded = model.ToRuntimeModel();
        Picture[] blanks = [Flat(0xC0C0C0), Flat(0xB8B8B8), Flat(0), Noise.Gaussian(Flat(0xC0C0C0), 0.01, new(1))];
        (float[] Cue, bool Shows)[] cues =
        [
            .. blanks.Select(blank => (Encode(loaded, blank), false)),
            (Encode(loaded, Marked(1)), true),
        ];

        Assert.All(cues[..3], cue => Assert.False(loaded.Classify(cue.Cue, minSimilarity: -1).Accepted));
        Assert.All(Probe.Both(model), probe =>
            Assert.All(cues, cue => Assert.Equal(cue.Shows, probe.Classify(cue.Cue).Accepted))
        );
        var program = new CProgram(model.Data);
        Array.ForEach(cues, cue => CRecognitionTests.AskToClassify(program, loaded, cue.Cue));
        program.RunOn(Toolchain.Host, At("."));
    }

    [Fact]
    public void A_flat_colour_that_is_stored_is_accepted()
    {
        Picture[] swatches = [Flat(0xC02020), Flat(0x2020C0)];
        QrpnnModel model = PictureTrainer
            .Train(
                swatches.Select(swatch => new PictureExample($"{swatch[0]}", swatch.Frame)),
                new() { Encoding = PictureEncoding.Direct }
            )
            .Model.ToRuntimeModel();

        Assert.True(
            model.Classify(Encode(model, Noise.Gaussian(swatches[1], 0.01, new(1)))) is { Accepted: true, Index: 1 }
        );
    }

    [Theory]
    [InlineData(InputEncoding.Direct)]
    [InlineData(InputEncoding.Edges)]
    [InlineData(InputEncoding.ColorEdges)]
    public void A_memory_of_one_photograph_accepts_few_others(InputEncoding encoding)
    {
        Picture[] photographs =
        [
            .. CifarFile.Read(Repository.Cifar, new() { Take = 301 }).Select(record => record.Picture),
        ];
        Assert.All([Target.Vector, Target.Portable], target =>
        {
            var memory = new PictureMemory(
                target,
                $"[QrpnnMemory(InputEncoding.{encoding}, 2, ImageWidth = 32, ImageHeight = 32)]"
            );
            Assert.Equal(StoreStatus.Stored, memory.Store(photographs[0]));
            int accepted = photographs.Skip(1).Count(other => memory.Name(other) == 0);

            TestContext.Current.TestOutputHelper?.WriteLine($"{accepted} of 300 accepted");
            Assert.InRange(accepted, 0, 30);
            Assert.Equal(0, memory.Name(Noise.Gaussian(photographs[0], 0.03, new(1))));
        });
    }

    private static Picture Flat(int color) => Picture.Draw(Side, Side, (_, _) => Pixels.Opaque | color);

    private static Picture Marked(int index) =>
        Picture.Draw(Side, Side, (x, y) =>
            Pixels.Opaque | (x == 3 + (5 * index) && y < 8 + index ? 0x303030 : 0xC0C0C0)
        );

    private static float[] Encode(QrpnnModel model, Picture picture)
    {
        float[] cue = new float[model.PatternLength];
        model.Encode(picture.Frame, cue);
        return cue;
    }
}
