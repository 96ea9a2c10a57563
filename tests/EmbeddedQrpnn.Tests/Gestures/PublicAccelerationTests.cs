using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tests.Gestures;

/// <summary>
/// The figures in docs/accuracy.md for accelerometers and for splitting. These are skipped without the public data.
/// </summary>
public class PublicAccelerationTests(ITestOutputHelper output) : Workspace
{
    [SlowFact]
    public void One_take_from_an_accelerometer_names_the_others() =>
        Assert.InRange(
            new[] { Naming("letters", 40), Naming("wand", 100), Naming("microbit/takes", 50) }.Average(each =>
                each.Right
            ),
            0.926,
            1
        );

    [Fact]
    public void One_take_of_six_axes_names_the_other_letters() =>
        Assert.InRange(Naming("letters", 40, AngleUnit.Deg).Right, 0.93, 1);

    [SlowTheory]
    [InlineData(true, false, SpotMode.AtPauses, 0.94)]
    [InlineData(false, true, SpotMode.AtPauses, 0.98)]
    [InlineData(true, true, SpotMode.AtPauses, 0.96)]
    [InlineData(true, false, SpotMode.Continuous, 0.8)]
    [InlineData(true, true, SpotMode.Continuous, 0.8)]
    public void Three_takes_spot_the_rest_of_each_recording(bool accel, bool gyro, SpotMode mode, double f1)
    {
        const int Takes = 3,
            Margin = 3;
        (int right, int reported, int performed) = (0, 0, 0);
        foreach (string person in Directory.GetDirectories(Repository.Data("streams-6"), "person-*").Order())
        {
            List<Sample> recordings = Read(person, 33, gyro ? AngleUnit.Rad : null, accel);
            QrpnnModel model = Model(
                recordings.SelectMany(whole =>
                    Marked(whole)
                        .Take(Takes)
                        .Select(take =>
                            Samples.OfRecording(
                                whole,
                                whole.Recording!.Part(Math.Max(0, take.Start - Margin), take.End + Margin),
                                whole.Encoding,
                                0,
                                isCue: false
                            )
                        )
                )
            );
            foreach (Sample whole in recordings)
            {
                Stretch[] marked = Marked(whole);
                int cut = (marked[Takes - 1].End + marked[Takes].Start) / 2;
                List<SpottedGesture> found = whole
                    .Recording!.Part(cut, whole.Recording.Readings.Length)
                    .Spot(model, mode);
                right += marked
                    .Skip(Takes)
                    .Count(real =>
                        found.Exists(gesture =>
                            model.Labels[gesture.Label] == whole.Label
                            && gesture.End + cut >= real.Start
                            && gesture.Start + cut < real.End
                        )
                    );
                (reported, performed) = (reported + found.Count, performed + marked.Length - Takes);
            }
        }

        output.WriteLine(
            $"F1 {2.0 * right / (reported + performed):F3}: {right} right of {reported} reported, and {performed} performed"
        );
        Assert.InRange(2.0 * right / (reported + performed), f1, 1);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Recordings_split_into_their_repeats(bool accel, bool gyro)
    {
        int exact = Read(Repository.Data("streams-6"), 33, gyro ? AngleUnit.Rad : null, accel)
            .Count(whole => Repeats.Find(whole.Recording!, null).Count == Marked(whole).Length);

        output.WriteLine($"{exact} of 30 split exactly ({accel}, {gyro})");
        Assert.InRange(exact, 27, 30);
    }

    [Fact]
    public void A_microbit_spots_its_other_takes_and_little_else()
    {
        ILookup<bool, Sample> takes = Read(Repository.Data("microbit/takes"), 50)
            .GroupBy(take => take.Label)
            .SelectMany(own => own.Index())
            .ToLookup(take => take.Index < 3, take => take.Item);
        QrpnnModel model = Model(takes[true]);

        double spotted = takes[false]
            .Average(take =>
                take.Recording!.Spot(model, SpotMode.AtPauses).Exists(found => model.Labels[found.Label] == take.Label)
                    ? 1
                    : 0
            );
        int alarms = Read(Repository.Data("microbit/other"), 50, isCue: true)
            .Sum(other => other.Recording!.Spot(model, SpotMode.AtPauses).Count);

        output.WriteLine($"{spotted:P1} spotted, and {alarms} false alarms");
        Assert.InRange(spotted, 0.85, 1);
        Assert.InRange(alarms, 0, 1);
    }

    private static List<Sample> Read(
        string path,
        int rate,
        AngleUnit? gyro = null,
        bool accel = true,
        bool isCue = false
    )
    {
        InputSettings settings = new()
        {
            Accel = accel,
            Gyro = gyro,
            Rate = rate,
            NeedsTimes = true,
            Motion = accel ? new AccelerationPatterns(gyro != null) : new MotionPatterns(),
        };
        return SampleReader.Read(
            [path],
            isCue
                ? settings with
                {
                    Model = new()
                    {
                        Encoding = settings.Motion,
                        Algebra = Algebra.Quaternion,
                        Neurons = MotionEncoding.Neurons,
                    },
                }
                : settings,
            Silent
        );
    }

    private static QrpnnModel Model(IEnumerable<Sample> takes) =>
        new Trainer(new GestureOptions(), new(null)).Train([.. takes], null).Model.ToRuntimeModel();

    /// <summary>The stretches whose last column is 1.</summary>
    private static Stretch[] Marked(Sample whole)
    {
        bool[] marks = [false, .. File.ReadLines(whole.Path).Skip(1).Select(line => line.EndsWith('1')), false];
        return
        [
            .. Enumerable
                .Range(0, marks.Length - 1)
                .Where(at => marks[at] != marks[at + 1])
                .Chunk(2)
                .Select(ends => new Stretch(ends[0], ends[1])),
        ];
    }

    /// <summary>The share that is right, with each gesture's first ten takes stored in turn.</summary>
    private Outcomes Naming(string data, int rate, AngleUnit? gyro = null)
    {
        (int Index, Sample Take)[] takes =
        [
            .. Read(Repository.Data(data), rate, gyro).GroupBy(take => take.Label).SelectMany(own => own.Index()),
        ];
        var outcomes = Outcomes.Mean(
            Enumerable
                .Range(0, 10)
                .Select(choice =>
                {
                    QrpnnModel model = Model(takes.Where(each => each.Index == choice).Select(each => each.Take));
                    float[] pace = [model.Shape.MovingSpeed, model.Shape.MovingJolt];
                    return Outcomes.Of(
                        model,
                        takes
                            .Where(each => each.Index != choice)
                            .Select(each =>
                                Samples.OfRecording(
                                    each.Take,
                                    each.Take.Recording!,
                                    model.Encoding,
                                    0,
                                    isCue: true,
                                    pace
                                )
                            )
                    );
                })
        );
        output.WriteLine($"{data} {gyro}: {outcomes}");
        return outcomes;
    }
}
