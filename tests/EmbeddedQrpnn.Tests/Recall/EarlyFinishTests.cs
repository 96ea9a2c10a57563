using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recall;

/// <summary>An early finish never changes the answer. QRPNN_PROOF_CUES sets the number of cues.</summary>
[Trait("Category", "Kernels")]
public class EarlyFinishTests(ITestOutputHelper output)
{
    /// <summary>A long pattern's cue costs eight times as much, so those models get fewer.</summary>
    private const int CuesPerModel = 250,
        CuesPerLongModel = 40;

    [Fact]
    public void An_early_finish_gives_the_float64_answer()
    {
        int cues = Repository.Effort("QRPNN_PROOF_CUES", 10_000);
        (int early, List<string> wrong, HashSet<string> ties) = Compare(cues, model => model);

        output.WriteLine(
            $"{early} of {cues} cues finished early. Rounding decided {ties.Count}:\n{string.Join('\n', ties)}"
        );
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
        Assert.InRange(early, cues / 2, cues);
        Assert.InRange(ties.Count, 0, cues / 500);
    }

    [Fact]
    public void Every_state_just_inside_a_radius_converges_within_the_horizon()
    {
        int inside = 0;
        foreach (Random random in Enumerable.Range(0, 40).Select(seed => Noise.Seeded(12, seed)))
        {
            TrainedModel model = EdgeCues.Model(random);
            Network network = model.ToNetwork();
            foreach (
                double[] cue in Enumerable
                    .Range(0, 100)
                    .Select(_ => EdgeCues.Cue(model, network.Stored.Units, random).Widen())
                    .Where(cue => cue[0] != 0)
            )
            {
                double Distance(double[] state, int memory) =>
                    System.Numerics.Tensors.TensorPrimitives.Distance<double>(state, network.Stored.Units[memory])
                    / Math.Sqrt(model.Data.Neurons);
                foreach (
                    int memory in Enumerable
                        .Range(0, model.Data.Memories)
                        .Where(memory => Distance(cue, memory) < model.Radii[memory])
                )
                {
                    inside++;
                    Assert.InRange(Distance(network.Step(cue), memory), 0, Math.Max(1e-5, 0.9 * Distance(cue, memory)));
                    Assert.InRange(
                        Distance(
                            network.Recall(cue, new() { Tolerance = 0, MaxIterations = model.Data.Horizon }).State,
                            memory
                        ),
                        0,
                        1e-5
                    );
                }
            }
        }

        Assert.InRange(inside, 500, int.MaxValue);
    }

    [Fact]
    public void Radii_a_quarter_too_large_are_caught() =>
        Assert.NotEmpty(
            Compare(10_000, model => model with { Radii = [.. model.Radii.Select(radius => 1.25f * radius)] }).Wrong
        );

    [Fact]
    public void A_bound_on_the_next_state_a_quarter_of_its_size_is_caught() =>
        Assert.NotEmpty(
            Compare(10_000, model => model with { Gains = [.. model.Gains.Select(gain => gain / 4)] }).Wrong
        );

    [Fact]
    public void A_screen_that_errs_by_more_than_its_bound_is_caught()
    {
        Assert.SkipUnless(Vector128.IsHardwareAccelerated, "Scalar code has no screen.");
        static void Blur(QrpnnModel model)
        {
            // Shrinks each int8 copy by a tenth, behind the back of the stated error.
            Span<float> weights = MemoryMarshal.CreateSpan(
                ref MemoryMarshal.GetReference(model.Weights),
                model.Weights.Length
            );
            Span<sbyte> screen =
                model.Shape.ScreenAt > 0 ? MemoryMarshal.Cast<float, sbyte>(weights[model.Shape.ScreenAt..]) : [];
            foreach (ref sbyte level in screen)
            {
                level = (sbyte)Math.Round(0.9 * level);
            }
        }

        Assert.NotEmpty(Compare(10_000, model => model, tamper: Blur).Wrong);
    }

    [Theory]
    [InlineData(Rule.Correlation, Excitation.Exponential, 30)]
    [InlineData(Rule.Projection, Excitation.Identity, 0)]
    [InlineData(Rule.Projection, Excitation.Exponential, 0.1)]
    public void A_model_without_a_proof_carries_nothing_for_one(Rule rule, Excitation excitation, double sharpness)
    {
        var model = TrainedModel.Train(
            RandomPatterns(Algebra.Quaternion, 40, 30),
            new()
            {
                Rule = rule,
                Excitation = excitation,
                Sharpness = sharpness,
            }
        );
        Contracts.ModelSpec layout = WeightLayout.Vector(model.Data).Spec;

        Assert.Equal((-1, -1, -1), (layout.RadiiAt, layout.GramAt, layout.ScreenAt));
        Assert.Equal(0, layout.Horizon);
    }

    /// <summary>
    /// Where a cue ties two memories, rounding picks the winner and float32 may pick the other one. That is the
    /// iteration's doing and not the proof's only if plain iteration on the same path picks it too; such cues are
    /// listed apart.
    /// </summary>
    private static (int Early, List<string> Wrong, HashSet<string> Ties) Compare(
        int cues,
        Func<ModelData, ModelData> alter,
        Action<QrpnnModel>? tamper = null
    )
    {
        int early = 0;
        (List<string> wrong, HashSet<string> ties) = ([], []);

        // One wrong answer is enough to report.
        for (int seed = 0, tried = 0; tried < cues && wrong.Count == 0; seed++)
        {
            TrainedModel model = EdgeCues.Model(Noise.Seeded(10, seed));
            int trials = model.Data.PatternLength < SketchLayout.ShortestGuessed ? CuesPerModel : CuesPerLongModel;
            tried += trials;
            var loaded = new QrpnnModel(alter(model.Data));
            tamper?.Invoke(loaded);
            (string Name, RecallPath Recall)[] paths =
            [
                .. Paths.Widths(loaded),
                ("portable", Paths.Scalar(new(alter(model.Data)))),
            ];
            Network network = model.ToNetwork();
            Random random = Noise.Seeded(11, seed);
            for (int trial = 0; trial < trials; trial++)
            {
                float[] cue = EdgeCues.Cue(model, network.Stored.Units, random);
                NetworkResult expected = network.Recall(cue.Widen());
                early += loaded.Recall(cue, new float[cue.Length]).Proven ? 1 : 0;
                foreach ((string name, RecallPath recall) in paths)
                {
                    // The portable profile does not report a proof, so every memory that it could have proven is
                    // checked.
                    (RecallResult result, float[] state) = recall.Run(cue);
                    bool claimed =
                        name == "portable"
                            ? result.Status == RecallStatus.Recalled && model.Radii[result.Index] > 0
                            : result.Proven;
                    if (
                        claimed
                        && (
                            (result.Status, result.Index) != (expected.Status, expected.Index)
                            || Difference(expected.State, state.Widen()) > 1e-3
                        )
                    )
                    {
                        RecallResult plain = recall.Run(cue, new() { PlainIteration = true }).Result;
                        string what =
                            $"model {seed} ({model.Data.Algebra}, {model.Data.WeightType}, {model.Data.Excitation} "
                            + $"{model.Data.Sharpness}), cue {trial}, margin {EdgeCues.Margin(network, cue):G2}";
                        if (
                            EdgeCues.Margin(network, cue) < 1e-5
                            && (plain.Status, plain.Index) == (result.Status, result.Index)
                        )
                        {
                            ties.Add(what);
                        }
                        else
                        {
                            wrong.Add($"{what}, {name}: {result}");
                        }
                    }
                }
            }
        }

        return (early, wrong, ties);
    }
}
