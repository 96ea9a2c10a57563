using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tests.Formats;

/// <summary>Files with a valid checksum over a header that cannot be right.</summary>
public class ModelHeaderTests
{
    private static readonly TrainedModel Model = TrainedModel.Train(
        RandomPatterns(Algebra.Quaternion, 6, 3),
        new() { Sharpness = 9 }
    );

    [Theory]
    [InlineData("qrpnn model .*", "qrpnn model 3", "Update the EmbeddedQrpnn packages")]
    [InlineData("sharpness: .*", "sharpness: -1", "the sharpness is out of range")]
    [InlineData("encoding: .*", "encoding: image 2 2 centered", "does not fit the neurons")]
    [InlineData("encoding: .*", "encoding: image 2 3 contrast", "what its format version cannot hold")]
    [InlineData("closest: .*", "closest: 3 1 0.1", "line 14")]
    [InlineData("closest: .*", "closest: 0 3 0.1", "line 14")]
    [InlineData("closest: .*", "closest: -1 -1 0.1", "line 14")]
    [InlineData(@"self-test: \d", "self-test: 3", "line 16")]
    [InlineData(@"self-test: (\d \d+) \d", "self-test: $1 3", "line 16")]
    [InlineData("block: gains", "block: radii", "expected the block 'gains'")]
    public void Is_refused(string pattern, string replacement, string message)
    {
        string[] lines =
        [
            .. Model
                .Text()
                .Split('\n')
                .SkipLast(2)
                .Select(line => System.Text.RegularExpressions.Regex.Replace(line, "^" + pattern, replacement)),
        ];
        var checksum = new LineChecksum();
        Array.ForEach(lines, checksum.Add);

        Assert.Contains(
            message,
            Assert
                .Throws<ModelFormatException>(() => Parse(string.Join('\n', [.. lines, $"checksum: {checksum}"])))
                .Message
        );
    }

    [Fact]
    public void Text_after_the_checksum_is_refused() =>
        Assert.Contains(
            "text follows the checksum",
            Assert.Throws<ModelFormatException>(() => Parse(Model.Text() + "more\n")).Message
        );
}
