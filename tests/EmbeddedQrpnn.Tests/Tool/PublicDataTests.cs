using System.Security.Cryptography;
using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Recordings;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Tool;

/// <summary>These need the public data sets, and are skipped without them.</summary>
public class PublicDataTests : Workspace
{
    private static Picture[] Photographs =>
        [.. CifarFile.Read(Repository.Cifar, new() { Take = 200 }).Select(record => record.Picture)];

    [Theory]
    [InlineData("--sharpness 40")]
    [InlineData("--sharpness 40 --weights int16")]
    [InlineData("--sharpness 160")]
    [InlineData("--sharpness 2000")]
    [InlineData("--excitation high-order --sharpness 70")]
    [InlineData("--excitation potential --sharpness 5")]
    public void Every_photograph_comes_back_byte_for_byte_from_noise_of_01(string flags)
    {
        var random = new Random(1);
        QrpnnModel model = TrainPhotographs(flags);
        Assert.All([false, true], plain =>
            Assert.Equal(200, Restored(model, 1, picture => Noise.Gaussian(picture, 0.1, random), plain))
        );
    }

    [Fact]
    public void With_defaults_photographs_survive_heavy_noise_and_missing_halves()
    {
        var random = new Random(1);
        QrpnnModel model = TrainPhotographs("--sharpness auto");
        Picture Halve(Picture picture, int side) =>
            picture with
            {
                Alpha =
                [
                    .. Enumerable
                        .Range(0, 1024)
                        .Select(pixel => (byte)(((side < 2 ? pixel % 32 : pixel / 32) / 16) == side % 2 ? 0 : 255)),
                ],
            };

        Assert.InRange(Restored(model, 10, picture => Noise.Gaussian(picture, 0.3, random)), 1960, 2000);
        Assert.All([0, 1, 2, 3], side => Assert.InRange(Restored(model, 1, picture => Halve(picture, side)), 198, 200));
    }

    [Fact]
    public void The_error_table_on_photographs_has_the_papers_pattern()
    {
        Picture[] pictures = Photographs;
        var memories = StoredMemories.Exact(
            new(Algebra.Quaternion, [.. pictures.Select(picture => picture.Encode(ColorMapping.Paper))])
        );
        double[] cue = Noise.Gaussian(pictures[0], 0.1, new Random(1)).Encode(ColorMapping.Paper);
        double Error(Contender contender) =>
            Contender.Recall(contender.TryTrain(memories)!, cue, memories.Units[0]).Error;
        Contender[] networks = Contender.Ten(70, 5, 40);

        Assert.All(networks[..3], failing => Assert.InRange(Error(failing), 0.1, 64));
        Assert.All(networks[^3..], projection => Assert.InRange(Error(projection), 0, 1e-10));
    }

    [SlowFact]
    public void Eight_takes_of_each_wand_gesture_label_at_least_62_of_the_other_64()
    {
        string wand = Repository.Data("wand");
        Qrpnn("train -o ~m.qrpnn --take 8", wand);
        TrainedModel model = ModelFile.Read(At("m.qrpnn"));
        RecallPath compiled = Paths.Generated(Compiler.Types(Target.Vector, model)[0]);
        List<Sample> takes = SampleReader.Read([wand], new() { Skip = 8 }, Silent);

        Assert.Matches(
            "Accuracy of this model: 6[234] of 64",
            Qrpnn("evaluate ~m.qrpnn -o ~out --skip 8", wand).Output
        );
        Assert.InRange(
            takes.Count(take =>
                compiled.Run(take.Pattern.Narrow()).Result is { Status: RecallStatus.Recalled } result
                && model.Labels[result.Index] == take.Label
            ),
            62,
            64
        );
    }

    [Theory]
    [InlineData("xsens-dot", 382, 0.306544f, null, null)]
    [InlineData("ngimu", 499, 0.9836045f, null, null)]
    [InlineData("x-imu3", 500, -0.921247f, null, null)]
    [InlineData("x-imu", 6313, 0.2581736f, null, "Wxyz")]
    [InlineData("tango", 2547, 0.840170622f, "4,5,6,7", "Xyzw")]
    public void A_devices_log_is_read_or_asks_for_exactly_what_it_lacks(
        string device,
        int readings,
        float firstW,
        string? columns,
        string? order
    )
    {
        string path = Directory.GetFiles(Repository.Data("imu-logs/" + device), "*.csv").Single();
        string question = Record.Exception(() => RecordingFile.Read(path, new(), Silent)) is UserError error
            ? error.Message
            : "";
        float[] values = RecordingFile
            .Read(
                path,
                new()
                {
                    Columns = columns?.Split(','),
                    Order = order is null ? null : Enum.Parse<QuaternionOrder>(order),
                },
                Silent
            )
            .Orientations()
            .ToArray();

        Assert.Equal(
            (columns != null, order != null),
            (
                question.Contains("--columns", StringComparison.Ordinal),
                question.Contains("--order", StringComparison.Ordinal)
            )
        );
        Assert.Equal((readings, firstW), (values.Length / 4, values[3]));
    }

    /// <summary>
    /// The digest is of every file's colours and opacity as ImageMagick decodes them, keeping the high byte of 16.
    /// </summary>
    [Fact]
    public void Every_kind_of_PNG_is_decoded_as_an_independent_decoder_does()
    {
        Picture[] pictures =
        [
            .. Directory
                .GetFiles(Repository.Data("pngsuite"), "*.png")
                .Order(StringComparer.Ordinal)
                .Select(path => PictureFile.Read(path, false)),
        ];
        byte[] all =
        [
            .. pictures.SelectMany(picture =>
                picture.Rgb.Concat(picture.Alpha ?? Enumerable.Repeat(byte.MaxValue, picture.Width * picture.Height))
            ),
        ];

        Assert.Equal(
            (161, "3f809ba5fc49da10cee2917413fcbdcec2756eb5e43e7de80bf876d5dd07efe3"),
            (pictures.Length, Convert.ToHexStringLower(SHA256.HashData(all)))
        );
    }

    private static int Restored(QrpnnModel model, int rounds, Func<Picture, Picture> damage, bool plain = false) =>
        Enumerable
            .Repeat(Photographs, rounds)
            .SelectMany(pictures => pictures)
            .Count(picture =>
            {
                float[] state = new float[model.PatternLength];
                model.Encode(damage(picture).Frame, state);
                byte[] rgb = new byte[picture.Rgb.Length];
                RecallStatus status = model.Recall(state, state, new RecallOptions { PlainIteration = plain }).Status;
                ColorEncoding.Decode(state, rgb);
                return status == RecallStatus.Recalled && rgb.AsSpan().SequenceEqual(picture.Rgb);
            });

    private QrpnnModel TrainPhotographs(string flags)
    {
        Qrpnn("train -o ~m.qrpnn --take 200 " + flags, Repository.Cifar);
        return QrpnnModel.Load(At("m.qrpnn"));
    }
}
