using System.IO.Compression;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tests.Formats;

public class IdxTests : Workspace
{
    private static readonly byte[] Pictures = [0, 0, 8, 3, 0, 0, 0, 3, 0, 0, 0, 1, 0, 0, 0, 2, 10, 20, 30, 40, 50, 60];
    private static readonly byte[] Labels = [0, 0, 8, 1, 0, 0, 0, 3, 7, 7, 2];

    [Theory]
    [InlineData("a-images-idx3-ubyte", "a-labels-idx1-ubyte")]
    [InlineData("a-images-idx3-ubyte.gz", "a-labels-idx1-ubyte.gz")]
    [InlineData("a-images.idx3-ubyte", "a-labels.idx1-ubyte.gz")]
    public void Pictures_are_read_with_their_labels(string pictures, string labels)
    {
        Write("in/" + pictures, Pictures);
        Write("in/" + labels, Labels);
        foreach (
            string[] paths in new string[][]
            {
                [At("in/" + pictures)],
                [At("in/" + pictures), At("in/" + labels)],
                [At("in")],
            }
        )
        {
            List<Sample> samples = SampleReader.Read(paths, new() { Take = 1 }, Silent);
            Assert.Equal([("7", 0L), ("2", 2L)], samples.Select(sample => (sample.Label, sample.Position!.Value)));
            Assert.Equal((2, 1), (samples[1].Picture!.Width, samples[1].Picture!.Height));
            Assert.Equal([50, 50, 50, 60, 60, 60], samples[1].Picture!.Rgb);
        }
    }

    [Fact]
    public void A_bad_pair_of_files_is_explained()
    {
        string Problem(byte[] pictures, byte[]? labels)
        {
            Write("x-images-idx3-ubyte", pictures);
            File.Delete(At("x-labels-idx1-ubyte"));
            Array.ForEach(labels is null ? [] : new[] { labels }, bytes => Write("x-labels-idx1-ubyte", bytes));
            return Refused("train ~x-images-idx3-ubyte -o ~m.qrpnn");
        }

        Assert.Contains("Put x-labels-idx1-ubyte beside it", Problem(Pictures, null));
        Assert.Contains("cut short", Problem(Pictures[..^1], Labels));
        Assert.Contains("has 2 labels", Problem(Pictures, [.. Labels[..7], 2, 7, 7]));
        Assert.Contains("not an idx file", Problem([0, 0, 13, .. Pictures[3..]], Labels));
        Assert.Contains("1,048,576", Problem([.. Pictures[..8], 127, .. Pictures[9..]], Labels));
    }

    private void Write(string path, byte[] bytes)
    {
        using FileStream file = File.Create(At(path));
        using Stream stream = path.EndsWith(".gz", StringComparison.Ordinal)
            ? new GZipStream(file, CompressionMode.Compress)
            : file;
        stream.Write(bytes);
    }
}
