using EmbeddedQrpnn.Tool.Evaluation;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Images;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tests.Pictures;

/// <summary>The figures in docs/accuracy.md for pictures. These are skipped without the public data.</summary>
public class PublicPictureTests(ITestOutputHelper output) : Workspace
{
    [Theory]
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
        Assert.Equal(shares[0].Average(), int8, 0.005);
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
        Classification Through(int picture, int trial)
        {
            float[] cue = new float[model.PatternLength];
            model.Encode(Damage.Camera.Apply(pictures[picture], Noise.Seeded(2, trial)).Frame, cue, search: 1);
            return model.Classify(cue);
        }

        int right = Enumerable
            .Range(0, 800)
            .Count(trial => Through(trial % 200, trial) is { Accepted: true } found && found.Index == trial % 200);
        int strangers = Enumerable.Range(200, 800).Count(picture => Through(picture, picture).Accepted);

        output.WriteLine($"{right} of 800 accepted and right; {strangers} of 800 others accepted");
        Assert.InRange(right, 0.97 * 800, 800);
        Assert.InRange(strangers, 0, 0.02 * 800);
    }

    [Theory]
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
}
