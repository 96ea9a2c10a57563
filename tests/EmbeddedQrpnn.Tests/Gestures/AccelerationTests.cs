using System.Numerics;
using EmbeddedQrpnn.Tests.C;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Gestures;

public partial class AccelerationTests : Workspace
{
    private const float Seconds = SimulatedAccelerometer.Seconds;

    private const string Spotting = """
        public static long[] DoSpot(float[] r, bool continuous)
        {
            var found = new System.Collections.Generic.List<long>();
            float[] spotter = new float[Spotter.Length];
            Spotter.Start(spotter, continuous ? SpotMode.Continuous : SpotMode.AtPauses);
            for (int at = 0; at < r.Length; at += 6)
            {
                if (PUSH, 0.02f, out int label, out _, out long start, out long end))
                {
                    found.AddRange(new[] { label, start, end });
                }
            }

            return found.ToArray();
        }
        """;

    private static readonly string[] Performed = ["punch", "bump", "circle", "rest", "shake", "wobble", "lift", "lift"];
    private static readonly string[] Expected = ["punch", "circle", "shake", "lift", "lift"];

    public static TheoryData<bool, SpotMode, WeightType> Kinds =>
        new()
        {
            { false, SpotMode.AtPauses, WeightType.Int8 },
            { false, SpotMode.Continuous, WeightType.Float32 },
            { true, SpotMode.AtPauses, WeightType.Float32 },
            { true, SpotMode.Continuous, WeightType.Int16 },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_profile_spots_each_gesture_once(bool sixAxes, SpotMode mode, WeightType weights)
    {
        TrainedModel trained = Parse(Train(sixAxes, weights: weights).Text());
        QrpnnModel model = trained.ToRuntimeModel();
        Recording stream = Record(Performed, seed: 7, sixAxes);
        stream.Accelerations![300] = Vector3.NaN;
        List<SpottedGesture> found = stream.Spot(model, mode);
        string push = "(spotter, r[at], r[at + 1], r[at + 2]";
        push = sixAxes ? $"Push{push}, r[at + 3], r[at + 4], r[at + 5]" : $"PushAcceleration{push}";

        Assert.Equal(Expected, found.Select(gesture => model.Labels[gesture.Label]));
        Assert.All(Probe.Both(trained, Spotting.Replace("PUSH", push)), probe =>
            Assert.Equal(
                found.SelectMany(gesture => new[] { gesture.Label, gesture.Start, gesture.End }),
                probe.Call<long[]>("DoSpot", Floats(stream, 6), mode == SpotMode.Continuous)
            )
        );

        var program = new CProgram(trained.Data);
        CGestureTests.AskToSpot(program, model, mode, stream);
        foreach (string name in Performed.Except(["rest"]))
        {
            Recording take = Record([name], seed: 3, sixAxes);
            float[] readings = Floats(take, sixAxes ? 6 : 3),
                cue = new float[model.PatternLength];
            Assert.True(model.Encode(readings, take.Readings.Length, Seconds, cue));
            Assert.Equal(
                Expected.Contains(name) ? name : null,
                model.Classify(cue) is { Accepted: true } named ? model.Labels[named.Label] : null
            );
            program.Ask(Question.Recording, [Seconds, take.Readings.Length, .. readings], answer =>
                AssertNear([1, .. cue], answer, 2e-3)
            );
            CRecognitionTests.AskToClassify(program, model, cue, 1e-4);
        }

        program.RunOn(Toolchain.Host, At("."));
        program.RunOn(Toolchain.HostWithoutFpu, At("."));
    }

    [Theory]
    [InlineData(9.81f, 0)]
    [InlineData(16384, 0)]
    [InlineData(0.001f, 0)]
    [InlineData(9.81f, -9.81f)]
    public void Any_unit_works_with_gravity_or_without(float scale, float offset)
    {
        Recording Convert(Recording recording) =>
            recording with
            {
                Accelerations = Array.ConvertAll(recording.Accelerations!, reading =>
                    (scale * reading) + (offset * Vector3.UnitZ)
                ),
            };

        TrainedModel trained = Train(sixAxes: false, Convert, WeightType.Int8);
        QrpnnModel model = trained.ToRuntimeModel();

        Assert.Equal(
            Expected,
            Convert(Record(Performed, seed: 7))
                .Spot(model, SpotMode.AtPauses)
                .Select(gesture => model.Labels[gesture.Label])
        );
        Assert.Equal(1 + (offset / scale), ((AccelerationPatterns)model.Encoding).Gravity / scale, 0.03);
    }

    [Fact]
    public void A_long_motion_is_thinned_and_still_recognised_without_allocating()
    {
        Recording Slowed(Recording recording) =>
            recording with
            {
                Steps = [.. recording.Steps!.Select(step => 6 * step)],
            };

        Recording Dense(Recording recording) =>
            new(
                new Vector4[6 * recording.Readings.Length],
                false,
                [.. Enumerable.Repeat(Seconds, 6 * recording.Readings.Length)]
            )
            {
                Accelerations = [.. recording.Accelerations!.SelectMany(reading => Enumerable.Repeat(reading, 6))],
            };

        QrpnnModel model = Train(sixAxes: false, Slowed).ToRuntimeModel();
        Vector3[] readings = Dense(Record(["circle", "rest"], seed: 7)).Accelerations!;
        float[] spotter = new float[Spotter.Length];
        int label = -1;

        void PushAll()
        {
            foreach (Vector3 reading in readings)
            {
                label = model.PushAcceleration(spotter, reading, Seconds, out SpottedGesture gesture)
                    ? gesture.Label
                    : label;
            }
        }

        Assert.Equal(0, BytesAllocatedBy(PushAll));
        Assert.Equal(model.FindLabel("circle"), label);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4096)]
    public void A_learning_memory_is_taught_from_its_own_spotter(float scale)
    {
        float[] storage = new float[Taught.StorageLength],
            spotter = new float[Spotter.Length],
            pattern = new float[Taught.PatternLength];
        var sensor = new SimulatedAccelerometer(seed: 1);
        List<string> found = [];
        foreach (int label in Enumerable.Range(0, Taught.Capacity).Select(take => take / 2))
        {
            foreach (Vector3 reading in sensor.Perform(SimulatedAccelerometer.Names[label], pause: 40))
            {
                Taught.PushAcceleration(storage, spotter, scale * reading, Seconds, out _);
                Assert.True(
                    !Spotter.CopyMotion(spotter, pattern)
                        || Taught.Store(storage, pattern, label, out _) == StoreStatus.Stored
                );
            }
        }

        foreach (Vector3 reading in Record([.. Performed, "rest"], seed: 7).Accelerations!)
        {
            found.AddRange(
                Taught.PushAcceleration(storage, spotter, scale * reading, Seconds, out SpottedGesture gesture)
                    ? [SimulatedAccelerometer.Names[gesture.Label]]
                    : []
            );
        }

        Assert.Equal(Taught.Capacity, Taught.Count(storage));
        Assert.Equal(Expected, found);
    }

    [Fact]
    public void An_export_classifies_as_its_model_does()
    {
        TrainedModel trained = GestureTrainer
            .Train(
                SimulatedAccelerometer
                    .Names.Select(name => (name, take: Record([name], seed: 1)))
                    .Select(each =>
                        GestureExample.OfAccelerations(each.name, each.take.Accelerations, each.take.Steps)
                    ),
                new() { Network = new() { Sharpness = 2000 } }
            )
            .Model;
        float[] storage = new float[Taught.StorageLength],
            cue = new float[Taught.PatternLength],
            readings = Floats(Record(["lift"], seed: 2), 3);
        trained.ToRuntimeModel().Encode(readings, readings.Length / 3, Seconds, cue);

        Assert.Equal(LoadStatus.Loaded, Taught.Load(storage, trained.ToDeviceImage()));
        (Classification expected, Classification found) = (
            trained.ToRuntimeModel().Classify(cue),
            Taught.Classify(storage, cue)
        );
        Assert.Equal((true, expected.Label), (found.Accepted, found.Label));
        Assert.Equal(expected.Similarity, found.Similarity, 1e-5);
    }

    [Fact]
    public void The_wrong_sensor_is_refused_with_the_right_call()
    {
        QrpnnModel model = Train(sixAxes: false).ToRuntimeModel();
        float[] spotter = new float[Spotter.Length];

        Assert.Contains(
            "PushAcceleration",
            Assert.Throws<InvalidOperationException>(() => model.Push(spotter, Vector3.One, Seconds, out _)).Message
        );
        Assert.Contains(
            "--accel",
            Assert
                .Throws<InvalidOperationException>(() =>
                    Motions.Train().ToRuntimeModel().PushAcceleration(spotter, Vector3.One, Seconds, out _)
                )
                .Message
        );
    }

    /// <summary>With six axes, the wrist turns a little with each push.</summary>
    private static Recording Record(string[] names, int seed, bool sixAxes = false)
    {
        var sensor = new SimulatedAccelerometer(seed);
        Vector3[] readings = [.. names.SelectMany(name => sensor.Perform(name))];
        Vector4[] rates =
        [
            .. readings.Select(reading =>
                sixAxes ? new Vector4(3 * reading.Y, 3 * reading.X, 1 - reading.Z, 0) : default
            ),
        ];
        return new(rates, sixAxes, [.. readings.Select(_ => Seconds)]) { Accelerations = readings };
    }

    private static float[] Floats(Recording recording, int axes) =>
        [.. recording.Slots().Chunk(8).SelectMany(slot => slot[..axes])];

    private static TrainedModel Train(
        bool sixAxes,
        Func<Recording, Recording>? change = null,
        WeightType weights = default
    ) =>
        GestureTrainer
            .Train(
                SimulatedAccelerometer.Names.Select(
                    (name, index) =>
                    {
                        Recording repeats = (change ?? (same => same))(Record([name, name, name], index, sixAxes));
                        Vector3[] rates = sixAxes
                            ? [.. repeats.Readings.ToArray().Select(rate => rate.AsVector3())]
                            : [];
                        return GestureExample.OfAccelerations(name, repeats.Accelerations, repeats.Steps, rates);
                    }
                ),
                new() { Split = true, Weights = weights }
            )
            .Model;

    [QrpnnMemory(InputEncoding.Acceleration, capacity: 8)]
    private static partial class Taught;
}
