using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

public class GrayModelTests
{
    private const int Side = 12,
        Count = 4;

    private static readonly Picture[] Colored =
    [
        .. Enumerable.Range(0, Count).Select(index => Gallery.Draw(index, Side, Side)),
    ];
    private static readonly Picture[] Gray =
    [
        .. Colored.Select(picture => Picture.From(Side, Side, picture.Bytes(PixelFormat.Gray8), PixelFormat.Gray8)),
    ];

    [Theory]
    [InlineData(PictureEncoding.Direct)]
    [InlineData(PictureEncoding.Contrast)]
    [InlineData(PictureEncoding.Edges)]
    public void A_model_of_grey_pictures_keeps_and_reads_one_channel(PictureEncoding encoding)
    {
        TrainedModel model = Parse(Train(encoding).Text());

        Assert.Equal(Count * (12 + (Side * Side)), model.Data.Pictures.Length);
        Assert.All(Probe.Both(model), probe =>
        {
            Assert.Equal(Gray[2].Rgb, probe.CopyPicture(2));
            Assert.Equal(
                probe.Encode(Gray[2].Bytes(PixelFormat.Gray8), (Side, Side), PixelFormat.Gray8).Cue,
                probe.Encode(Colored[2].Rgb, (Side, Side), PixelFormat.Rgb24).Cue
            );
        });
    }

    [Fact]
    public void Its_export_reads_one_channel_too_after_any_number_of_saves()
    {
        TrainedModel model = Train(PictureEncoding.Direct);
        string attribute =
            $"[QrpnnMemory(InputEncoding.Direct, {Count}, ImageWidth = {Side}, ImageHeight = {Side}, "
            + $"Sharpness = {model.Options.Sharpness})]";
        PictureMemory first = new(Target.Vector, attribute),
            second = new(Target.Portable, attribute);

        Assert.Equal(LoadStatus.Loaded, first.Load(model.ToDeviceImage()));
        Assert.Equal(LoadStatus.Loaded, second.Load(first.Save()));
        Assert.Equal([0, 1, 2, 3], Colored.Select(second.Name));
    }

    private static TrainedModel Train(PictureEncoding encoding) =>
        PictureTrainer
            .Train(
                Gray.Select((picture, index) => new PictureExample($"{index}", picture.Frame)),
                new() { Encoding = encoding }
            )
            .Model;
}
