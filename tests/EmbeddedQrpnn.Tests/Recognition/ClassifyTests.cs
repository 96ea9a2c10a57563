using EmbeddedQrpnn.Pictures;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Recognition;

[Trait("Category", "Kernels")]
public class ClassifyTests : Workspace
{
    private const int Neurons = 12,
        Classes = 3,
        Examples = 8;

    /// <summary>Classes that overlap, so that some examples are missed when left out.</summary>
    private static readonly double[][] Patterns =
    [
        .. Noise
            .Patterns(Algebra.Quaternion, Neurons, Classes, new Random(1))
            .SelectMany(
                (centre, label) =>
                    Enumerable
                        .Range(0, Examples)
                        .Select(example => Noise.Corrupt(centre, Algebra.Quaternion, 0.6, Noise.Seeded(label, example)))
            ),
    ];

    private static readonly int[] Labels = [.. Patterns.Select((_, memory) => memory / Examples)];

    [Theory]
    [InlineData("float32")]
    [InlineData("int8")]
    public void Scores_are_those_of_a_plain_float64_solve(string weights)
    {
        TrainedModel model = TrainClasses("--weights " + weights);
        var memories = StoredMemories.Of(model.Data);
        Probe[] probes = Probe.Both(model);
        foreach (
            double[] cue in Noise.Patterns(Algebra.Quaternion, Neurons, 10, new Random(2)).Concat(Patterns.Take(3))
        )
        {
            double[] overlaps = [.. memories.Rows.Dot(cue).Select(dot => dot / Neurons)];
            double[] scores = PlainScores(memories.Overlaps, Labels, model.Data.Scores[0], overlaps),
                best = [.. scores.OrderDescending()];
            int label = Array.IndexOf(scores, best[0]),
                nearest = Enumerable.Range(label * Examples, Examples).MaxBy(memory => overlaps[memory]);
            foreach (
                Classification found in probes
                    .Select(probe => probe.Classify(cue.Narrow()))
                    .Append(model.ToRuntimeModel().Classify(cue.Narrow()))
            )
            {
                Assert.Equal((label, nearest, Neurons), (found.Label, found.Index, found.Known));
                AssertNear([best[0], best[0] - best[1]], new[] { found.Score, found.Margin }, 1e-4);
            }
        }
    }

    [Fact]
    public void The_figure_for_leaving_one_out_is_what_leaving_one_out_gives()
    {
        TrainedModel model = TrainClasses("--weights float32");
        Matrix overlaps = StoredMemories.Of(model.Data).Overlaps;
        int right = Enumerable
            .Range(0, Labels.Length)
            .Count(memory =>
            {
                int[] others = [.. Enumerable.Range(0, Labels.Length).Where(other => other != memory)];
                double[] scores = PlainScores(
                    overlaps.Among(others),
                    [.. others.Select(other => Labels[other])],
                    model.Data.Scores[0],
                    [.. others.Select(other => overlaps[memory, other])]
                );
                return Array.IndexOf(scores, scores.Max()) == Labels[memory];
            });

        Assert.InRange(right, 9, 23);
        Assert.Contains($"scores get {right} of 24 right", Qrpnn("train ~in -o ~m.qrpnn --encoding auto").Messages);
    }

    [Theory]
    [InlineData(Algebra.Quaternion, 300, WeightType.Float32)]
    [InlineData(Algebra.Complex, 69, WeightType.Int16)]
    [InlineData(Algebra.Bipolar, 1100, WeightType.Int8)]
    public void A_model_of_format_1_ranks_and_classifies_as_an_exact_scan_does(
        Algebra algebra,
        int neurons,
        WeightType weights
    )
    {
        var model = TrainedModel.Train(RandomPatterns(algebra, neurons, 18), weights: weights);
        var memories = StoredMemories.Of(model.Data);
        double[] cue = Noise.Corrupt(memories.Units[7], algebra, 0.15, new Random(1));
        Array.Clear(cue, 0, 9 * (int)algebra);
        double[] exact = [.. memories.Rows.Dot(cue).Select(dot => dot / (neurons - 9))],
            sorted = [.. exact.OrderDescending()];
        float[] scaled = [.. cue.Select(value => (float)(1e20 * value))];
        var loaded = new Match[20];

        Assert.Equal((1, 18), (model.Data.FormatVersion, model.ToRuntimeModel().Rank(scaled, loaded)));
        AssertNear(sorted, [.. loaded[..18].Select(match => exact[match.Label])], 1e-6);
        Assert.All(Probe.Both(model), probe =>
        {
            (int Index, float Similarity)[] ranking = probe.Rank(scaled, 5);
            Classification found = probe.Classify(scaled);

            AssertNear(sorted[..5], [.. ranking.Select(match => exact[match.Index])], 1e-6);
            AssertNear(sorted[..5], [.. ranking.Select(match => match.Similarity)], 1e-6);
            Assert.Equal((true, 7, 7, neurons - 9), (found.Accepted, found.Label, found.Index, found.Known));
            Assert.Equal(sorted[0] - sorted[1], found.Margin, 1e-6);
            Assert.False(probe.Classify(RandomPatterns(algebra, neurons, 1, seed: 9)[0].Narrow()).Accepted);
            Assert.Empty(probe.Rank([float.NaN, .. scaled[1..]], 5));
        });
    }

    [Fact]
    public void Too_few_known_neurons_are_rejected_however_similar()
    {
        TrainedModel model = RandomModel(40, 5);
        float[] memory = model.ToNetwork().Stored.Units[2].ToArray().Narrow();
        float[] Known(int neurons) => [.. memory[..(4 * neurons)], .. new float[160 - (4 * neurons)]];
        QrpnnModel loaded = model.ToRuntimeModel();

        Assert.All(Probe.Both(model), probe =>
            Assert.Equal([false, true], new[] { probe.Classify(Known(9)).Accepted, probe.Classify(Known(10)).Accepted })
        );
        Assert.All(Paths.All(model)[0], path =>
            Assert.Equal(
                RecallStatus.Rejected,
                path.Recall.Run(Known(1), new() { MinSimilarity = 0.99f }).Result.Status
            )
        );
        Assert.Equal(
            RecallStatus.Rejected,
            model.ToNetwork().Recall(Known(1).Widen(), new() { MinSimilarity = 0.99 }).Status
        );
        Assert.True(
            loaded.Recall(Known(8), new float[160], new RecallOptions { MinSimilarity = 0.99f })
                is { Status: RecallStatus.Recalled, Known: 8 }
        );
    }

    [Fact]
    public void Negatives_tighten_the_threshold_and_a_caller_can_override_it()
    {
        double[][] u = Noise.Patterns(Algebra.Bipolar, 400, 4, new Random(1));
        WriteNpy("u.npy", "f4", [4, 400], u.SelectMany(pattern => pattern));
        WriteNpy(
            "near.npy",
            "f4",
            [4, 400],
            u.SelectMany(pattern => pattern.Select((value, i) => i < 90 ? -value : value))
        );
        string[] Accepted(string flags) =>
            [.. Qrpnn("classify ~m.qrpnn ~near.npy --json" + flags).Field("accepted").Distinct()];

        Train("~u.npy --encoding auto");
        Assert.Equal(["True"], Accepted(""));
        Assert.InRange(Train("~u.npy --encoding auto --negatives ~near.npy").ToRuntimeModel().Threshold, 0.55, 0.56);
        Assert.Equal(["False"], Accepted(""));
        Assert.Equal(["True"], Accepted(" --min-similarity 0.5"));
    }

    [Fact]
    public void A_few_faint_pictures_do_not_let_strangers_in()
    {
        const int Stored = 24,
            Faint = 2;
        static Picture Blotches(int index)
        {
            var random = new Random(index);
            int[] greys = [.. Enumerable.Range(0, 64).Select(_ => 120 + random.Next(index < Faint ? 6 : 120))];
            return Picture.Draw(24, 24, (x, y) => Pixels.Opaque | (0x010101 * greys[(8 * (y / 3)) + (x / 3)]));
        }

        foreach (int index in Enumerable.Range(0, 2 * Stored))
        {
            WritePng($"all/{index:00}.png", Blotches(index));
            WritePng($"cues/{index:00}.png", Damage.InDimLight(Blotches(index), new Random(index)));
        }

        string messages = Qrpnn($"train ~all --take {Stored} -o ~m.qrpnn --encoding auto").Messages;
        string[] accepted = Qrpnn("classify ~m.qrpnn ~cues --json").Field("accepted");

        Assert.Matches("asks less for faint pictures: .*00.png and 1 more", messages);
        Assert.DoesNotContain("are alike", messages);
        Assert.Equal(
            [.. Enumerable.Repeat("True", Stored - Faint), .. Enumerable.Repeat("False", Stored)],
            accepted[Faint..]
        );

        // Just under the model's threshold, only a faint memory is accepted.
        TrainedModel model = EmbeddedQrpnn.Tool.Inputs.ModelFile.Read(At("m.qrpnn"));
        int negated = 4 * (int)(24 * 24 * (1.02 - model.ToRuntimeModel().Threshold) / 2);
        float[] Weak(int memory) =>
            [
                .. model
                    .ToNetwork()
                    .Stored.Units[memory]
                    .ToArray()
                    .Select((value, at) => (float)(at < negated ? -value : value)),
            ];
        Assert.All(Probe.Both(model), probe =>
            Assert.Equal((true, false), (probe.Classify(Weak(0)).Accepted, probe.Classify(Weak(Faint)).Accepted))
        );
    }

    [Fact]
    public void Training_says_when_the_patterns_are_too_alike_to_reject_a_stranger()
    {
        double[] common = Noise.Patterns(Algebra.Bipolar, 200, 1, new Random(1))[0];
        IEnumerable<double> Variant(int index) => common.Select((value, at) => at / 4 == index ? -value : value);
        WriteNpy("u.npy", "f4", [6, 200], Enumerable.Range(0, 6).SelectMany(Variant));

        Assert.Contains("give --negatives", Qrpnn("train ~u.npy -o ~m.qrpnn --encoding auto").Messages);
    }

    [Fact]
    public void The_tool_prints_the_contracts_fields_and_evaluates_labelled_cues()
    {
        TrainClasses("--weights int16");
        System.Text.Json.JsonElement line = Qrpnn("classify ~m.qrpnn ~in/1/1.npy --json --top 4").Json[0];
        string report = Qrpnn("evaluate ~m.qrpnn ~in -o ~out").Output;

        Assert.Equal(
            ["cue", "accepted", "label", "index", "score", "margin", "known", "ranking", "similarity", "reason"],
            line.EnumerateObject().Select(field => field.Name)
        );
        Assert.Equal(
            ("1", 8, 4),
            (
                line.GetProperty("label").GetString(),
                line.GetProperty("ranking")[0].GetProperty("index").GetInt32(),
                line.GetProperty("ranking").GetArrayLength()
            )
        );
        Assert.Matches(
            @"(?s)this model: 24 of 24.*label \\ answer.*nearest neighbour: 24 of 24.*Accepted: 100.0%",
            report
        );
        Assert.Contains("wrongly accepted", File.ReadAllText(At("out/m-acceptance.svg")));
    }

    /// <summary>y = Y C⁻¹ f(s), as one solve for the cue.</summary>
    private static double[] PlainScores(Matrix overlaps, int[] labels, double sharpness, double[] cueOverlaps)
    {
        Matrix gram = overlaps.Transposed().Map(overlap => Math.Exp(sharpness * (overlap - 1)));
        Enumerable.Range(0, gram.Rows).ToList().ForEach(memory => gram[memory, memory] += 1e-4);
        double[] shares = new LuFactors(gram).Solve([
            .. cueOverlaps.Select(overlap => Math.Exp(sharpness * (overlap - 1))),
        ]);
        return
        [
            .. Enumerable.Range(0, Classes).Select(label => shares.Where((_, memory) => labels[memory] == label).Sum()),
        ];
    }

    private TrainedModel TrainClasses(string flags)
    {
        foreach ((int label, double[][] examples) in Patterns.Chunk(Examples).Index())
        {
            WriteNpy(
                $"in/{label}/{label}.npy",
                "f8",
                [Examples, Neurons, 4],
                examples.SelectMany(pattern => pattern.Chunk(4).SelectMany(q => q[..3].Prepend(q[3])))
            );
        }

        return Train("~in --encoding auto " + flags);
    }
}
