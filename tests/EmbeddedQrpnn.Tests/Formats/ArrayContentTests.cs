using System.IO.Compression;
using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tests.Formats;

/// <summary>What an array is taken to hold.</summary>
public class ArrayContentTests : Workspace
{
    /// <summary>Two colour images of 5 × 6 pixels.</summary>
    private static readonly double[] Levels = [.. Enumerable.Range(0, 180).Select(at => (double)(at * at * 37 % 256))];

    [Theory]
    [InlineData("one-rgba", "one-rgba", "")]
    [InlineData("grey", "grey", "")]
    [InlineData("binary01", "binary", "")]
    [InlineData("glyphs-5x3", "binary", " --array-of bits")]
    public void An_array_trains_like_its_clean_copy(string name, string clean, string flags)
    {
        byte[] expected = Train("--label-by file", Repository.Fixture($"arrays/{clean}.clean.npy")).Data.Rows;
        string path = Repository.Fixture($"arrays/{name}.npy");

        Assert.Equal(expected, Train("--label-by file" + flags, path).Data.Rows);
        Assert.All(Qrpnn("recall ~m.qrpnn --json", path).Field("status"), status => Assert.Equal("Recalled", status));
    }

    [Theory]
    [InlineData("f4", 255.0, false)]
    [InlineData("f8", 1.0, false)]
    [InlineData("u1", 1.0, true)]
    public void Images_may_be_floats_on_either_scale_or_have_their_channels_first(
        string type,
        double divisor,
        bool planes
    )
    {
        WriteNpy("bytes.npy", "u1", [2, 5, 6, 3], Levels);
        IEnumerable<double> values = planes
            ? Levels.Select((_, at) => Levels[(at / 90 * 90) + (at % 30 * 3) + (at % 90 / 30)])
            : Levels;
        WriteNpy("other.npy", type, planes ? [2, 3, 5, 6] : [2, 5, 6, 3], values.Select(value => value / divisor));

        Assert.Equal(Train("~bytes.npy").Data.Rows, Train("~other.npy").Data.Rows);
    }

    [Theory]
    [InlineData("u1", new[] { 4, 5, 3 }, 2, "--array-of bits.*--array-of pixels")]
    [InlineData("u1", new[] { 6, 10 }, 256, "--array-of grey.*--array-of signs")]
    [InlineData("u1", new[] { 3, 5, 6 }, 256, "--array-of grey.*--array-of planes")]
    [InlineData("f4", new[] { 5, 6, 4 }, 256, "--array-of pixels.*--array-of quaternions")]
    public void An_ambiguous_shape_names_the_flag_for_each_reading(string type, int[] shape, int levels, string flags)
    {
        int count = shape.Aggregate((a, b) => a * b);
        WriteNpy("a.npy", type, shape, Levels[1..count].Append(255).Select(value => value % levels));

        Assert.Matches("a.npy: .*ambiguous.*" + flags, Refused("train ~a.npy -o ~m.qrpnn"));
    }

    [Theory]
    [InlineData(170)]
    [InlineData(0.5)]
    [InlineData(-255)]
    public void A_float_image_on_no_known_scale_is_refused(double divisor)
    {
        WriteNpy("a.npy", "f4", [2, 5, 6, 3], Levels.Select(value => value / divisor));
        Assert.Contains("Scale it", Refused("train ~a.npy -o ~m.qrpnn"));
    }

    [Fact]
    public void A_signed_cue_of_zeros_and_ones_stays_a_partial_cue_and_says_so()
    {
        string bits = Repository.Fixture("arrays/binary01.npy");
        Train("--label-by file", bits);
        ToolRun partial = Qrpnn("recall ~m.qrpnn --json", bits);

        Assert.Contains("--array-of bits", partial.Messages);
        Assert.DoesNotContain("15", partial.Field("known"));
        Assert.Equal(["15", "15", "15", "15"], Qrpnn("recall ~m.qrpnn --json --array-of bits", bits).Field("known"));
    }

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public void An_archive_gives_its_arrays_under_their_names(CompressionLevel level)
    {
        WriteNpy("both.npy", "u1", [2, 5, 6, 3], Levels);
        WriteNpy("named/cat.npy", "u1", [5, 6, 3], Levels[..90]);
        WriteNpy("named/dog.npy", "u1", [5, 6, 3], Levels[90..]);
        WriteNpy("mixed/x.npy", "u1", [2, 5, 6, 3], Levels);
        WriteNpy("mixed/y.npy", "u1", [2], [0, 1]);
        Array.ForEach(["named", "mixed"], name =>
            ZipFile.CreateFromDirectory(At(name), At(name + ".npz"), level, false)
        );
        byte[] expected = Train("~both.npy").Data.Rows;

        Assert.Equal(["cat", "dog"], Train("~named.npz").Labels.Order());
        Assert.Equal(expected, Train("~named.npz --keys cat,dog").Data.Rows);
        Assert.Equal(expected, Train("~mixed.npz --keys x").Data.Rows);
        Assert.Contains("--keys", Refused("train ~mixed.npz -o ~m.qrpnn"));
        Assert.Contains("no array 'z'", Refused("train ~mixed.npz -o ~m.qrpnn --keys z"));

        var random = new Random(1);
        byte[] archive = File.ReadAllBytes(At("named.npz"));
        for (int trial = 0; trial < 500; trial++)
        {
            File.WriteAllBytes(At("a.npz"), Mutate(archive, random));
            Exception? error = Record.Exception(() => SampleReader.Read([At("a.npz")], new(), Silent));
            Assert.True(error is null or UserError, error?.ToString());
        }
    }
}
