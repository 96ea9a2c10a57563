using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

public class EdgeTests : Workspace
{
    [Theory]
    [InlineData(32, 32)]
    [InlineData(20, 32)]
    [InlineData(13, 7)]
    [InlineData(3, 2)]
    public void The_encoding_is_its_definition(int width, int height)
    {
        Picture picture = Noise.Gaussian(Gallery.Draw(4, width, height), 0.1, new(1));
        AssertNear(
            Definition(picture),
            Array.ConvertAll(picture.Encode(ColorMapping.ColorEdges), value => (float)value),
            1e-5
        );
    }

    [Theory]
    [InlineData("float32")]
    [InlineData("int16")]
    [InlineData("int8")]
    public void A_compiled_model_finds_names_and_gives_back_a_dim_picture(string weights)
    {
        Qrpnn("draw -o ~in --count 6 --size 24x24");
        TrainedModel model = Train($"~in --encoding edges --weights {weights}");
        Picture stored = Picture.Stored(model.ToRuntimeModel(), 4),
            cue = Damage.InDimLight(stored.Shifted(-2, 1), new(1));

        Assert.All(Probe.Both(model), probe =>
        {
            (float[] pattern, FrameOffset offset) = probe.Encode(cue.Rgb, (24, 24), PixelFormat.Rgb24, search: 2);
            Assert.Equal(new(2, -1), offset);
            Assert.True(probe.Classify(pattern) is { Accepted: true, Index: 4 });
            Assert.Equal(stored.Rgb, probe.CopyPicture(probe.Recall(pattern)));
            Assert.Equal(
                RejectionReason.Blank,
                probe.Classify(probe.Encode([70], (1, 1), PixelFormat.Gray8).Cue).Reason
            );
        });
    }

    [Theory]
    [InlineData(Target.Vector, "Edges")]
    [InlineData(Target.Portable, "ColorEdges")]
    internal void A_learning_memory_names_its_pictures_and_not_unlike_ones(Target target, string encoding)
    {
        var memory = new PictureMemory(
            target,
            $"[QrpnnMemory(InputEncoding.{encoding}, 4, ImageWidth = 24, ImageHeight = 24)]"
        );
        Picture[] pictures = [.. Enumerable.Range(0, 6).Select(index => Gallery.Draw(index, 24, 24))];
        Assert.All(pictures[..2], picture => Assert.Equal(StoreStatus.Stored, memory.Store(picture)));

        Assert.Equal(
            [0, 1, -1, -1, -1, -1],
            pictures.Select(picture => memory.Name(Damage.InDimLight(picture, new(1))))
        );
    }

    [Fact]
    public void Pictures_too_small_for_a_cell_and_bit_weights_are_refused_with_the_remedy()
    {
        Qrpnn("draw -o ~in --count 3 --size 8x8");
        Assert.Contains("larger --size", Refused("train ~in -o ~m.qrpnn --encoding edges --size 8x3"));
        Assert.Contains("int8", Refused("train ~in -o ~m.qrpnn --encoding edges --weights bit"));
    }

    /// <summary>In float64, with angles, and a cell at a time.</summary>
    private static double[] Definition(Picture picture)
    {
        (int width, int height) = (picture.Width, picture.Height);
        int across = Math.Max(1, (width + 2) / 4),
            down = Math.Max(1, (height + 2) / 4);
        double[] Color(int x, int y) =>
            [
                .. picture
                    .Rgb.Skip(3 * ((Math.Clamp(y, 0, height - 1) * width) + Math.Clamp(x, 0, width - 1)))
                    .Take(3)
                    .Select(level => (double)level),
            ];
        double Luma(int x, int y) => Color(x, y).Zip([77, 150, 29], (level, share) => level * share / 256).Sum();
        double[] Features(int x, int y)
        {
            double dx =
                Enumerable.Range(-1, 3).Sum(k => (2 - Math.Abs(k)) * (Luma(x + 1, y + k) - Luma(x - 1, y + k))) / 4;
            double dy =
                Enumerable.Range(-1, 3).Sum(k => (2 - Math.Abs(k)) * (Luma(x + k, y + 1) - Luma(x + k, y - 1))) / 4;
            double Part(int direction)
            {
                double away = Math.Abs(Math.IEEERemainder(Math.Atan2(dy, dx) - (direction * Math.PI / 4), Math.Tau));
                return away < Math.PI / 4 ? double.Hypot(dx, dy) * Math.Sin((Math.PI / 4) - away) * Math.Sqrt(2) : 0;
            }

            return [.. Enumerable.Range(0, 8).Select(Part), .. Color(x, y)];
        }

        static double Tent(int pixel, int cell, int cells, int pixels) =>
            Math.Max(0, 1 - Math.Abs(((pixel + 0.5) * cells / pixels) - cell - 0.5));

        double[][] features = [.. Enumerable.Range(0, width * height).Select(at => Features(at % width, at / width))];
        double[] Pool(int cell)
        {
            double[] weights =
            [
                .. features.Select(
                    (_, at) =>
                        Tent(at % width, cell % across, across, width) * Tent(at / width, cell / across, down, height)
                ),
            ];
            return
            [
                .. Enumerable
                    .Range(0, 11)
                    .Select(part =>
                        features.Zip(weights, (pixel, weight) => weight * pixel[part]).Sum() / weights.Sum()
                    ),
            ];
        }

        double[][] cells = [.. Enumerable.Range(0, across * down).Select(Pool)];
        double gradient = cells.Average(cell => cell[..8].Sum()) + 1,
            gray = cells.Average(cell => cell[8..].Average()) + 32;
        return
        [
            .. cells
                .SelectMany(cell =>
                    (double[])
                        [
                            .. cell[..4].Zip(cell[4..8], (forth, back) => Math.Sqrt((forth + back) / gradient)),
                            .. cell[..8].Select(part => 0.5 * Math.Sqrt(part / gradient)),
                            .. cell[8..].Select(level => 2 * (level - cell[8..].Average()) / gray),
                        ]
                )
                .Chunk(3)
                .SelectMany(z => z.Append(1).Select(part => part / Math.Sqrt(1 + z.Sum(each => each * each)))),
        ];
    }
}
