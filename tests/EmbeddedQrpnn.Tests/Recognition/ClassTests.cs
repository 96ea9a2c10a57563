using System.Xml.Linq;
using EmbeddedQrpnn.Tests.C;
using EmbeddedQrpnn.Tool.Pictures;
using MeterReader;

namespace EmbeddedQrpnn.Tests.Recognition;

/// <summary>Models of classes, on the meter sample's drawn digits.</summary>
public class ClassTests : Workspace
{
    private static readonly PictureOptions Edges = new()
    {
        Encoding = PictureEncoding.Edges,
        Weights = WeightType.Int8,
    };
    private static readonly Picture[] Stored = Digits(seed: 1, count: 100),
        Fresh = Digits(seed: 2, count: 100);

    [Fact]
    public void Every_profile_turns_away_what_is_foreign_blank_hidden_or_between_two_labels()
    {
        TrainedModel trained = PictureTrainer.Train(Examples(Stored), Edges).Model;
        QrpnnModel model = trained.ToRuntimeModel();
        Probe[] probes = Probe.Both(trained);
        var program = new CProgram(trained.Data);
        float[] three = Cue(model, Stored[3]),
            between = [.. Cue(model, Stored[0]).Zip(Cue(model, Stored[8]), (first, second) => first + second)];
        (float[] Cue, RejectionReason Reason)[] cases =
        [
            (three, RejectionReason.None),
            ([float.NaN, .. three[1..]], RejectionReason.Invalid),
            ([.. three.Select((value, at) => at < 40 ? value : 0)], RejectionReason.TooLittleKnown),
            (Cue(model, new(1, 1, [90, 90, 90])), RejectionReason.Blank),
            (Cue(model, Gallery.Draw(0, 20, 32)), RejectionReason.Unfamiliar),
            (between, RejectionReason.Ambiguous),
        ];

        foreach ((float[] cue, RejectionReason reason) in cases)
        {
            Assert.All([model.Classify(cue), .. probes.Select(probe => probe.Classify(cue))], found =>
                Assert.Equal((reason, reason == RejectionReason.None), (found.Reason, found.Accepted))
            );
            CRecognitionTests.AskToClassify(program, model, cue, tolerance: 2e-3);
        }

        Assert.True(model.Classify(between, minSimilarity: -1).Accepted);
        Assert.Equal(model.Classify(between), model.Classify(between, model.Threshold));
        Assert.Equal(default, model.Classify(new float[model.PatternLength]));
        program.RunOn(Toolchain.Host, At("."));
    }

    [Fact]
    public void Negatives_raise_what_is_asked_until_they_fail()
    {
        // A nine that was never stored is much like the other digits.
        PictureExample[] examples = [.. Examples(Stored).Where(example => example.Label != "9")];
        Picture[] nines = [.. Fresh.Where((_, index) => index % 10 == 9)];
        QrpnnModel loose = PictureTrainer.Train(examples, Edges).Model.ToRuntimeModel();
        Picture[] passing =
        [
            .. Fresh
                .Where((picture, index) => index % 10 != 9 && loose.Classify(Cue(loose, picture)).Accepted)
                .OrderBy(picture => loose.Classify(Cue(loose, picture)).Score)
                .Take(3),
        ];

        QrpnnModel tight = PictureTrainer
            .Train(examples, Edges with { Negatives = Examples([.. nines, .. passing]) })
            .Model.ToRuntimeModel();

        Assert.DoesNotContain([.. nines, .. passing], picture => tight.Classify(Cue(tight, picture)).Accepted);
        Assert.InRange(Fresh.Count(picture => tight.Classify(Cue(tight, picture)).Accepted), 45, 87);
    }

    [Theory]
    [InlineData(PictureEncoding.Edges, 95)]
    [InlineData(PictureEncoding.GlobalContrast, 80)]
    public void A_few_learnt_memories_name_fresh_pictures_and_are_the_same_each_time(
        PictureEncoding encoding,
        int right
    )
    {
        PictureOptions options = Edges with { Encoding = encoding, PerLabel = 2, Size = (12, 16) };
        TrainingResult result = PictureTrainer.Train(Examples(Stored), options);
        QrpnnModel model = result.Model.ToRuntimeModel();

        Assert.Equal(20, model.Memories);
        Assert.InRange(
            Fresh.Index().Count(each => model.Classify(Cue(model, each.Item)).Label == each.Index % 10),
            right,
            100
        );
        Assert.All(result.Kept.Index(), kept =>
        {
            Assert.Equal(kept.Item % 10, model.LabelOf(kept.Index));
            Assert.Equal(Stored[kept.Item].Resized(12, 16).Rgb, Picture.Stored(model, kept.Index).Rgb);
        });
        Assert.Equal(result.Model.Text(), PictureTrainer.Train(Examples(Stored), options).Model.Text());
        Assert.Contains("--per-label", Assert.Throws<TrainingException>(result.Model.ToDeviceImage).Message);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 3)]
    [InlineData(12, 12)]
    public void Labels_with_one_example_are_learnt_too(int examples, int memories)
    {
        QrpnnModel model = PictureTrainer
            .Train(Examples(Stored[..examples]), Edges with { PerLabel = 3, Size = (12, 16) })
            .Model.ToRuntimeModel();

        Assert.Equal(memories, model.Memories);
        Assert.All(Stored[..examples].Index(), each =>
            Assert.True(
                model.Classify(Cue(model, each.Item)) is { Accepted: true } found && found.Label == each.Index % 10
            )
        );
    }

    [Theory]
    [InlineData("--encoding edges --per-label 0", "such as 3")]
    [InlineData("--per-label 3", "--encoding edges")]
    [InlineData("--encoding edges --per-label 3 --values ~v.npy", "Leave one of them out")]
    public void A_per_label_that_cannot_work_is_refused_with_the_remedy(string flags, string remedy)
    {
        WritePng("in/0.png", Stored[0]);
        Assert.Contains(remedy, Refused("train ~in -o ~m.qrpnn " + flags));
    }

    [Fact]
    public void The_limit_on_memories_counts_those_that_are_kept()
    {
        var random = new Random(1);
        WriteNpy(
            "in/dark/all.npy",
            "u1",
            [8200, 4, 4, 3],
            Enumerable.Range(0, 8200 * 48).Select(at => (double)random.Next(at % 48 < 24 ? 50 : 255))
        );

        Assert.Contains("8,192", Refused("train ~in -o ~m.qrpnn --encoding edges"));
        Assert.Equal(2, Train("~in --encoding edges --per-label 2").Labels.Count);
    }

    [Fact]
    public void Auto_advises_edges_with_both_figures()
    {
        TrainingResult result = PictureTrainer.Train(Examples(Stored[..40]));

        Assert.Equal(20 * 32, result.Model.Data.Neurons);
        Assert.Contains(result.Notices, notice =>
            notice.Contains("--encoding edges")
            && notice.EndsWith($"{100 * result.LeaveOneOut:F1}%.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Evaluate_counts_the_four_outcomes_and_draws_the_mistakes_with_their_text_as_text()
    {
        PictureTrainer.Train(Examples(Stored), Edges).Model.Save(At("m.qrpnn"));
        WritePng("cues/3/right.png", Stored[3]);
        WritePng("cues/4/right.png", Stored[4]);
        WritePng("cues/5/R&D's.png", Stored[6]);
        WritePng("cues/7/blank.png", new(1, 1, [9, 9, 9]));
        WritePng("others/foreign.png", Gallery.Draw(0, 20, 32));
        WritePng("others/stored.png", Stored[0]);

        string table = Qrpnn("evaluate ~m.qrpnn ~cues --negatives ~others -o ~out").Output;
        var sheet = XDocument.Load(At("out/m-mistakes.svg"));

        Assert.Matches(
            @"accepted and right +50.0 +2 of 4\s+accepted and wrong +25.0 +1 of 4\s+strangers accepted +50.0 +1 of 2",
            table
        );
        Assert.Equal(6, sheet.Descendants().Count(element => element.Name.LocalName == "image"));
        Assert.Contains("R&D's.png5 taken for 6accepted", sheet.Root!.Value);
        Assert.Contains("rejected: blank", sheet.Root.Value);
        Assert.Equal(["", "blank"], Qrpnn("classify ~m.qrpnn ~cues/3 ~cues/7 --json").Field("reason"));
    }

    private static Picture[] Digits(int seed, int count)
    {
        var meter = new SimulatedMeter(seed);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(index => Picture.Of(SimulatedMeter.Window(meter.Photograph([index % 10]), 0), 20, 32)),
        ];
    }

    private static PictureExample[] Examples(Picture[] pictures) =>
        [.. pictures.Select((picture, index) => new PictureExample($"{index % 10}", picture.Frame))];

    private static float[] Cue(QrpnnModel model, Picture picture)
    {
        float[] cue = new float[model.PatternLength];
        model.Encode(picture.Frame, cue);
        return cue;
    }
}
