using System.Numerics;
using EmbeddedQrpnn.Gestures;
using EmbeddedQrpnn.Tool.Inputs.Recordings;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Gestures;

public class SpotterTests : Workspace
{
    private const float Seconds = SimulatedSensor.Seconds;

    private const string Spotting = """
        public static long[] DoSpot(float[] readings, bool continuous)
        {
            var found = new System.Collections.Generic.List<long>();
            float[] spotter = new float[Spotter.Length];
            Spotter.Start(spotter, continuous ? SpotMode.Continuous : SpotMode.AtPauses);
            for (int at = 0; at < readings.Length; at += 4)
            {
                float x = readings[at], y = readings[at + 1], z = readings[at + 2], w = readings[at + 3];
                if (Push(spotter, x, y, z, w, 0.01f, out int label, out _, out long start, out long end))
                {
                    found.AddRange(new[] { label, start, end });
                }
            }

            return found.ToArray();
        }
        """;

    private static readonly TrainedModel Trained = Motions.Train();
    private static readonly QrpnnModel Model = Trained.ToRuntimeModel();
    private static readonly string[] Performed = ["nod", "tilt", "circle", "circle", "rest", "shake", "twist"];
    private static readonly string[] Expected = ["nod", "circle", "circle", "shake", "twist"];

    private readonly SimulatedSensor _sensor = new(seed: 7);

    [Theory]
    [InlineData(SpotMode.AtPauses, 50)]
    [InlineData(SpotMode.Continuous, 50)]
    [InlineData(SpotMode.Continuous, 0)]
    public void Each_gesture_is_reported_once_with_its_ends(SpotMode mode, int pause)
    {
        Quaternion[][] parts = [.. Performed.Select(name => _sensor.Perform(name, pause))];
        List<SpottedGesture> found = Spot(Motions.Splice(parts), mode);

        Assert.Equal(Expected, Names(found));
        foreach ((SpottedGesture gesture, int part) in found.Zip([0, 2, 3, 5, 6]))
        {
            int start = parts[..part].Sum(readings => readings.Length) + pause;
            Assert.InRange(gesture.Start, start - 25, start + 25);
            Assert.InRange(gesture.End - parts[part].Length + (2 * pause), start - 25, start + 25);
        }
    }

    [Theory]
    [InlineData(1.5f, 0.4f, true)]
    [InlineData(1.5f, 0.55f, false)]
    [InlineData(6f, 0.2f, true)]
    [InlineData(6f, 0.35f, false)]
    public void A_gentle_gesture_may_linger_longer_at_a_corner(float speed, float seconds, bool found)
    {
        Quaternion[] corner = Motions.Corner(speed, seconds);
        QrpnnModel model = Motions.Train(("corner", corner)).ToRuntimeModel();
        var recording = new Recording(corner.Select(reading => reading.AsVector4()).ToArray(), false, null);

        Assert.Equal(found ? 1 : 0, recording.Spot(model, SpotMode.AtPauses).Count);
    }

    [Theory]
    [InlineData(SpotMode.AtPauses)]
    [InlineData(SpotMode.Continuous)]
    public void Generated_code_of_both_profiles_spots_what_a_loaded_model_does(SpotMode mode)
    {
        Quaternion[] stream = Stream();
        long[] expected =
        [
            .. Spot(stream, mode).SelectMany(gesture => new[] { gesture.Label, gesture.Start, gesture.End }),
        ];
        float[] readings = [.. stream.SelectMany(q => new[] { q.X, q.Y, q.Z, q.W })];

        Assert.Equal(3 * Expected.Length, expected.Length);
        Assert.All(Probe.Both(Trained, Spotting), probe =>
            Assert.Equal(expected, probe.Call<long[]>("DoSpot", readings, mode == SpotMode.Continuous))
        );
    }

    [Theory]
    [InlineData(SpotMode.AtPauses)]
    [InlineData(SpotMode.Continuous)]
    public void Bad_readings_sign_flips_and_a_gyroscopes_bias_change_nothing(SpotMode mode)
    {
        Quaternion[] stream = Motions.Splice([
            [.. Enumerable.Repeat(Quaternion.Identity, 400)],
            Stream(),
        ]);
        Quaternion[] flawed =
        [
            .. stream.Select(
                (reading, at) =>
                    at % 17 == 0 ? new(float.NaN, 0, 0, 0)
                    : at % 19 == 0 ? default
                    : at % 2 == 0 ? -reading
                    : reading
            ),
        ];
        Vector4[] rates =
        [
            .. Smooth(Motions.Rates(stream))
                .Select(
                    (rate, at) =>
                        at % 17 == 0 ? Vector4.PositiveInfinity : new(rate + new Vector3(0.25f, -0.2f, 0.2f), 0)
                ),
        ];

        Assert.Equal(Expected, Names(Spot(flawed, mode)));
        Assert.Equal(Expected, Names(new Recording(rates, AreRates: true, null).Spot(Model, mode)));
    }

    [Fact]
    public void A_gyroscopes_bias_is_learned_at_rest_and_not_from_a_turn()
    {
        float[] spotter = new float[Spotter.Length];
        void Hold(Vector3 rates) =>
            Enumerable.Range(0, 1000).ToList().ForEach(_ => Model.Push(spotter, rates, Seconds, out SpottedGesture _));
        Hold(new(0.1f, -0.2f, 0.05f));
        Hold(new(2, 0, 0));

        Assert.Equal([0.1f, -0.2f, 0.05f], spotter.AsSpan(SpotterLayout.Bias, 3).ToArray(), (a, b) =>
            Math.Abs(a - b) < 0.01
        );
    }

    [Theory]
    [InlineData(float.NaN)]
    [InlineData(-1)]
    [InlineData(3600)]
    [InlineData(float.PositiveInfinity)]
    public void A_wild_time_step_between_gestures_loses_neither(float step)
    {
        Quaternion[] first = _sensor.Perform("nod"),
            stream = Motions.Splice([first, _sensor.Perform("twist")]);
        float[] steps = [.. stream.Select((_, at) => at == first.Length - 45 ? step : Seconds)];

        Assert.Equal(
            ["nod", "twist"],
            Names(
                new Recording(Array.ConvertAll(stream, q => q.AsVector4()), false, steps).Spot(Model, SpotMode.AtPauses)
            )
        );
    }

    [Fact]
    public void A_motion_longer_than_the_buffer_is_thinned_and_still_recognised()
    {
        Quaternion[] take = _sensor.Perform("circle", pause: 0),
            rest = [.. Enumerable.Repeat(Quaternion.Identity, 60)];
        Quaternion[] laps = Motions.Splice([rest, .. Enumerable.Repeat(take, 40), rest]);
        float[] spotter = new float[Spotter.Length],
            pattern = new float[Model.PatternLength];

        Assert.Single(laps, reading =>
            !Model.Push(spotter, reading, Seconds, out _) && Spotter.CopyMotion(spotter, pattern)
        );
        float[] one = Motions.Encode(take);
        Assert.InRange(pattern[^4] / pattern[^1] / (one[^4] / one[^1]), 30, 41);
    }

    [Theory]
    [InlineData(SpotMode.AtPauses)]
    [InlineData(SpotMode.Continuous)]
    public void After_two_days_of_readings_it_counts_exactly_and_allocates_nothing(SpotMode mode)
    {
        const int Idle = (2 * SpotterLayout.StampPeriod) - 100;
        Quaternion[] stream = Stream();
        SpottedGesture[] expected = [.. Spot(stream, mode)],
            found = new SpottedGesture[Expected.Length];
        float[] spotter = new float[Spotter.Length];
        Spotter.Start(spotter, mode);
        for (int reading = 0; reading < Idle; reading++)
        {
            Model.Push(spotter, Quaternion.Zero, Seconds, out _);
        }

        int count = 0;
        void PushAll()
        {
            foreach (Quaternion reading in stream)
            {
                if (Model.Push(spotter, reading, Seconds, out SpottedGesture gesture))
                {
                    found[count++] = gesture;
                }
            }
        }

        Assert.Equal(0, BytesAllocatedBy(PushAll));
        Assert.Equal(
            expected.Select(gesture => gesture with { Start = gesture.Start + Idle, End = gesture.End + Idle }),
            found
        );
    }

    [Fact]
    public void A_buffer_that_is_short_or_was_never_started_is_refused()
    {
        Assert.Throws<ArgumentException>(() =>
            Model.Push(new float[Spotter.Length - 1], Quaternion.Identity, Seconds, out _)
        );
        float[] junk = [.. Enumerable.Repeat(7f, Spotter.Length)];
        Assert.Contains("Spotter.Start", Assert.Throws<ArgumentException>(() => Model.Flush(junk, out _)).Message);
    }

    [Fact]
    public void The_tool_spots_in_a_gyroscope_log_and_plots_it()
    {
        Train(Repository.File("samples/GestureRecall/recordings") + " --encoding auto");
        File.WriteAllLines(
            At("log.csv"),
            [
                "gx,gy,gz",
                .. Motions.Rates(Stream()).Select(rate => FormattableString.Invariant($"{rate.X},{rate.Y},{rate.Z}")),
            ]
        );
        ToolRun run = Qrpnn("spot ~m.qrpnn ~log.csv --gyro rad --rate 100 --json -o ~plot.svg");

        Assert.Equal(Expected, run.Field("label"));
        Assert.Equal(
            ["cue", "label", "score", "start", "end"],
            run.Json[0].EnumerateObject().Select(field => field.Name)
        );
        Assert.Matches(
            @"(?s)twist \d.*angular speed \(rad/s\)|angular speed \(rad/s\).*twist \d",
            File.ReadAllText(At("plot.svg"))
        );
    }

    private static List<SpottedGesture> Spot(Quaternion[] stream, SpotMode mode) =>
        new Recording(Array.ConvertAll(stream, reading => reading.AsVector4()), AreRates: false, null).Spot(
            Model,
            mode
        );

    private static IEnumerable<string> Names(List<SpottedGesture> found) =>
        found.Select(gesture => Model.Labels[gesture.Label]);

    /// <summary>The simulated orientations' noise, differenced, is far above any gyroscope's.</summary>
    private static IEnumerable<Vector3> Smooth(Vector3[] rates) =>
        rates.Select((_, at) => rates.Skip(at).Take(5).Aggregate(Vector3.Add) / 5);

    private Quaternion[] Stream() => Motions.Splice(Performed.Select(name => _sensor.Perform(name)));
}
