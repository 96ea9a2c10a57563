using System.Globalization;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>The figures in docs/accuracy.md for classes of photographs. These are skipped without the public data.</summary>
public class PublicClassTests(ITestOutputHelper output) : Workspace
{
    [Theory]
    [InlineData("meters", 92, 86, 5, 5)]
    [InlineData("hands", 81, 75, 12, 2)]
    [InlineData("fashion", 80, 73, 13.5, 2)]
    public void Edges_name_photographs_and_say_when_unsure(
        string set,
        double right,
        double acceptedRight,
        double acceptedWrong,
        double strangers
    )
    {
        double[] outcomes = Measure(set, "--no-pictures");

        Assert.InRange(outcomes[0], right, 100);
        Assert.InRange(outcomes[1], acceptedRight, 100);
        Assert.InRange(outcomes[2], 0, acceptedWrong);
        Assert.InRange(outcomes[3], 0, strangers);
        Assert.InRange(new FileInfo(At("m.qrpnn")).Length, 0, 200 * 2200);
    }

    [SlowTheory]
    [InlineData("meters", 89)]
    [InlineData("hands", 79.5)]
    [InlineData("fashion", 78.5)]
    public void Three_memories_of_each_label_are_nearly_as_often_right(string set, double right) =>
        Assert.InRange(Measure(set, "--per-label 3")[0], right, 100);

    private double[] Measure(string set, string flags)
    {
        string Split(string name) =>
            Repository.Data(set == "fashion" ? $"{set}/{name}-images-idx3-ubyte.gz" : $"{set}/{name}.npz");

        File.WriteAllBytes(At("strangers.bin"), File.ReadAllBytes(Repository.Cifar)[..(300 * 3073)]);
        Train($"--encoding edges --weights int8 --take 20 {flags}", Split("train"));
        string report = Qrpnn("evaluate ~m.qrpnn", Split("test"), "-o", "~out", "--negatives", "~strangers.bin").Output;
        double[] outcomes =
        [
            .. Regex
                .Matches(report, @"([\d.]+) +\d+ of \d+")
                .Select(row => double.Parse(row.Groups[1].Value, CultureInfo.InvariantCulture)),
        ];
        output.WriteLine(string.Join(", ", outcomes));
        return outcomes;
    }
}
