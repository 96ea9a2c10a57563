using EmbeddedQrpnn.Tests.Recall;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The C's answers to "what is this?" against those of C#.</summary>
[Trait("Category", "C")]
public class CRecognitionTests : Workspace
{
    /// <summary>What rounding a cue to levels can do to a similarity, with an FPU.</summary>
    private const double Rounding = 5e-5;

    internal static void AskToClassify(CProgram program, QrpnnModel model, float[] cue, double tolerance = Rounding)
    {
        Classification expected = model.Classify(cue);
        program.Ask(Question.Classify, [0, .. cue], found =>
        {
            Assert.Equal([expected.Accepted ? 1 : 0, expected.Label, expected.Index], found[..3]);
            AssertNear(
                [expected.Score, expected.Margin, expected.Similarity, expected.Known, (int)expected.Reason],
                found[3..],
                2 * tolerance
            );
        });
    }

    [Theory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int8)]
    public void Ranking_and_classifying_agree_even_between_near_twins(WeightType weights)
    {
        var random = new Random(2);
        double[][] patterns = [.. Noise.Patterns(Algebra.Quaternion, 100, 12, random).Select(EdgeCues.Smooth)];
        patterns[1] = [.. patterns[0].Zip(patterns[1], (a, b) => a + (0.02 * b))];
        string[] labels = [.. patterns.Select((_, index) => $"label {index % 5}")];
        var trained = TrainedModel.Train(new(Algebra.Quaternion, patterns, labels), weights: weights);
        QrpnnModel model = trained.ToRuntimeModel();
        Network network = trained.ToNetwork();
        var program = new CProgram(trained.Data);
        IEnumerable<float[]> cues = Enumerable
            .Range(0, 400)
            .Select(_ => EdgeCues.Cue(trained, network.Stored.Units, random));
        foreach (float[] cue in cues.Append(new float[400]))
        {
            // Where float32 cannot tell two memories apart, either may come first.
            var best = new Match[12];
            int count = model.Rank(cue, best);
            if (
                best[..count]
                    .Zip(best[1..], (first, second) => first.Similarity - second.Similarity)
                    .Take(11)
                    .Any(gap => gap < 2e-6)
            )
            {
                continue;
            }

            AskToClassify(program, model, cue);
            foreach (int wanted in new[] { 1, 3, 20 })
            {
                double[] expected =
                [
                    .. best[..count]
                        .Take(wanted)
                        .SelectMany(match => new double[] { match.Index, match.Label, match.Similarity }),
                ];
                program.Ask(Question.Rank, [wanted, .. cue], found =>
                    Assert.Equal(expected, found.Widen(), (a, b) => Math.Abs(a - b) < Rounding)
                );
            }
        }

        program.RunOn(Toolchain.Host, At("."));
    }

    [Fact]
    public void Label_scores_and_values_agree()
    {
        var random = new Random(3);
        double[][] centres = Noise.Patterns(Algebra.Quaternion, 30, 3, random);
        double[] Example(int label) => [.. centres[label].Select(value => value + (1.5 * (random.NextDouble() - 0.5)))];
        foreach (int label in Enumerable.Range(0, 3))
        {
            WriteNpy(
                $"in/{label}/examples.npy",
                "f8",
                [8, 30, 4],
                Enumerable.Range(0, 8).SelectMany(_ => Example(label))
            );
        }

        WriteNpy("values.npy", "f8", [24, 2], Enumerable.Range(0, 48).Select(_ => random.NextDouble()));
        TrainedModel trained = Train("~in --values ~values.npy --weights int16");
        QrpnnModel model = trained.ToRuntimeModel();
        var program = new CProgram(trained.Data);
        Assert.NotEmpty(trained.Data.Scores);
        foreach (int memory in Enumerable.Range(0, 24))
        {
            float[] cue = new float[120],
                values = new float[2];
            model.CopyMemory(memory, cue);
            cue = [.. cue.Select(value => value + random.NextSingle() - 0.5f)];
            model.Interpolate(cue, values);
            AskToClassify(program, model, cue, 1e-5);
            program.Ask(Question.Interpolate, cue, found => AssertNear(values.Widen(), found, 1e-5));
        }

        program.RunOn(Toolchain.Host, At("."));
    }
}
