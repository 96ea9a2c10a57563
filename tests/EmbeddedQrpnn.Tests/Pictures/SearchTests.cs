using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>The search that shares work, against one that encodes and measures every offset.</summary>
[Trait("Category", "Kernels")]
public class SearchTests : Workspace
{
    [SlowTheory]
    [InlineData(16, 16, 16, PictureEncoding.Contrast, WeightType.Int8, 1)]
    [InlineData(32, 32, 40, PictureEncoding.Contrast, WeightType.Float32, 2)]
    [InlineData(28, 20, 6, PictureEncoding.GlobalContrast, WeightType.Int16, 3)]
    [InlineData(24, 12, 20, PictureEncoding.Direct, WeightType.Int8, 2)]
    public void Both_profiles_find_every_offset_of_a_stored_picture(
        int width,
        int height,
        int count,
        PictureEncoding encoding,
        WeightType weights,
        int search
    )
    {
        Picture[] pictures = [.. Enumerable.Range(0, count).Select(index => Gallery.Draw(index, width, height))];
        PictureOptions options = new() { Encoding = encoding, Weights = weights };
        TrainedModel model = PictureTrainer
            .Train(pictures.Select((picture, index) => new PictureExample($"{index}", picture.Frame)), options)
            .Model;
        Probe[] probes = Probe.Both(model);
        for (int place = 0, side = (2 * search) + 1; place < side * side; place++)
        {
            FrameOffset offset = new((place % side) - search, (place / side) - search);
            Picture stored = pictures[place % count],
                behind = pictures[(place + 1) % count].Resized(width + 8, height + 8);
            Picture scene = Picture.Draw(behind.Width, behind.Height, (x, y) =>
                (uint)(x - 4 - offset.X) < width && (uint)(y - 4 - offset.Y) < height
                    ? stored[((y - 4 - offset.Y) * width) + x - 4 - offset.X]
                    : behind[(y * behind.Width) + x]
            );
            Assert.All(probes, probe =>
            {
                (float[] cue, FrameOffset found) = probe.Encode(
                    scene.Rgb,
                    (scene.Width, scene.Height),
                    PixelFormat.Rgb24,
                    search,
                    0,
                    (4, 4, width, height)
                );
                Assert.Equal(offset, found);
                AssertNear(stored.Encode((ImagePatterns)model.Data.Encoding), cue, 1e-6);
            });
        }

        Assert.All(probes, probe =>
            Assert.Equal(default, probe.Encode([90], (1, 1), PixelFormat.Gray8, search).Offset)
        );
    }

    [Fact]
    public void A_large_model_borrows_nothing_for_a_frame_without_a_search()
    {
        Picture picture = Gallery.Draw(0, 64, 64);
        QrpnnModel model = PictureTrainer.Train([new("one", picture.Frame)]).Model.ToRuntimeModel();
        float[] cue = new float[model.PatternLength];
        Assert.SkipUnless(Numerics.Wide.IsSupported, "Scalar code needs a canvas of its own.");

        // The pool keeps an array for each thread, so a new thread's first call would have to allocate one.
        model.Encode(picture.Frame, cue);
        long allocated = -1;
        var thread = new Thread(() => allocated = BytesAllocatedBy(() => model.Encode(picture.Frame, cue)));
        thread.Start();
        thread.Join();
        Assert.Equal(0, allocated);
    }
}
