using System.Numerics;
using EmbeddedQrpnn.Tests.C;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Gestures;

/// <summary>What real sensors do to a stream, in C# and in C.</summary>
public class SensorFaultTests : Workspace
{
    private const float Seconds = SimulatedSensor.Seconds,
        Degree = MathF.PI / 180;

    private static readonly string[] Performed = ["nod", "circle", "shake", "twist"];
    private static readonly TrainedModel Trained = Motions.Train();
    private static readonly QrpnnModel Model = Trained.ToRuntimeModel();

    [Theory]
    [InlineData(SpotMode.AtPauses)]
    [InlineData(SpotMode.Continuous)]
    public void Noise_a_large_bias_and_batches_lose_no_gesture(SpotMode mode)
    {
        var random = new Random(1);
        float Angle() => 0.3f * Degree * (float)Noise.Normal(random);
        float[] Batched(int size, int at) =>
            [.. Stream().Select((_, index) => index % size == at ? size * Seconds : 0)];

        Recording[] faulty =
        [
            new(
                Stream()
                    .Select(reading =>
                        (reading * Quaternion.CreateFromYawPitchRoll(Angle(), Angle(), Angle())).AsVector4()
                    )
                    .ToArray(),
                false,
                null
            ),
            new(Rates(bias: 17 * Degree), true, null),
            new(Rates(bias: 0), true, Batched(size: 32, at: 0)),
            new(Rates(bias: 0), true, Batched(size: 80, at: 79)),
            new(Stream().Select(reading => reading.AsVector4()).ToArray(), false, Batched(size: 25, at: 0)),
        ];
        var program = new CProgram(Trained.Data);

        Assert.All(faulty, recording =>
            Assert.Equal(Performed, recording.Spot(Model, mode).Select(gesture => Model.Labels[gesture.Label]))
        );
        Array.ForEach(faulty, recording => CGestureTests.AskToSpot(program, Model, mode, recording));
        program.RunOn(Toolchain.Host, At("."));
    }

    [Theory]
    [InlineData(SpotMode.AtPauses)]
    [InlineData(SpotMode.Continuous)]
    public void A_spotter_says_why_it_turned_each_motion_away(SpotMode mode)
    {
        RejectedMotion[] Explain(Recording recording)
        {
            List<RejectedMotion> rejected = [];
            recording.Spot(Model, mode, onRejection: rejected.Add);
            return [.. rejected];
        }

        Vector4[] nod = Rates(bias: 0)[400..620],
            tilt = [.. new SimulatedSensor(1).Perform("tilt").Select(reading => reading.AsVector4())];

        Assert.Empty(Explain(new(nod, true, null)));
        Assert.Equal(
            RejectionReason.WrongUnit,
            Explain(new(Array.ConvertAll(nod, rates => rates / Degree), true, null))[0].Reason
        );
        RejectedMotion stranger = Assert.Single(Explain(new(tilt, false, null)));
        Assert.True(
            stranger is { Reason: RejectionReason.Unfamiliar, Start: >= 45 and <= 60 }
                && stranger.Similarity < stranger.Threshold,
            $"{stranger}"
        );
    }

    [Fact]
    public void A_continuous_spotter_copies_its_motions_too()
    {
        float[] spotter = new float[Spotter.Length],
            pattern = new float[Model.PatternLength];
        List<string> copied = [];
        Spotter.Start(spotter, SpotMode.Continuous);
        foreach (Quaternion reading in Stream())
        {
            Model.Push(spotter, reading, Seconds, out _);
            copied.AddRange(Spotter.CopyMotion(spotter, pattern) ? [Model.Labels[Model.Classify(pattern).Label]] : []);
        }

        Assert.Equal(Performed, copied);
    }

    [Theory]
    [InlineData(3f, 0.6f)]
    [InlineData(0.3f, 0.05f)]
    public void A_gesture_with_a_hold_or_a_slow_one_is_spotted_once_its_pace_is_learnt(float speed, float hold)
    {
        Quaternion[] corner = Motions.Corner(speed, hold);
        GestureExample[] takes = [GestureExample.OfOrientations("corner", corner, [.. corner.Select(_ => Seconds)])];
        var recording = new Recording(Array.ConvertAll(corner, reading => reading.AsVector4()), false, null);

        TrainingResult learnt = GestureTrainer.Train(takes),
            untimed = GestureTrainer.Train([GestureExample.OfOrientations("corner", corner)]);

        Assert.Empty(learnt.Warnings);
        Assert.Single(recording.Spot(learnt.Model.ToRuntimeModel(), SpotMode.AtPauses));
        Assert.Contains(
            speed > 1 ? "--pause" : "gentle",
            Assert.Single(untimed.Warnings, warning => warning.Kind == WarningKind.UnspottedTakes).Message
        );
    }

    /// <summary>Four seconds of rest, and then the gestures.</summary>
    private static Quaternion[] Stream()
    {
        var sensor = new SimulatedSensor(seed: 7);
        return Motions.Splice([
            [.. Enumerable.Repeat(Quaternion.Identity, 400)],
            .. Performed.Select(name => sensor.Perform(name, pause: 60)),
        ]);
    }

    /// <summary>The simulated orientations' noise, differenced, is far above any gyroscope's, so it is smoothed.</summary>
    private static Vector4[] Rates(float bias)
    {
        Vector3[] rates = Motions.Rates(Stream());
        return
        [
            .. rates.Select(
                (_, at) => ((rates.Skip(at).Take(5).Aggregate(Vector3.Add) / 5) + new Vector3(bias)).AsVector4()
            ),
        ];
    }
}
