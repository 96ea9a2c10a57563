using System.Numerics;
using EmbeddedQrpnn.Tests.Gestures;
using EmbeddedQrpnn.Tool.Pictures;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Training;

/// <summary>Code trains what the tool trains.</summary>
public class TrainerTests : Workspace
{
    private static readonly double[][] Angles =
    [
        [0, 1],
        [2, 3],
        [4, 5],
        [6, 7],
        [8, 9],
        [1, 1],
    ];

    private static readonly Dictionary<string, PictureOptions> PictureFlags = new()
    {
        ["--encoding auto"] = new(),
        ["--rule projection"] = new() { AsInPaper = true },
        ["--colors paper --full-pictures --size 6x5"] = new()
        {
            AsInPaper = true,
            Colors = ColorMapping.Paper,
            Pictures = KeptPictures.Full,
            Size = (6, 5),
        },
        ["--encoding direct --weights int8 --no-pictures"] = new()
        {
            Encoding = PictureEncoding.Direct,
            Weights = WeightType.Int8,
            Pictures = KeptPictures.None,
        },
        ["--encoding contrast --background 203040 --duplicates first"] = new()
        {
            Encoding = PictureEncoding.Contrast,
            Background = 0x203040,
            Duplicates = DuplicateChoice.First,
        },
        ["--encoding global-contrast --rule correlation --excitation potential --sharpness 9"] = new()
        {
            Encoding = PictureEncoding.GlobalContrast,
            Network = new()
            {
                Rule = Rule.Correlation,
                Excitation = Excitation.Potential,
                Sharpness = 9,
            },
        },
        ["--encoding edges --per-label 1"] = new() { Encoding = PictureEncoding.Edges, PerLabel = 1 },
        ["--values ~values.npy"] = new() { AsInPaper = true, Values = Angles },
        ["--encoding auto --negatives ~other.png"] = new()
        {
            Negatives = [new PictureExample("", Gallery.Draw(1, 30, 30).Frame)],
        },
    };

    private static readonly Dictionary<string, GestureOptions> GestureFlags = new()
    {
        ["--encoding auto --weights int16"] = new() { Weights = WeightType.Int16 },
        ["--samples 9 --resample time --orientation absolute"] = new()
        {
            AsInPaper = true,
            Samples = 9,
            Orientations = new(Resampling.Time, OrientationFrame.Absolute),
        },
    };

    public static TheoryData<string> ForPictures => new(PictureFlags.Keys);

    public static TheoryData<string> ForGestures => new(GestureFlags.Keys);

    [Theory]
    [MemberData(nameof(ForPictures))]
    public void Frames_give_the_bytes_that_their_files_give(string flags)
    {
        Picture[] pictures = [.. Enumerable.Range(0, Angles.Length).Select(index => Gallery.Draw(index, 12, 10))];
        pictures[2] = pictures[2] with { Alpha = [.. Enumerable.Range(0, 120).Select(at => (byte)(at * 2))] };
        Array.ForEach([.. pictures.Index()], entry => WritePng($"in/{entry.Index % 2}/{entry.Index}.png", entry.Item));
        WritePng("other.png", Gallery.Draw(1, 30, 30));
        WriteNpy("values.npy", "f8", [Angles.Length, 2], Angles.SelectMany(row => row));
        IEnumerable<PictureExample> examples = pictures
            .Index()
            .OrderBy(entry => entry.Index % 2)
            .Select(entry => new PictureExample(
                $"{entry.Index % 2}",
                new Frame(entry.Item.Bytes(PixelFormat.Bgra32), 12, 10, PixelFormat.Bgra32)
            ));

        AssertSameFile("~in " + flags, PictureTrainer.Train(examples, PictureFlags[flags]));
    }

    [Theory]
    [MemberData(nameof(ForGestures))]
    public void Readings_give_the_bytes_that_their_files_give(string flags)
    {
        var sensor = new SimulatedSensor(seed: 1);
        (string Name, Quaternion[] Readings)[] takes =
        [
            .. SimulatedSensor.Names.Order().Select(name => (name, sensor.Perform(name, pause: 0))),
        ];
        Array.ForEach(takes, take =>
            File.WriteAllLines(
                At($"in/{take.Name}.csv"),
                ["x,y,z,w", .. take.Readings.Select(q => $"{q.X},{q.Y},{q.Z},{q.W}")]
            )
        );

        TrainingResult result = GestureTrainer.Train(
            takes.Select(take => GestureExample.OfOrientations(take.Name, take.Readings)),
            GestureFlags[flags]
        );

        AssertSameFile("~in " + flags, result);
        QrpnnModel loaded = result.Model.ToRuntimeModel();
        var cue = new Quaternion[loaded.Neurons];
        Assert.True(loaded.Encode(takes[1].Readings, cue));
        Assert.Equal((1, 1.0), (loaded.Classify(cue).Index, Math.Round(loaded.Classify(cue).Similarity, 3)));
    }

    [Fact]
    public void Rates_give_the_bytes_that_their_files_give()
    {
        Vector3[] rates = Motions.Rates(new SimulatedSensor(seed: 1).Perform(SimulatedSensor.Names[0], pause: 0));
        File.WriteAllLines(At("turn.csv"), ["gx,gy,gz", .. rates.Select(rate => $"{rate.X},{rate.Y},{rate.Z}")]);

        AssertSameFile(
            "~turn.csv --encoding motion --gyro rad --rate 64",
            GestureTrainer.Train([GestureExample.OfRates("turn", rates, [.. rates.Select(_ => 1f / 64)])])
        );
    }

    [Fact]
    public void Neurons_give_the_bytes_that_their_files_give()
    {
        double[][] patterns = Noise.Patterns(Algebra.Bipolar, 40, 3, new(1));
        Array.ForEach([0, 1, 2], index => WriteNpy($"in/{index}.npy", "f8", [40], patterns[index]));
        TrainingOptions options = new()
        {
            AsInPaper = true,
            Weights = WeightType.Bit,
            Network = new() { Rule = Rule.Kernel, Rho = 7 },
        };

        AssertSameFile(
            "~in --rule kernel --rho 7 --weights bit",
            PatternTrainer.Train(
                patterns.Select((values, index) => new PatternExample($"{index}", Algebra.Bipolar, values)),
                options
            )
        );
    }

    [Fact]
    public void What_training_finds_comes_back_as_data()
    {
        PictureExample[] examples = [Drawn(0), Drawn(0), Drawn(1)];
        Stages stages = [];

        TrainingResult result = PictureTrainer.Train(
            examples,
            new()
            {
                AsInPaper = true,
                Weights = WeightType.Int8,
                Duplicates = DuplicateChoice.First,
            },
            stages
        );

        Assert.Equal([0, 2], result.Kept);
        Assert.Equal("0[1]: left out, as a duplicate of 0[0].", Assert.Single(result.Notices));
        Assert.Contains(result.Warnings, warning => warning.Kind == WarningKind.LostColors);
        Assert.Contains("certifying radii", stages);
        Assert.Equal(result.Model.ToRuntimeModel().Threshold, result.Threshold);
    }

    [Fact]
    public void Bad_examples_and_options_get_their_remedy()
    {
        static string Refusal(PictureOptions options, params PictureExample[] examples) =>
            Assert.Throws<TrainingException>(() => PictureTrainer.Train(examples, options)).Message;

        Assert.Contains("at least one example", Refusal(new()));
        Assert.Contains("one size", Refusal(new(), Drawn(0), Drawn(1, side: 9)));
        Assert.Contains("Size", Refusal(new() { Size = (0, 4) }, Drawn(0)));
        Assert.Contains("a row for each", Refusal(new() { Values = Angles }, Drawn(0)));
        Assert.Contains("Set Encoding", Refusal(new() { Colors = ColorMapping.Contrast }, Drawn(0)));
        Assert.Contains(
            "this kind",
            Refusal(new() { Negatives = [GestureExample.OfOrientations("", [Quaternion.Identity])] }, Drawn(0))
        );
    }

    [Fact]
    public void A_loaded_model_encodes_and_decodes_bytes()
    {
        QrpnnModel model = PictureTrainer
            .Train([Drawn(0), Drawn(1)], new() { Encoding = PictureEncoding.Direct })
            .Model.ToRuntimeModel();
        (byte[] rgb, byte[] decoded, float[] pattern) = (
            Gallery.Draw(1, 8, 8).Rgb,
            new byte[3 * 64],
            new float[model.PatternLength]
        );

        model.Encode(rgb, pattern);
        model.Decode(pattern, decoded);

        Assert.Equal(1, model.Classify(pattern).Index);
        Assert.Equal(rgb, decoded);
        Assert.Throws<InvalidOperationException>(() => model.Encode(new float[8], pattern));
    }

    [Fact]
    public void A_model_of_few_neurons_asks_for_more_than_chance()
    {
        IEnumerable<PatternExample> examples = Noise
            .Patterns(Algebra.Quaternion, 4, Angles.Length, new(1))
            .Select((values, index) => new PatternExample($"{index}", Algebra.Quaternion, values));

        Assert.InRange(
            PatternTrainer.Train(examples, new() { AsInPaper = true, Values = Angles }).Threshold,
            0.58,
            0.9
        );
    }

    private static PictureExample Drawn(int index, int side = 8) =>
        new($"{index}", Gallery.Draw(index, side, side).Frame);

    private void AssertSameFile(string flags, TrainingResult result)
    {
        Train(flags);
        result.Model.Save(At("code.qrpnn"));
        Assert.Equal(File.ReadAllText(At("m.qrpnn")), File.ReadAllText(At("code.qrpnn")));
    }

    private sealed class Stages : System.Collections.Concurrent.ConcurrentBag<string>, IProgress<string>
    {
        public void Report(string value) => Add(value);
    }
}
