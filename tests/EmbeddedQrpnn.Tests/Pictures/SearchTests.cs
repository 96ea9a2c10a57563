using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>The search that shares work, against one that encodes and measures every offset.</summary>
[Trait("Category", "Kernels")]
public class SearchTests(ITestOutputHelper output) : Workspace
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

    [Theory]
    [InlineData("cifar10/first-2000.bin", "--encoding contrast --take 200")]
    [InlineData("cifar10/first-2000.bin", "--encoding direct --take 200 --weights int8")]
    [InlineData("silk", "--encoding auto --take 300")]
    [InlineData("fashion/train-images-idx3-ubyte.gz", "--encoding auto --take 50 --weights int8")]
    public void Damaged_pictures_are_named_as_often_as_after_a_full_search(string data, string flags)
    {
        const int Trials = 1200,
            Search = 2;
        QrpnnModel model = Train(flags, Repository.Data(data)).ToRuntimeModel();
        float[] cue = new float[model.PatternLength],
            workspace = new float[model.EncodeWorkspaceLength(Search)];
        (int shared, int full, int sameOffset) = (0, 0, 0);
        for (int trial = 0; trial < Trials; trial++)
        {
            Random random = Noise.Seeded(5, trial);
            int memory = random.Next(model.Memories);
            Picture moved = Picture.Stored(model, memory).Over(null).Shifted(random.Next(-1, 2), random.Next(-1, 2));
            Picture damaged = Damage.All[trial % Damage.All.Length].Apply(moved, random);
            int IsRight() =>
                model.Classify(cue) is { Accepted: true } found && found.Label == model.LabelOf(memory) ? 1 : 0;

            FrameOffset offset = model.Encode(damaged.Frame, cue, Search, workspace);
            shared += IsRight();

            // The canvas is still in the workspace.
            FullSearch.Find(model.Shape, model.Weights, cue, workspace, Search, out int x, out int y);
            FrameLayout.EncodeAt(model.Shape, cue, workspace, Search, x, y);
            full += IsRight();
            sameOffset += offset == new FrameOffset(x, y) ? 1 : 0;
        }

        output.WriteLine($"{shared} and {full} of {Trials} accepted and right; {sameOffset} at the same offset");
        Assert.InRange(shared, full - (0.003 * Trials), Trials);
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
