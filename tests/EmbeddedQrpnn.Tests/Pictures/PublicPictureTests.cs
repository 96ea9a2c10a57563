using System.Globalization;
using System.Text.RegularExpressions;
using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Evaluation;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>The figures in docs/accuracy.md for pictures. These are skipped without the public data.</summary>
public class PublicPictureTests(ITestOutputHelper output) : Workspace
{
    [SlowTheory]
    [InlineData("cifar10/first-2000.bin", 200, 400, 0.995)]
    [InlineData("silk", 300, 1200, 0.97)]
    public void Damaged_pictures_come_back_more_often_than_by_correlation(
        string data,
        int take,
        int trials,
        double mean
    )
    {
        double[][] Measure(string weights) =>
            new DamageEvaluation(
                Train($"--encoding auto --take {take} --weights {weights}", Repository.Data(data)).ToRuntimeModel(),
                Silent
            ).Measure(trials, seed: 1);
        double[][] shares = Measure("float32");
        double int8 = Measure("int8")[0].Average();

        output.WriteLine($"{shares[0].Average():P2}, and {int8:P2} with int8");
        Assert.InRange(shares[0].Average(), mean, 1);
        Assert.All(shares[0].Zip(shares[1]), column => Assert.InRange(column.First, column.Second - 0.03, 1));
        Assert.InRange(shares[^1].Average(), 0, 1 - mean);
        Assert.Equal(shares[0].Average(), int8, 0.005);
    }

    [SlowTheory]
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
    public void Direct_restores_photographs_from_noise_of_05()
    {
        QrpnnModel model = Train("--encoding direct --take 200", Repository.Cifar).ToRuntimeModel();
        int restored = Enumerable
            .Range(0, 600)
            .Count(trial =>
            {
                float[] state = new float[model.PatternLength];
                model.Encode(
                    Noise.Gaussian(Picture.Stored(model, trial % 200), 0.5, Noise.Seeded(1, trial)).Frame,
                    state
                );
                return model.Recall(state, state) is { Status: RecallStatus.Recalled } result
                    && result.Index == trial % 200;
            });

        output.WriteLine($"{restored} of 600");
        Assert.InRange(restored, 594, 600);
    }

    [Fact]
    public void Stored_photographs_are_accepted_through_a_camera_and_others_are_not()
    {
        QrpnnModel model = Train("--encoding auto --take 200", Repository.Cifar).ToRuntimeModel();
        Picture[] pictures =
        [
            .. CifarFile.Read(Repository.Cifar, new() { Take = 1000 }).Select(record => record.Picture),
        ];
        (int right, int strangers) = CountAccepted(model, pictures[..200], pictures[200..], cues: 800);

        Assert.InRange(right, 0.97 * 800, 800);
        Assert.InRange(strangers, 0, 0.02 * 800);
    }

    [Fact]
    public void Stored_icons_are_accepted_through_a_camera_and_training_foretells_how_many_others_are()
    {
        string[][] pairs =
        [
            .. Directory.GetFiles(Repository.Data("silk"), "*.png").Order(StringComparer.Ordinal).Chunk(2),
        ];
        string messages = Qrpnn("train -o ~m.qrpnn --encoding auto", [.. pairs.Select(pair => pair[0])]).Messages;
        Picture[] Icons(int side) => [.. pairs.Select(pair => PictureFile.Read(pair[side], false).Over(null))];
        (int right, int strangers) = CountAccepted(QrpnnModel.Load(At("m.qrpnn")), Icons(0), Icons(1), cues: 600);
        string foretold = Regex.Match(messages, @"in (\d+)% of tries").Groups[1].Value;

        Assert.InRange(right, 0.95 * 600, 600);
        Assert.Equal(strangers / 6.0, int.Parse(foretold, CultureInfo.InvariantCulture), 15.0);
    }

    [SlowTheory]
    [InlineData(100, 0.825)]
    [InlineData(20, 0.765)]
    public void Clothes_are_classified(int eachClass, double accuracy)
    {
        double Measure(string weights)
        {
            TrainedModel model = Train(
                $"--encoding auto --take {eachClass} --weights {weights}",
                Repository.Data("fashion/train-images-idx3-ubyte.gz")
            );
            QrpnnModel runtime = model.ToRuntimeModel();
            return SampleReader
                .Read(
                    [Repository.Data("fashion/test-images-idx3-ubyte.gz")],
                    new InputSettings().ForCuesOf(model.Data),
                    Silent
                )
                .Average(cue => runtime.Labels[runtime.Classify(cue.Floats).Label] == cue.Label ? 1 : 0);
        }

        (double float32, double int8) = (Measure("float32"), Measure("int8"));
        output.WriteLine($"{float32:P2}, and {int8:P2} with int8");
        Assert.InRange(float32, accuracy, 1);
        Assert.Equal(float32, int8, 0.005);
    }

    /// <summary>Of so many camera cues of each kind, those accepted and right, and the strangers accepted.</summary>
    private (int Right, int Strangers) CountAccepted(QrpnnModel model, Picture[] stored, Picture[] others, int cues)
    {
        Classification Through(Picture[] pictures, int trial)
        {
            float[] cue = new float[model.PatternLength];
            Picture damaged = Damage.Camera.Apply(pictures[trial % pictures.Length], Noise.Seeded(2, trial));
            model.Encode(damaged.Frame, cue, search: 1);
            return model.Classify(cue);
        }

        int right = Enumerable
            .Range(0, cues)
            .Count(trial => Through(stored, trial) is { Accepted: true } found && found.Index == trial % stored.Length);
        int strangers = Enumerable.Range(0, cues).Count(trial => Through(others, trial).Accepted);
        output.WriteLine($"{right} of {cues} accepted and right; {strangers} others accepted");
        return (right, strangers);
    }
}
