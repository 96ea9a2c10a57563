using System.Numerics.Tensors;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recall;

/// <summary>Each bound in the proof, against the error that it has to cover.</summary>
[Trait("Category", "Kernels")]
public class BoundTests
{
    [Theory]
    [InlineData(9)]
    [InlineData(300)]
    [InlineData(20_000)]
    public void A_float32_overlap_errs_by_no_more_than_its_allowance(int neurons)
    {
        // Equal components round the same way at every addition, which is the worst case.
        double[][] u =
        [
            .. Enumerable
                .Range(1, 12)
                .Select(step =>
                    Enumerable.Repeat<double[]>([1, 0.1 * step, 1, 1], neurons).SelectMany(neuron => neuron).ToArray()
                ),
        ];
        var model = TrainedModel.Train(new(Algebra.Quaternion, u), new() { Sharpness = 9000 });
        Matrix units = model.ToNetwork().Stored.Units;
        PortableModel portable = new(model.Data);
        PatternShape shape = new(neurons, 4, u.Length);
        (double vectorError, double scalarError) = (0, 0);
        for (int memory = 0; memory < u.Length; memory++)
        {
            float[] state = ((ReadOnlySpan<double>)units[memory]).Narrow(),
                dots = new float[16];
            MatrixKernels<PatternShape, ScalarLanes>.DotAll(
                shape,
                ref VectorMemories.At<Float32Weight>(portable.Weights, 0),
                ref state[0],
                ref dots[0]
            );
            foreach ((int other, double dot) in units.Dot(units[memory]).Index())
            {
                vectorError = Math.Max(vectorError, Math.Abs((dots[other] - dot) / neurons));
                scalarError = Math.Max(
                    scalarError,
                    Math.Abs(
                        ScalarScan.Overlap(portable.Spec.View, portable.Weights, other, state, 0, neurons, floor: -2)
                            - (dot / neurons)
                    )
                );
            }
        }

        Assert.InRange(vectorError, 1e-8, MatrixKernels<PatternShape, ScalarLanes>.OverlapError(shape));
        Assert.InRange(scalarError, 1e-8, Allowances.ScalarOverlap);
    }

    [Fact]
    public void A_state_just_outside_a_radius_is_not_taken_to_be_inside_by_rounding()
    {
        const float Radius = 0.002f,
            Error = 1e-6f,
            Overlap = 1 - (Radius * Radius / 2);

        Assert.False(Allowances.IsInsideRadius(Overlap + (Error / 2), Error, Radius));
        Assert.True(Allowances.IsInsideRadius(Overlap + (1.5f * Error), Error, Radius));
    }

    [Theory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int16)]
    public void The_screen_errs_by_no_more_than_its_bound_on_a_cue_aimed_at_its_rounding(WeightType weights)
    {
        const int Neurons = 64,
            Memories = 16;
        var model = TrainedModel.Train(
            RandomPatterns(Algebra.Quaternion, Neurons, Memories),
            new() { Sharpness = 20 },
            weights
        );
        QrpnnModel loaded = model.ToRuntimeModel();
        sbyte[] screen = System
            .Runtime.InteropServices.MemoryMarshal.Cast<float, sbyte>(loaded.Weights[loaded.Shape.ScreenAt..])
            .ToArray();
        Matrix rows = model.ToNetwork().Stored.Rows;
        double worst = Enumerable
            .Range(0, Memories)
            .Max(memory =>
            {
                double scale = model.Data.ScaleOf(memory) * model.Data.Codec.Levels(4) / sbyte.MaxValue;
                double[] lost =

                    [
                        .. rows[memory]
                            .ToArray()
                            .Select((value, i) => value - (scale * screen[(memory * 4 * Neurons) + i])),
                    ],
                    cue = new double[lost.Length];
                Activation.Apply(lost, cue, 4);
                return TensorPrimitives.Dot<double>(lost, cue) / Neurons;
            });

        float bound = ScreenKernels<SpecView, ScalarLanes>.OverlapError(
            loaded.Shape,
            cueError: 0,
            loaded.Shape.ScreenError,
            Neurons
        );
        Assert.InRange(worst, 0.9 * bound, bound);
    }

    [Fact]
    public void Narrow_weights_give_up_radius_for_their_measured_excess_length()
    {
        // Close memories make the excess matter.
        double[] first = Noise.Patterns(Algebra.Quaternion, 200, 1, new Random(1))[0];
        double[] second =
        [
            .. first.Zip(Noise.Patterns(Algebra.Quaternion, 200, 1, new Random(2))[0], (a, b) => a + (0.03 * b)),
        ];
        var model = TrainedModel.Train(
            new(Algebra.Quaternion, [first, second]),
            new() { Sharpness = 90_000 },
            WeightType.Int8
        );
        Network network = model.ToNetwork();
        (Matrix rows, Matrix units) = (network.Stored.Rows, network.Stored.Units);
        double spread = Math.Sqrt(
            Enumerable.Range(0, 2).Max(memory => TensorPrimitives.SumOfSquares<double>(rows[memory]) / 200) - 1
        );
        float Radius(double excess) =>
            CertifiedRadius.Find(
                Certificate.Describe(network).View,
                Certificate.Table(model.Data.Gains, network.Stored, 0),
                2,
                2,
                0,
                excess,
                out _
            );

        // A row leans away from its own pattern by exactly the root of its excess.
        Assert.Equal(
            Enumerable
                .Range(0, 2)
                .Max(memory => TensorPrimitives.Distance<double>(rows[memory], units[memory]) / Math.Sqrt(200)),
            spread,
            1e-9
        );
        Assert.Equal(spread * spread, Certificate.Excess(network.Stored), 1e-12);
        Assert.Equal(Radius(spread * spread), model.Radii[0]);
        Assert.InRange(model.Radii[0], 0.001, 0.95 * Radius(0));
    }

    [Theory]
    [InlineData(1e-6, 1)]
    [InlineData(1e-6, 2)]
    [InlineData(1e-6, 3)]
    [InlineData(1e-6, 6)]
    [InlineData(0.5, 1000)]
    [InlineData(1e-1, 1000)]
    public void A_proof_promises_nothing_that_the_limit_or_the_tolerance_would_cut_short(double step, int limit)
    {
        // At this sharpness states creep towards their memory, so that stopping early matters.
        var model = TrainedModel.Train(RandomPatterns(Algebra.Quaternion, 40, 4), new() { Sharpness = 4.5 });
        Network network = model.ToNetwork();
        (string Name, RecallPath Recall)[] paths = Paths.All(model)[0];
        var options = new RecallOptions { Tolerance = (float)(step * Math.Sqrt(40)), MaxIterations = limit };
        var random = new Random(1);
        int cutShort = 0;
        for (int trial = 0; trial < 60; trial++)
        {
            double[] cue = Noise.Corrupt(
                network.Stored.Units[trial % 4],
                Algebra.Quaternion,
                0.2 + (0.01 * trial),
                random
            );
            RecallStatus expected = network
                .Recall(cue, new() { Tolerance = options.Tolerance, MaxIterations = limit })
                .Status;
            cutShort += expected == RecallStatus.Recalled ? 0 : 1;
            Assert.All(paths, path => Assert.Equal(expected, path.Recall.Run(cue.Narrow(), options).Result.Status));
        }

        Assert.InRange(cutShort, limit == 6 ? 0 : 1, 60);
    }

    [Fact]
    public void Both_forms_of_the_excitation_agree_to_within_the_allowance()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++)
        {
            Excitation excitation = random.Pick(Enum.GetValues<Excitation>());
            float sharpness = random.Pick(2, 7.5f, 20),
                peak = random.NextSingle(),
                overlap = peak - random.NextSingle();
            double expected = ExcitationRatio.Of(excitation, sharpness, overlap, peak);
            float actual = Excitations
                .Of(excitation, sharpness, ScalarLanes.Create(overlap), ScalarLanes.Create(peak))
                .A;
            Assert.Equal(expected, actual, (Allowances.Excitation * Math.Abs(expected)) + 1e-17);
        }
    }

    [Fact]
    public void The_bound_on_the_next_state_covers_the_next_state_in_both_profiles()
    {
        double closest = 0;
        foreach (Random random in Enumerable.Range(0, 30).Select(seed => Noise.Seeded(13, seed)))
        {
            TrainedModel model = EdgeCues.Model(random);
            (Network network, QrpnnModel loaded, PortableModel portable) = (
                model.ToNetwork(),
                model.ToRuntimeModel(),
                new(model.Data)
            );
            for (int trial = 0; trial < 40 && model.Data.GainsLength > 0; trial++)
            {
                float[] cue = EdgeCues.Cue(model, network.Stored.Units, random),
                    overlaps = new float[64];
                int known = UnitNeurons.CountKnown(cue, model.Data.Components);
                int nearest = ScalarMemories.Overlaps(portable.Spec.View, portable.Weights, cue, known, overlaps, 0);
                double distance =
                    TensorPrimitives.Distance<double>(network.Step(cue.Widen()), network.Stored.Units[nearest])
                    / Math.Sqrt(model.Data.Neurons);

                double scalar = ScalarProof.BoundNextDistance(
                    portable.Spec.View,
                    portable.Weights,
                    nearest,
                    overlaps,
                    0,
                    enough: 100
                );
                float[] weights = loaded.Weights.ToArray();
                SpecView spec = loaded.Shape;
                float vector = HiddenKernels<SpecView, ScalarLanes>.BoundNextDistance<ShapeExcitation<SpecView>>(
                    loaded.Shape,
                    ref overlaps[0],
                    Allowances.ScalarOverlap,
                    nearest,
                    overlaps[nearest],
                    Allowances.ScalarOverlap,
                    ref weights[spec.GramAt < 0 ? 0 : spec.GramAt + (nearest * spec.Capacity)],
                    ref weights[spec.GainsAt]
                );

                Assert.InRange(
                    distance,
                    0,
                    Math.Min(scalar, vector) + (spec.GramAt < 0 ? 4 * Format.Thinning.Crosstalk : 1e-12)
                );
                Assert.Equal(Math.Min(scalar, 2), Math.Min(vector, 2), (0.01 * Math.Min(scalar, 2)) + 1e-4);
                closest = Math.Max(closest, distance > 1e-4 ? distance / scalar : 0);
            }
        }

        Assert.InRange(closest, 0.3, 1);
    }

    [Fact]
    public void The_screens_bound_covers_the_rounding_of_a_cue_that_is_mostly_unknown()
    {
        // Every known component loses almost half a level, in the direction of the memory.
        const int Neurons = 256,
            Known = 16;
        float[] cue = new float[4 * Neurons],
            scratch = new float[1024],
            estimates = new float[16];
        for (int at = 0; at < 4 * Known; at += 4)
        {
            (cue[at], cue[at + 1], cue[at + 2], cue[at + 3]) = (
                0.8149f,
                0.3349f,
                0.3349f,
                MathF.Sqrt(1 - (0.8149f * 0.8149f) - (2 * 0.3349f * 0.3349f))
            );
        }

        Assert.SkipUnless(Lanes128.HasByteProducts, "Scalar code has no screen.");
        sbyte[] row = [.. Enumerable.Repeat<sbyte>(63, cue.Length + 64)];
        var scan = new BoundedScan<PatternShape, Lanes128>(
            new(Neurons, 4, 1),
            ref row[0],
            ref System.Runtime.CompilerServices.Unsafe.NullRef<float>(),
            ref cue[0],
            ref scratch[0],
            Known
        );
        scan.Finish<Float32Weight>(
            1,
            ref System.Runtime.CompilerServices.Unsafe.NullRef<float>(),
            screenError: 0,
            ref estimates[0],
            out float error
        );

        Assert.InRange((cue.Sum() * 63 / 127 / Known) - estimates[0], 0.2 * error, error);
    }

    [Fact]
    public void The_bound_inside_a_radius_covers_a_state_that_moves_away_from_another_memory()
    {
        // At a low sharpness, such a state excites the other less than the memory does, and by more than it could gain.
        const double Gap = 0.02,
            Distance = 0.6;
        ModelSpec spec = new(Contract.Newest, 1, Algebra.Complex, 2) { Sharpness = 0.3, GainsAt = 0 };
        double between = Math.Acos(1 - Gap),
            moved = 2 * Math.Asin(Distance / 2);
        double deviation = Math.Exp(-0.3 * Gap) - Math.Exp(0.3 * (Math.Cos(between + moved) - Math.Cos(moved)));

        Assert.InRange(
            CertifiedRadius.NextDistance(spec.View, [1, 1, 0, (float)Gap], 2, 2, 0, 0, Distance),
            deviation,
            1
        );
        Assert.Equal(
            Math.Exp(-0.3 * Gap) - Math.Exp(0.3 * (Math.Cos(between + moved) - 1)),
            CertifiedRadius.NextDistance(spec.View, [1, 1, 0, (float)Gap], 2, 2, 0, 0, Distance),
            1e-9
        );
    }

    [Fact]
    public void Bounding_far_memories_together_only_raises_the_bound()
    {
        var random = new Random(1);
        ModelSpec spec = new(Contract.Newest, 1, Algebra.Complex, 8) { Sharpness = 60, GainsAt = 0 };
        for (int trial = 0; trial < 500; trial++)
        {
            float[] table =
            [
                .. Enumerable.Range(0, 16).Select(at => at < 8 ? 2 + random.NextSingle() : 0.05f + random.NextSingle()),
            ];
            double distance = 0.5 * random.NextDouble(),
                exact = CertifiedRadius.NextDistance(spec.View, table, 8, 8, 0, 0, distance);

            Assert.InRange(
                CertifiedRadius.NextDistance(spec.View, table, 8, 8, 0, 0, distance, faintGap: 0.3, farGap: 0.5f),
                exact,
                double.MaxValue
            );
        }
    }
}
