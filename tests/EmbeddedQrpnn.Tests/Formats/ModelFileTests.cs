using System.Text;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tests.Learning;

namespace EmbeddedQrpnn.Tests.Formats;

public class ModelFileTests
{
    private static readonly string Text = RandomModel().Text();

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", " \n\n")]
    [InlineData("utf-16BE", "\r\n")]
    public void A_byte_order_mark_and_other_line_ends_change_nothing(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        string text = RandomModel(300, 20).Text();
        Assert.Equal(
            text,
            TrainedModel
                .Load(
                    new MemoryStream([
                        .. encoding.Preamble,
                        .. encoding.GetBytes(text.TrimEnd().ReplaceLineEndings(lineEnd)),
                    ])
                )
                .Text()
        );
    }

    [Fact]
    public void No_mutation_crashes_the_reader_or_is_taken_for_another_model()
    {
        byte[] original = Encoding.ASCII.GetBytes(Text);
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            try
            {
                Assert.Equal(Text, TrainedModel.Load(new MemoryStream(Mutate(original, random))).Text());
            }
            catch (ModelFormatException error) when (error.Message.StartsWith("line ", StringComparison.Ordinal))
            {
                refused++;
            }
        }

        Assert.InRange(refused, 19_000, 20_000);
    }

    [Theory]
    [InlineData(1_048_577, 5, "over the limit of 1,048,576")]
    [InlineData(13, 8193, "over the limit of 8,192")]
    [InlineData(99_999_999_999, 5, "over the limit")]
    [InlineData(1_048_576, 8192, "1 GiB")]
    [InlineData(1_048_576, 50, "too short")]
    public void An_outsized_header_is_refused_before_allocating(long neurons, int memories, string cause)
    {
        string text = Text.Replace("neurons: 13", $"neurons: {neurons}", StringComparison.Ordinal)
            .Replace("memories: 5", $"memories: {memories}", StringComparison.Ordinal);
        Assert.InRange(
            BytesAllocatedBy(() =>
                Assert.Contains(cause, Assert.Throws<ModelFormatException>(() => Parse(text)).Message)
            ),
            0,
            1 << 20
        );
    }

    [Fact]
    public void A_valid_checksum_does_not_excuse_unusable_weights()
    {
        ModelData data = RandomModel().Data;
        Assert.All(
            [data with { Radii = [.. data.Radii[1..], float.NaN] }, data with { Rows = new byte[data.Rows.Length] }],
            bad =>
                Assert.Contains(
                    "not finite",
                    Assert.Throws<ModelFormatException>(() => Parse(new TrainedModel(bad).Text())).Message
                )
        );
    }

    [Fact]
    public void A_valid_checksum_does_not_excuse_parts_that_do_not_fit_each_other()
    {
        ModelData data = RandomModel().Data;
        ModelData bipolar = TrainedModel.Train(RandomPatterns(Algebra.Bipolar, 40, 3), weights: WeightType.Int16).Data;
        static float[] Times(float[] values, float factor) => [.. values.Select(value => factor * value)];
        static float[] With(float[] values, int at, float value) => [.. values[..at], value, .. values[(at + 1)..]];
        byte[] fullScale =
        [
            .. bipolar
                .Rows.Chunk(2)
                .SelectMany(word => BitConverter.GetBytes((short)(BitConverter.ToInt16(word) * short.MaxValue))),
        ];
        byte[] longer =
        [
            .. data.Rows.Chunk(4).SelectMany(word => BitConverter.GetBytes(1.01f * BitConverter.ToSingle(word))),
        ];
        ModelData[] inconsistent =
        [
            data with
            {
                Radii = With(data.Radii, 2, -data.Radii[2]),
            },
            data with
            {
                Radii = [.. data.Radii.Select(_ => 1.39f)],
                Closest = new(0, 1, -1),
            },
            data with
            {
                Radii = With(data.Radii, 2, 1.5f),
            },
            data with
            {
                Closest = data.Closest with { Overlap = 0.999 },
            },
            data with
            {
                Gains = With(data.Gains, 2, -data.Gains[2]),
            },
            data with
            {
                Gains = Times(data.Gains, 0.25f),
            },
            data with
            {
                Gram = With(data.Gram, 0, 0.999f),
            },
            data with
            {
                Gram = With(data.Gram, 1, -0.001f),
            },
            data with
            {
                OutputRows = Times(data.OutputRows, -1),
            },
            data with
            {
                Excitation = Excitation.Identity,
            },
            data with
            {
                Rule = Rule.Correlation,
            },
            data with
            {
                Rule = Rule.Correlation,
                Output = Kernels.OutputLayer.Memories,
                OutputRows = [],
            },
            data with
            {
                Output = Kernels.OutputLayer.Memories,
                OutputRows = [],
                Gram = [],
            },
            data with
            {
                Rows = longer,
            },
            bipolar with
            {
                Rows = fullScale,
                Scales = Times(bipolar.Scales, 1f / short.MaxValue),
            },
            bipolar with
            {
                Scales = Times(bipolar.Scales, 1.01f),
            },
            bipolar with
            {
                Scales = Times(bipolar.Scales, -1),
            },
        ];

        Assert.All(inconsistent, bad =>
            Assert.Contains(
                "damaged",
                Assert.Throws<ModelFormatException>(() => Parse(new TrainedModel(bad).Text())).Message
            )
        );
    }

    [Theory]
    [InlineData("optional-block: notes 3", null)]
    [InlineData("block: notes 3", "Update the EmbeddedQrpnn packages")]
    [InlineData("block: scores 3", "size that it cannot have")]
    [InlineData("block: pictures 3", "do not fit its memories")]
    public void Format_2_takes_new_blocks_without_a_new_version(string header, string? error)
    {
        string[] lines =
        [
            .. (new TrainedModel(RandomModel().Data with { Acceptance = [0.5f] }).Text().TrimEnd().Split('\n')[..^1]),
            header,
            "AAAA",
        ];
        var checksum = new LineChecksum();
        Array.ForEach(lines, checksum.Add);
        string text = string.Join('\n', [.. lines, $"checksum: {checksum}"]);

        Assert.Equal("qrpnn model 2", lines[0]);
        Assert.Contains(
            error ?? "0.5",
            Record.Exception(() => Parse(text))?.Message ?? $"{Parse(text).ToRuntimeModel().Threshold}"
        );
    }

    [Fact]
    public void The_checksum_is_CRC_64_XZ()
    {
        var checksum = new LineChecksum();
        checksum.Add("123456789");
        Assert.Equal("344263ad10a90458", checksum.ToString());
    }

    /// <summary>These files were written by the first release. They must never be regenerated.</summary>
    [Theory]
    [InlineData("v1-orientation.qrpnn", 12, "twist")]
    [InlineData("v1-image-int16.qrpnn", 6, "heart-2")]
    [InlineData("v1-kernel-int8.qrpnn", 3, "glyphs[2]")]
    public void A_version_1_model_opens_whole(string name, int memories, string lastLabel)
    {
        var model = QrpnnModel.Load(Repository.Fixture(name));
        TrainedModel whole = Parse(File.ReadAllText(Repository.Fixture(name)));

        Assert.Equal((memories, lastLabel, true), (model.Memories, model.Label(memories - 1), model.SelfTest()));
        Assert.Equal(File.ReadAllText(Repository.Fixture(name)), whole.Text());
        Assert.All([Target.Vector, Target.Portable], target =>
            Assert.Equal(true, Compiler.Types(target, whole)[0].Call("SelfTest"))
        );
    }

    [Fact]
    public void A_version_1_device_image_opens_whole() => Assert.All([Target.Vector, Target.Portable], target =>
        {
            var model = QrpnnModel.Load(Repository.Fixture("v1-image-int16.qrpnn"));
            var memory = new Learner(target, 64, 8, Algebra.Quaternion, Excitation.Exponential, 36);
            float[] stored = new float[256],
                result = new float[256];

            Assert.Equal(LoadStatus.Loaded, memory.Load(File.ReadAllBytes(Repository.Fixture("v1.image"))));
            for (int index = 0; index < model.Memories; index++)
            {
                model.CopyMemory(index, stored);
                Assert.Equal(
                    new(RecallStatus.Recalled, index, 1, 0),
                    memory.Recall([.. stored[..200], .. new float[56]], result)
                );
                AssertNear(stored.Widen(), result, 1e-6);
            }
        });
}
