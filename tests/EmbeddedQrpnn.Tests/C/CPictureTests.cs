using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The C's frames and pictures against those of C#.</summary>
[Trait("Category", "C")]
public class CPictureTests : Workspace
{
    private const int Width = 12,
        Height = 9,
        Count = 6;

    /// <summary>How far one value of a cue may be from C#'s.</summary>
    private const double InFloats = 2e-5,
        InIntegers = 0.01;

    [Theory]
    [InlineData(ColorMapping.Contrast, WeightType.Int8, true)]
    [InlineData(ColorMapping.GlobalContrast, WeightType.Float32, false)]
    [InlineData(ColorMapping.Contrast, WeightType.Int8, true, Toolchain.HostWithoutFpu)]
    [InlineData(ColorMapping.GlobalContrast, WeightType.Int16, true, Toolchain.HostWithoutFpu)]
    [InlineData(ColorMapping.Edges, WeightType.Int8, false)]
    [InlineData(ColorMapping.ColorEdges, WeightType.Int8, true, Toolchain.HostWithoutFpu)]
    [InlineData(ColorMapping.Direct, WeightType.Int8, true, Toolchain.HostWithoutFpu)]
    [InlineData(ColorMapping.ColorEdges, WeightType.Float32, true)]
    [InlineData(ColorMapping.Direct, WeightType.Int16, false)]
    [InlineData(ColorMapping.Centered, WeightType.Float32, false)]
    [InlineData(ColorMapping.Paper, WeightType.Int16, true)]
    public void Frames_of_every_format_and_size_encode_alike(
        ColorMapping mapping,
        WeightType weights,
        bool transparent,
        string machine = Toolchain.Host
    )
    {
        TrainedModel trained = Model(mapping, weights, transparent);
        QrpnnModel model = trained.ToRuntimeModel();
        var program = new CProgram(trained.Data);
        var random = new Random(1);
        double tolerance = machine == Toolchain.HostWithoutFpu ? InIntegers : InFloats;
        foreach (PixelFormat format in Enum.GetValues<PixelFormat>())
        {
            foreach (int search in new[] { 0, 1, 4 })
            {
                (int width, int height) = random.Pick((Width, Height), (30, 20), (8, 5), (70, 47));
                FrameOrientation orientation = random.Pick(
                    FrameOrientation.Normal,
                    random.Pick(Enum.GetValues<FrameOrientation>())
                );
                Picture picture =
                    orientation >= FrameOrientation.Transpose
                        ? Drawn(random.Next(Count), (height + 3) & ~1, width + 4, random.Next(2) == 0)
                        : Drawn(random.Next(Count), width + 4, height + 2, random.Next(2) == 0);
                byte[] pixels = picture.Bytes(format);
                (int x, int y) = (random.Next(5), random.Next(3));
                float[] cue = new float[model.PatternLength];
                FrameOffset offset = model.Encode(
                    new Frame(pixels, picture.Width, picture.Height, format)
                        .Oriented(orientation)
                        .Crop(x, y, width, height),
                    cue,
                    search
                );
                program.Ask(
                    Question.Frame,
                    [
                        (int)orientation,
                        search,
                        picture.Width,
                        picture.Height,
                        x,
                        y,
                        width,
                        height,
                        (int)format,
                        0,
                        pixels.Length,
                        .. Floats(pixels),
                    ],
                    found =>
                        AssertNear(
                            [offset.X, offset.Y, .. cue],
                            found,
                            tolerance,
                            $"{format} with a search of {search}"
                        )
                );
                CRecognitionTests.AskToClassify(program, model, cue);
            }

            AskForPicture(program, model, random.Next(Count), format);
        }

        program.RunOn(machine, At("."));
    }

    [Theory]
    [InlineData(ColorMapping.Contrast)]
    [InlineData(ColorMapping.GlobalContrast)]
    public void Without_an_FPU_the_search_finds_as_good_an_offset(ColorMapping mapping)
    {
        const int Frames = 400,
            Search = 2;
        const float NearTie = 2e-3f;
        TrainedModel trained = Model(mapping, WeightType.Int8, transparent: false);
        QrpnnModel model = trained.ToRuntimeModel();
        var program = new CProgram(trained.Data);
        var random = new Random(1);
        float Fit(float[] cue) => model.Classify(cue).Similarity;
        for (int frame = 0; frame < Frames; frame++)
        {
            // The dimmest have a few levels of contrast, where integers are coarsest.
            (int dimming, int noise) = (random.Pick(1, 4, 40), random.Pick(1, 8, 100));
            byte[] pixels =
            [
                .. Drawn(frame % Count, Width + 2, Height + 2, withHole: false)
                    .Bytes(PixelFormat.Rgb24)
                    .Select(value => (byte)Math.Min(255, (value + random.Next(noise)) / dimming)),
            ];
            (int x, int y) = (random.Next(3), random.Next(3));
            float[] cue = new float[model.PatternLength];
            model.Encode(
                new Frame(pixels, Width + 2, Height + 2, PixelFormat.Rgb24).Crop(x, y, Width, Height),
                cue,
                Search
            );
            program.Ask(
                Question.Frame,
                [
                    (int)FrameOrientation.Normal,
                    Search,
                    Width + 2,
                    Height + 2,
                    x,
                    y,
                    Width,
                    Height,
                    (int)PixelFormat.Rgb24,
                    0,
                    pixels.Length,
                    .. Floats(pixels),
                ],
                found => Assert.InRange(Fit(found[2..]), Fit(cue) - NearTie, 1)
            );
        }

        program.RunOn(Toolchain.HostWithoutFpu, At("."));
    }

    // A new pixel covers runs longer than the packed sums of RGB565 hold, and white fills those sums most.
    [Theory]
    [InlineData(Toolchain.Host)]
    [InlineData(Toolchain.CortexM0)]
    public void Wide_frames_shrink_alike(string machine)
    {
        const int WideWidth = 70 * Width + 6,
            WideHeight = Height + 2;
        TrainedModel trained = Model(ColorMapping.Direct, WeightType.Float32, transparent: false);
        QrpnnModel model = trained.ToRuntimeModel();
        var program = new CProgram(trained.Data);
        Picture drawn = Drawn(1, WideWidth, WideHeight, withHole: false);
        var picture = Picture.Draw(WideWidth, WideHeight, (x, y) =>
            x < WideWidth / 4 ? -1 : drawn[(y * WideWidth) + x]
        );
        foreach (PixelFormat format in Enum.GetValues<PixelFormat>())
        {
            byte[] pixels = picture.Bytes(format);
            float[] cue = new float[model.PatternLength];
            model.Encode(new Frame(pixels, WideWidth, WideHeight, format), cue, search: 0);
            program.Ask(
                Question.Frame,
                [
                    (int)FrameOrientation.Normal,
                    0,
                    WideWidth,
                    WideHeight,
                    0,
                    0,
                    0,
                    0,
                    (int)format,
                    0,
                    pixels.Length,
                    .. Floats(pixels),
                ],
                found => AssertNear([0, 0, .. cue], found, 2e-5, $"{format}")
            );
        }

        program.RunOn(machine, At("."));
    }

    [Fact]
    public void Colours_decode_and_bad_frames_are_refused()
    {
        TrainedModel trained = Model(ColorMapping.Centered, WeightType.Float32, transparent: false);
        var program = new CProgram(trained.Data);
        var random = new Random(1);
        byte[] rgb =
        [
            .. Enumerable.Range(0, 3 * Width * Height).Select(_ => random.Pick<byte>(0, 1, 19, 127, 128, 254, 255)),
        ];
        float[] pattern = new float[4 * Width * Height];
        ColorEncoding.Encode(rgb, pattern);
        program.Ask(Question.Decode, pattern, found => Assert.Equal(Floats(rgb), found));

        // The orientation, the search, the size, the crop, the format and the stride.
        float[][] frames =
        [
            [1, 65, 2, 2, 0, 0, 0, 0, 0, 0],
            [1, 0, 0, 2, 0, 0, 0, 0, 0, 0],
            [1, 0, 2, 2, 1, 0, 2, 2, 0, 0],
            [1, 0, 2, 2, -1, 0, 2, 2, 0, 0],
            [1, 0, 2, 2, 0, 0, 0, 0, 11, 0],
            [1, 0, 3, 2, 0, 0, 0, 0, 9, 0],
            [0, 0, 2, 2, 0, 0, 0, 0, 0, 0],
            [6, 0, 4, 1, 0, 0, 4, 1, 0, 0],
            [1, 0, 2, 2, 0, 0, 0, 0, 0, 5],
        ];
        Array.ForEach(frames, frame => program.Ask(Question.Frame, [.. frame, 12, .. new float[12]], Assert.Empty));
        program.Ask(Question.Picture, [Count, 0], Assert.Empty);
        program.RunOn(Toolchain.Host, At("."));
    }

    private static float[] Floats(byte[] bytes) => [.. bytes.Select(value => (float)value)];

    private static Picture Drawn(int index, int width, int height, bool withHole)
    {
        Picture whole = Gallery.Draw(index, width, height);
        return Picture.Draw(width, height, (x, y) =>
            whole[(y * width) + x] & (withHole && 3 * x < width ? Pixels.White : -1)
        );
    }

    private static TrainedModel Model(ColorMapping mapping, WeightType weights, bool transparent)
    {
        var encoding = new ImagePatterns(Width, Height, mapping)
        {
            Background = transparent ? 0x2040C0 : null,
            IsGray = mapping == ColorMapping.Edges,
        };
        Picture[] pictures = [.. Enumerable.Range(0, Count).Select(index => Drawn(index, Width, Height, transparent))];
        double[][] patterns = [.. pictures.Select(picture => picture.Encode(encoding))];
        var model = TrainedModel.Train(new(Algebra.Quaternion, patterns, encoding: encoding), weights: weights);
        PixelFormat stored =
            transparent ? PixelFormat.Rgba32
            : encoding.IsGray ? PixelFormat.Gray8
            : PixelFormat.Rgb24;
        byte[] block = Format.PictureBlock.Pack([
            .. pictures.Select(picture => (Width, Height, picture.Bytes(stored))),
        ]);
        return new(model.Data with { Pictures = mapping == ColorMapping.Centered ? [] : block });
    }

    private static void AskForPicture(CProgram program, QrpnnModel model, int index, PixelFormat format)
    {
        byte[] pixels = new byte[Width * Height * Pixels.Size(format)];
        model.CopyPicture(index, pixels, format);
        program.Ask(Question.Picture, [index, (int)format], found => Assert.Equal(Floats(pixels), found));
    }
}
