using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Recordings;

namespace EmbeddedQrpnn.Tests.Gestures;

/// <summary>The figures in docs/accuracy.md for gestures. These are skipped without the public data.</summary>
public class PublicGestureTests(ITestOutputHelper output) : Workspace
{
    private static readonly InputSettings Settings = new() { Motion = new MotionPatterns(), NeedsTimes = true };

    [SlowTheory]
    [InlineData("wand", 0.96)]
    [InlineData("gyro-wand/takes", 0.98)]
    public void One_take_of_each_gesture_names_the_others(string data, double accuracy)
    {
        Sample[][] gestures = Read(data);
        double Measure(Func<Sample[], QrpnnModel, Sample, string> name) =>
            Enumerable
                .Range(0, gestures[0].Length)
                .Average(choice =>
                {
                    (Sample[] stored, Sample[] others, QrpnnModel model) = Split(gestures, choice, 1);
                    return others.Average(cue => name(stored, model, cue) == cue.Label ? 1 : 0);
                });
        double Plainly(Func<Recording, Quaternion[]> prepare)
        {
            var series = gestures
                .SelectMany(takes => takes)
                .ToDictionary(take => take.Path, take => prepare(take.Recording!));
            return Measure(
                (stored, _, cue) =>
                    stored.MinBy(take => PlainWarping.Distance(series[cue.Path], series[take.Path]))!.Label
            );
        }

        var ours = Outcomes.Mean(
            Enumerable
                .Range(0, gestures[0].Length)
                .Select(choice => Split(gestures, choice, 1))
                .Select(split => Outcomes.Of(split.Model, split.Others))
        );
        output.WriteLine(
            $"{ours}; plain warping of orientations {Plainly(PlainWarping.Orientations):P2}, of rates "
                + $"{Plainly(PlainWarping.Rates):P2}"
        );
        Assert.InRange(ours.Right, accuracy, 1);
    }

    [Fact]
    public void Three_takes_accept_the_others_and_reject_idling()
    {
        Sample[][] gestures = Read("gyro-wand/takes");
        Sample[] idle = [.. Read("gyro-wand/idle").SelectMany(takes => takes)];
        (double Right, int Idle)[] results =
        [
            .. Enumerable
                .Range(0, 10)
                .Select(choice =>
                {
                    (_, Sample[] others, QrpnnModel model) = Split(gestures, 3 * choice, 3);
                    return (
                        others.Average(cue =>
                            model.Classify(cue.Floats) is { Accepted: true } found
                            && model.Labels[found.Label] == cue.Label
                                ? 1
                                : 0
                        ),
                        idle.Count(cue => model.Classify(cue.Floats).Accepted)
                    );
                }),
        ];

        output.WriteLine(
            $"{results.Average(result => result.Right):P1}, at worst {results.Min(result => result.Right):P1}; "
                + $"idle {string.Join(' ', results.Select(result => result.Idle))}"
        );
        Assert.All(results, result => Assert.True(result is { Right: >= 0.95, Idle: <= 1 }));
    }

    [Fact]
    public void Three_takes_spot_the_others()
    {
        Sample[][] gestures = Read("gyro-wand/takes");
        double[] shares =
        [
            .. Enumerable
                .Range(0, 10)
                .Select(choice =>
                {
                    (_, Sample[] others, QrpnnModel model) = Split(gestures, 3 * choice, 3);
                    return others.Average(take =>
                        take.Recording!.Spot(model, SpotMode.AtPauses)
                            .Exists(found => model.Labels[found.Label] == take.Label)
                            ? 1
                            : 0
                    );
                }),
        ];

        output.WriteLine(
            $"{shares.Average():P1} spotted; {shares[0]:P1} with the first takes, and {shares.Min():P1} at worst"
        );
        Assert.InRange(shares.Average(), 0.921, 1);
    }

    [SlowTheory]
    [InlineData("", 0.95)]
    [InlineData(" --continuous", 0.8)]
    public void Each_persons_gestures_are_spotted_in_their_streams(string flags, double f1)
    {
        double[] scores =
        [
            .. Directory
                .GetDirectories(Repository.Data("streams"))
                .Order()
                .Select(person =>
                {
                    Train($"{person}/takes --encoding auto --gyro rad --rate 33");
                    (int right, int reported, int performed) = (0, 0, 0);
                    foreach (string stream in Directory.GetFiles(person, "*.csv"))
                    {
                        // Each reading's gesture, counted from 1, or 0 between them.
                        bool[] marked = [.. File.ReadLines(stream).Skip(1).Select(line => line.EndsWith('1'))];
                        int[] numbers =
                        [
                            .. marked.Select(
                                (inside, at) =>
                                    !inside ? 0
                                    : at > 0 && marked[at - 1] ? performed
                                    : ++performed
                            ),
                        ];
                        JsonElement[] found = Qrpnn("spot ~m.qrpnn --gyro rad --rate 33 --json" + flags, stream).Json;
                        reported += found.Length;
                        right += found
                            .Where(gesture =>
                                gesture.GetProperty("label").GetString() == Path.GetFileNameWithoutExtension(stream)
                            )
                            .Select(gesture =>
                                numbers[
                                    (gesture.GetProperty("start").GetInt32() + gesture.GetProperty("end").GetInt32())
                                        / 2
                                ]
                            )
                            .Distinct()
                            .Count(number => number > 0);
                    }

                    return 2.0 * right / (reported + performed);
                }),
        ];

        output.WriteLine($"F1 {scores.Average():F3}: {string.Join(' ', scores.Select(score => $"{score:F3}"))}");
        Assert.InRange(scores.Average(), f1, 1);
    }

    [SlowFact]
    public void Wand_gestures_are_found_inside_other_movement()
    {
        (_, Sample[] others, QrpnnModel model) = Split(Read("wand"), 0, 8);
        Sample[] background = [.. Read("wand-other").SelectMany(takes => takes)];
        Quaternion[] movement = Motions.Splice(background.Select(Readings));
        Quaternion[][] fillers = [.. movement.Chunk(movement.Length / others.Length)];
        Quaternion[][] parts = [.. others.SelectMany((take, at) => new[] { fillers[at], Readings(take) })];
        List<SpottedGesture> spliced = new Recording(
            Array.ConvertAll(Motions.Splice(parts), q => q.AsVector4()),
            false,
            null
        ).Spot(model, SpotMode.Continuous);

        bool IsFoundInStream(Sample take, int at)
        {
            int start = parts[..((2 * at) + 1)].Sum(part => part.Length),
                end = start + parts[(2 * at) + 1].Length;
            return spliced.Any(found =>
                model.Labels[found.Label] == take.Label
                && found.Start + found.End > 2 * start
                && found.Start + found.End < 2 * end
            );
        }

        int alone = others.Count(take =>
            take.Recording!.Spot(model, SpotMode.Continuous) is [SpottedGesture only]
            && model.Labels[only.Label] == take.Label
        );
        int inside = others.Where(IsFoundInStream).Count(),
            alarms = background.Sum(stream =>
                Enum.GetValues<SpotMode>().Sum(mode => stream.Recording!.Spot(model, mode).Count)
            );

        output.WriteLine(
            $"{alone} of {others.Length} alone; {inside} spliced, of {spliced.Count} reported; {alarms} false alarms"
        );
        Assert.InRange(Math.Min(alone, inside), 0.9 * others.Length, others.Length);
        Assert.Equal(0, alarms);
    }

    private static Quaternion[] Readings(Sample sample) =>
        [
            .. MemoryMarshal
                .Cast<float, Quaternion>(sample.Recording!.Orientations())
                .ToArray()
                .Where(reading => reading.Length() > 0)
                .Select(Quaternion.Normalize),
        ];

    private static Sample[][] Read(string data)
    {
        InputSettings settings = data.StartsWith("gyro", StringComparison.Ordinal)
            ? Settings with
            {
                Gyro = AngleUnit.Deg,
                Rate = 40,
            }
            : Settings;
        return
        [
            .. SampleReader
                .Read([Repository.Data(data)], settings, Silent)
                .GroupBy(take => take.Label)
                .Select(takes => takes.ToArray()),
        ];
    }

    private static (Sample[] Stored, Sample[] Others, QrpnnModel Model) Split(Sample[][] gestures, int skip, int take)
    {
        Sample[] stored = [.. gestures.SelectMany(takes => takes.Skip(skip).Take(take))];
        return (
            stored,
            [.. gestures.SelectMany(takes => takes).Except(stored)],
            new Trainer(new GestureOptions(), new(null)).Train([.. stored], null).Model.ToRuntimeModel()
        );
    }
}
