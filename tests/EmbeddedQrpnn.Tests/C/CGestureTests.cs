using System.Numerics;
using EmbeddedQrpnn.Tests.Gestures;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The C's recordings and spotter against those of C#.</summary>
[Trait("Category", "C")]
public class CGestureTests : Workspace
{
    /// <summary>What warping in integers can do to a similarity.</summary>
    private const double InIntegers = 3e-4;

    private static readonly string[] Performed =
    [
        "nod",
        "tilt",
        "circle",
        "circle",
        "rest",
        "shake",
        "wobble",
        "twist",
    ];

    private readonly SimulatedSensor _sensor = new(seed: 7);

    [SlowTheory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int16)]
    [InlineData(WeightType.Int8, Toolchain.HostWithoutFpu, InIntegers)]
    [InlineData(WeightType.Int16, Toolchain.HostWithoutFpu, InIntegers)]
    [InlineData(WeightType.Int8, Toolchain.CortexM0, InIntegers)]
    public void Motions_are_encoded_named_aligned_and_spotted_alike(
        WeightType weights,
        string machine = Toolchain.Host,
        double tolerance = 1e-5
    )
    {
        TrainedModel trained = Motions.Train(weights);
        QrpnnModel model = trained.ToRuntimeModel();
        var program = new CProgram(trained.Data);
        foreach (Quaternion[] readings in Performed.Select(name => Spoil(_sensor.Perform(name, pause: 0))))
        {
            float[] cue = Motions.Encode(readings),
                aligned = new float[cue.Length];
            int take = model.Align(cue, aligned);
            program.Ask(Question.Recording, [readings.Length, .. Floats(readings)], found =>
                AssertNear([1, .. cue], found, 2e-4)
            );
            program.Ask(Question.Align, cue, found => AssertNear([take, .. aligned], found, tolerance));
            CRecognitionTests.AskToClassify(program, model, cue, tolerance);
        }

        program.Ask(Question.Recording, [1, 0, 0, 0, 0], found =>
            Assert.Equal(new float[1 + model.PatternLength], found)
        );
        foreach (
            (SpotMode mode, int pause) in new[]
            {
                (SpotMode.AtPauses, 50),
                (SpotMode.Continuous, 50),
                (SpotMode.Continuous, 0),
            }
        )
        {
            Quaternion[] stream = Motions.Splice(Performed.Select(name => _sensor.Perform(name, pause)));
            AskToSpot(program, model, mode, Spoil(stream), rates: false);
            AskToSpot(
                program,
                model,
                mode,
                [.. Motions.Rates(stream).Select(rate => new Quaternion(rate + new Vector3(0.02f), 0))],
                rates: true
            );
        }

        program.RunOn(machine, At("."));
    }

    /// <summary>The C must find what C# does, and turn away the same motions for the same reasons.</summary>
    internal static void AskToSpot(CProgram program, QrpnnModel model, SpotMode mode, Recording recording)
    {
        Reading[] readings = [.. Enumerable.Range(0, recording.Readings.Length).Select(recording.At)];
        List<double> expected = [];
        var player = new Player(
            model,
            mode,
            float.NaN,
            gesture => expected.AddRange(gesture.Label, gesture.Score, gesture.Start, gesture.End),
            motion =>
                expected.AddRange(
                    (int)motion.Reason,
                    motion.Label,
                    motion.Similarity,
                    motion.Threshold,
                    motion.Size,
                    motion.Start,
                    motion.End
                )
        );
        Array.ForEach(readings, player.Push);
        player.Finish();

        IEnumerable<float> values = readings.SelectMany(each =>
        {
            (Vector3 a, Vector4 q) = (each.Acceleration.GetValueOrDefault(), each.Turning);
            return new[] { a.X, a.Y, a.Z, q.X, q.Y, q.Z, q.W, each.Seconds };
        });
        program.Ask(Question.Spot, [(int)mode, recording.AreRates ? 1 : 0, readings.Length, .. values], found =>
            AssertNear([.. expected], found, 1e-3)
        );
    }

    [Fact]
    public void A_gentle_gesture_is_spotted_across_its_slow_corner()
    {
        Quaternion[] gentle = Motions.Corner(speed: 1.5f, stop: 0.35f),
            brisk = Motions.Corner(speed: 6, stop: 0.35f),
            rest = [.. Enumerable.Repeat(Quaternion.Identity, 70)];
        TrainedModel trained = Motions.Train(("corner", gentle));
        var program = new CProgram(trained.Data);
        Quaternion[] stream = Motions.Splice(
            Enumerable.Repeat(new[] { gentle, rest, brisk, rest }, 5).SelectMany(parts => parts)
        );

        AskToSpot(program, trained.ToRuntimeModel(), SpotMode.AtPauses, stream, rates: false);
        program.RunOn(Toolchain.Host, At("."));
    }

    [Theory]
    [InlineData(Resampling.Rotation, OrientationFrame.Relative)]
    [InlineData(Resampling.Time, OrientationFrame.Absolute)]
    public void Orientations_are_encoded_alike(Resampling resampling, OrientationFrame frame)
    {
        Quaternion[][] recordings =
        [
            .. Performed.Select(name => Spoil(_sensor.Perform(name, pause: 5))),
            [Quaternion.Identity, Quaternion.Identity],
        ];
        float[][] patterns = [.. recordings.Select(_ => new float[4 * 32])];
        foreach ((Quaternion[] readings, float[] pattern) in recordings.Zip(patterns))
        {
            OrientationEncoding.Encode(Floats(readings), readings.Length, pattern, resampling, frame);
        }

        var trained = TrainedModel.Train(
            new(
                Algebra.Quaternion,
                [.. patterns[..3].Select(pattern => pattern.Widen())],
                encoding: new OrientationPatterns(resampling, frame)
            )
        );
        var program = new CProgram(trained.Data);
        foreach ((Quaternion[] readings, float[] pattern) in recordings.Zip(patterns))
        {
            program.Ask(Question.Recording, [readings.Length, .. Floats(readings)], found =>
                AssertNear([1, .. pattern], found, 1e-5)
            );
            CRecognitionTests.AskToClassify(program, trained.ToRuntimeModel(), pattern);
        }

        program.RunOn(Toolchain.Host, At("."));
    }

    private static float[] Floats(Quaternion[] readings) => [.. readings.SelectMany(q => new[] { q.X, q.Y, q.Z, q.W })];

    /// <summary>Loses some readings, and changes the sign and the scale of others.</summary>
    private static Quaternion[] Spoil(Quaternion[] readings) =>
        [
            .. readings.Select(
                (q, at) =>
                    q
                    * (
                        at % 37 == 5 ? float.NaN
                        : at % 41 == 7 ? 0
                        : at % 3 == 0 ? -16384
                        : 1
                    )
            ),
        ];

    private static void AskToSpot(CProgram program, QrpnnModel model, SpotMode mode, Quaternion[] stream, bool rates)
    {
        var recording = new Recording(Array.ConvertAll(stream, reading => reading.AsVector4()), rates, null);
        Assert.InRange(recording.Spot(model, mode).Count, 5, 7);
        AskToSpot(program, model, mode, recording);
    }
}
