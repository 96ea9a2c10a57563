using System.Numerics;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Gestures;

public class MotionTests : Workspace
{
    private readonly SimulatedSensor _sensor = new(seed: 5);

    [Fact]
    public void The_pattern_ignores_facing_scale_signs_pauses_and_bad_readings()
    {
        Quaternion[] take = _sensor.Perform("circle", pause: 0);
        var facing = Quaternion.CreateFromYawPitchRoll(2, 1, -1);
        Quaternion[] changed =
        [
            .. take.SelectMany(
                (reading, step) =>
                    new[]
                    {
                        Quaternion.Zero,
                        facing * reading * (step % 3 == 0 ? -16384 : 2),
                        new(float.NaN, 0, 0, 1),
                        facing * reading,
                    }
            ),
        ];

        Assert.Equal(Motions.Encode(take), Motions.Encode(changed), (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void A_steady_turn_has_the_places_directions_and_length_of_the_definition()
    {
        float[] pattern = Motions.Encode([
            .. Enumerable.Range(0, 101).Select(step => Quaternion.CreateFromAxisAngle(Vector3.UnitY, step / 50f)),
        ]);

        for (int step = 0; step < 24; step++)
        {
            double place = 4 * (Math.Sin((step / 24.0) - 0.5) + Math.Sin(((step + 1) / 24.0) - 0.5)) / 2;
            Assert.Equal(place, pattern[(8 * step) + 1] / pattern[(8 * step) + 3], 1e-4);
            Assert.Equal(1, pattern[(8 * step) + 5], 1e-6);
        }

        Assert.Equal(1, pattern[^4] / pattern[^1], 1e-4);
    }

    [Theory]
    [InlineData(WeightType.Float32)]
    [InlineData(WeightType.Int8)]
    public void Abandoning_takes_changes_no_answer_in_either_profile(WeightType weights)
    {
        TrainedModel model = Motions.Train(weights);
        float[][] takes =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(take =>
                    Array.ConvertAll(StoredMemories.Of(model.Data).Units[take].ToArray(), value => (float)value)
                ),
        ];
        Probe[] probes = Probe.Both(model);
        foreach (
            string name in Enumerable
                .Repeat<string[]>([.. SimulatedSensor.Names, "wobble", "tilt"], 5)
                .SelectMany(names => names)
        )
        {
            float[] cue = Motions.Encode(_sensor.Perform(name));
            (int Index, double Item)[] exact =
            [
                .. takes.Select(take => Motions.Similarity(cue, take)).Index().OrderByDescending(take => take.Item),
            ];
            foreach (Probe probe in probes)
            {
                Classification found = probe.Classify(cue);
                Assert.Equal((exact[0].Index, exact[0].Index / 3), (found.Index, found.Label));
                Assert.Equal(
                    exact[0].Item - exact.First(take => take.Index / 3 != found.Label).Item,
                    found.Margin,
                    1e-5
                );
                Assert.Equal(SimulatedSensor.Names.Contains(name), found.Accepted);
                foreach (int wanted in (int[])[1, 2, 5, 12])
                {
                    Assert.Equal(
                        exact.Take(wanted).Select(take => take.Index),
                        probe.Rank(cue, wanted).Select(match => match.Index)
                    );
                    Assert.Equal(exact[wanted - 1].Item, probe.Rank(cue, wanted)[^1].Similarity, 1e-5);
                }
            }
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData(" --encoding auto")]
    public void A_motionless_sensor_is_refused_even_without_a_threshold(string flags)
    {
        Train(Repository.File("samples/GestureRecall/recordings") + flags);
        var random = new Random(1);
        File.WriteAllLines(At("still.csv"), ["w,x,y,z", .. Enumerable.Repeat("0.5,0.5,0.5,0.5", 100)]);
        File.WriteAllLines(
            At("jitter.csv"),
            [
                "w,x,y,z",
                .. Enumerable.Range(0, 300).Select(_ => $"1000,{random.Next(3)},{random.Next(3)},{random.Next(3)}"),
            ]
        );

        Assert.Equal(
            ["False", "False"],
            Qrpnn("classify ~m.qrpnn ~still.csv ~jitter.csv --json --min-similarity -1").Field("accepted")
        );
    }

    [Fact]
    public void No_plain_tilt_is_taken_for_a_gesture()
    {
        QrpnnModel model = Motions.Train().ToRuntimeModel();
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            var axis = Vector3.Normalize(
                new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) - new Vector3(0.5f)
            );
            float angle = 0.1f + (3 * random.NextSingle());
            Assert.False(
                model
                    .Classify(
                        Motions.Encode([
                            .. Enumerable
                                .Range(0, 80)
                                .Select(step => Quaternion.CreateFromAxisAngle(axis, angle * step / 79)),
                        ])
                    )
                    .Accepted
            );
        }
    }

    [Fact]
    public void A_cue_that_is_warped_onto_its_take_is_nearer_to_it_and_recalls_it()
    {
        QrpnnModel model = Motions.Train().ToRuntimeModel();
        float[] cue = Motions.Encode(_sensor.Perform("shake")[60..]),
            aligned = new float[cue.Length],
            state = new float[cue.Length];
        int take = model.Align(cue, aligned);
        RecallResult result = model.Recall(aligned, state);

        Assert.Equal(model.Classify(cue).Index, take);
        Assert.Equal((RecallStatus.Recalled, take), (result.Status, result.Index));
        Assert.InRange(result.Similarity, model.Recall(cue, state).Similarity + 0.05, 1);
        Assert.Equal(-1, model.Align(new float[cue.Length], aligned));
    }

    [Fact]
    public void Negatives_raise_the_threshold_of_the_gesture_that_they_resemble()
    {
        string takes = Repository.File("samples/GestureRecall/recordings");
        Quaternion[] askew =
        [
            .. _sensor.Perform("nod").Select(reading => reading * Quaternion.CreateFromAxisAngle(Vector3.UnitZ, 0.4f)),
        ];
        File.WriteAllLines(
            At("askew.csv"),
            ["w,x,y,z", .. askew.Select(q => FormattableString.Invariant($"{q.W},{q.X},{q.Y},{q.Z}"))]
        );

        float[] before = Train(takes + " --encoding auto").Data.OwnThresholds;
        Assert.Equal(["nod"], Qrpnn("spot ~m.qrpnn ~askew.csv --json").Field("label"));
        float[] after = Train(takes + " --encoding auto --negatives ~askew.csv").Data.OwnThresholds;

        Assert.Empty(
            Qrpnn("spot ~m.qrpnn ~askew.csv --json").Output
                + Qrpnn("spot ~m.qrpnn ~askew.csv --json --continuous").Output
        );
        Assert.Equal([3, 4, 5], Enumerable.Range(0, 12).Where(take => after[take] > before[take]));
    }

    [Fact]
    public void A_motionless_take_and_a_model_without_gestures_are_refused()
    {
        File.WriteAllLines(At("still.csv"), ["w,x,y,z", "1,0,0,0", "1,0,0,0"]);
        Assert.Contains("does not turn", Refused("train ~still.csv -o ~m.qrpnn --encoding motion"));
        Train("~still.csv");
        Assert.Contains("with --encoding auto", Refused("spot ~m.qrpnn ~still.csv"));
    }
}
