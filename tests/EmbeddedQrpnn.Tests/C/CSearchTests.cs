using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The C's whole job in integers, from a damaged frame to its label, against that of C#.</summary>
[Trait("Category", "C")]
public class CSearchTests(ITestOutputHelper output) : Workspace
{
    /// <summary>What a cue that is encoded in integers may lack of an overlap of 1 with the exact one.</summary>
    private const double CoarseLoss = 1e-4;

    /// <summary>The share of frames by which the C's answers may be less often right.</summary>
    private const double AccuracyLoss = 0.005;

    [SlowTheory]
    [InlineData("contrast", false, Toolchain.Host, 200, 4)]
    [InlineData("contrast", true, Toolchain.HostWithoutFpu, 400, 2)]
    [InlineData("global-contrast", true, Toolchain.Host, 1000, 4)]
    [InlineData("direct", false, Toolchain.HostWithoutFpu, 200, 3)]
    [InlineData("edges", false, Toolchain.HostWithoutFpu, 100, 1)]
    [InlineData("edges", true, Toolchain.HostWithoutFpu, 100, 1)]
    public void Drawn_pictures_are_named_as_often(
        string encoding,
        bool gray,
        string machine,
        int frames,
        int widestSearch
    )
    {
        Picture[] pictures =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(index => Gallery.Draw(index, 18, 15))
                .Select(drawn => gray ? Gray(drawn) : drawn),
        ];
        Compare(
            pictures,
            $"--encoding {encoding} --weights int8",
            machine,
            frames,
            [1, Math.Min(2, widestSearch), widestSearch]
        );
    }

    [Theory]
    [InlineData("--encoding auto --size 16x16 --weights int8", Toolchain.Host)]
    [InlineData("--encoding auto --size 16x16 --weights int16", Toolchain.HostWithoutFpu)]
    public void Photographs_are_named_as_often(string flags, string machine) =>
        Compare(PublicPictures(), flags, machine, frames: 1000, [1, 2]);

    [Theory]
    [InlineData("int8", Toolchain.Host)]
    [InlineData("int8", Toolchain.CortexM0)]
    [InlineData("int8", Toolchain.CortexM4F)]
    [InlineData("int16", Toolchain.HostWithoutFpu)]
    public void Grey_classes_keep_half_of_each_row_and_answer_alike(string weights, string machine)
    {
        const int Side = 15;
        var random = new Random(1);
        Picture Example(int label) => Damage.Camera.Apply(Gallery.Draw(label, Side, Side), random);
        foreach (int index in Enumerable.Range(0, 12))
        {
            WritePng($"in/{index % 3}/{index}.png", Gray(Example(index % 3)));
        }

        TrainedModel trained = Train($"~in --encoding global-contrast --weights {weights}");
        QrpnnModel model = trained.ToRuntimeModel();
        var program = new CProgram(trained.Data);
        program.Ask(Question.SelfTest, [], passed => Assert.Equal([1], passed));
        foreach (int index in Enumerable.Range(0, 12))
        {
            // A cue need not be grey.
            float[] cue = new float[model.PatternLength];
            model.CopyMemory(index, cue);
            CRecognitionTests.AskToClassify(
                program,
                model,
                [.. cue.Select(value => value + (0.4f * random.NextSingle()) - 0.2f)]
            );
        }

        program.RunOn(machine, At("."));
        Assert.NotEmpty(trained.Data.Scores);
        Assert.Contains($"rows[][{(2 * Side * Side) + 2}]", File.ReadAllText(At("probe.c")));
    }

    private static Picture Gray(Picture picture) =>
        Picture.Draw(picture.Width, picture.Height, (x, y) =>
            (0xFF << 24) | (0x010101 * ((picture[(y * picture.Width) + x] >> 8) & 0xFF))
        );

    private static Picture[] PublicPictures()
    {
        const int Side = 32,
            Plane = Side * Side;
        return
        [
            .. File.ReadAllBytes(Repository.Cifar)
                .Chunk(1 + (3 * Plane))
                .Take(50)
                .Select(bytes => Picture.Draw(Side, Side, (x, y) =>
                    {
                        int red = 1 + (y * Side) + x;
                        return (0xFF << 24) | (bytes[red] << 16) | (bytes[red + Plane] << 8) | bytes[red + (2 * Plane)];
                    })),
        ];
    }

    private void Compare(Picture[] pictures, string flags, string machine, int frames, int[] searches)
    {
        foreach ((int index, Picture picture) in pictures.Index())
        {
            WritePng($"in/{index:D2}.png", picture);
        }

        TrainedModel trained = Train($"~in {flags}");
        QrpnnModel model = trained.ToRuntimeModel();
        var program = new CProgram(trained.Data);
        var random = new Random(1);
        (int right, int rightInC, int sameOffsets) = (0, 0, 0);
        int Right(float[] cue, int memory) =>
            model.Classify(cue) is { Accepted: true } named && named.Index == memory ? 1 : 0;
        foreach (int index in Enumerable.Range(0, frames))
        {
            (int memory, int search) = (index % pictures.Length, random.Pick(searches));
            Picture seen = random.Pick([Damage.Camera, random.Pick(Damage.All)]).Apply(pictures[memory], random);
            float[] cue = new float[model.PatternLength];
            byte[] pixels = seen.Bytes(PixelFormat.Rgb24);
            FrameOffset offset = model.Encode(
                new Frame(pixels, seen.Width, seen.Height, PixelFormat.Rgb24),
                cue,
                search
            );
            right += Right(cue, memory);
            program.Encode(pixels, seen.Width, seen.Height, search, (offsetInC, cueInC) =>
            {
                rightInC += Right(cueInC, memory);
                if (offsetInC == offset)
                {
                    sameOffsets++;
                    Assert.InRange(
                        cue.Zip(cueInC, (a, b) => (double)(a - b) * (a - b)).Sum() / 2 / model.Neurons,
                        0,
                        CoarseLoss
                    );
                }
            });
        }

        program.RunOn(machine, At("."));
        output.WriteLine($"Of {frames}: C# {right}, C {rightInC}; the same offset in {sameOffsets}.");
        Assert.InRange(rightInC, right - (AccuracyLoss * frames), frames);
        Assert.InRange(sameOffsets, 0.9 * frames, frames);
    }
}
