using System.Text.Json;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.TestModels;
using EmbeddedQrpnn.Tests.Learning;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Tool;

public class CommandTests : Workspace
{
    public static TheoryData<int> Cases => [.. Enumerable.Range(0, ReferenceCase.All.Count)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_network_goes_through_training_the_file_and_recall(int index)
    {
        (PatternSet memories, NetworkOptions options, double[] cue, double[] firstStep, double[] final, _, _) =
            ReferenceCase.All[index];
        bool quaternion = memories.Algebra == Algebra.Quaternion;
        int[] shape = quaternion ? [memories.Neurons, 4] : [memories.Neurons];
        string type = memories.Algebra == Algebra.Complex ? "c16" : "f8";
        double[] InFile(double[] pattern) =>
            quaternion ? [.. pattern.Chunk(4).SelectMany(q => new[] { q[3], q[0], q[1], q[2] })] : pattern;
        WriteNpy(
            "u.npy",
            type,
            [memories.Count, .. shape],
            Enumerable.Range(0, memories.Count).SelectMany(memory => InFile(memories[memory].ToArray()))
        );
        WriteNpy("cue.npy", type, shape, InFile(cue));

        Qrpnn(
            $"train ~u.npy -o ~m.qrpnn --rule {Names.Of(options.Rule)} --excitation {Names.Of(options.Excitation)} "
                + $"--sharpness {options.Sharpness ?? 1} --rho {options.Rho}"
        );
        Qrpnn("recall ~m.qrpnn ~cue.npy -o ~step.npy --max-iterations 1");
        Qrpnn("recall ~m.qrpnn ~cue.npy -o ~final.npy --reference --tolerance 1e-6");

        Assert.Equal(shape.Select(size => (long)size), ReadNpy("step.npy").Shape);
        AssertNear(InFile(firstStep), ReadNpy("step.npy").Values, 1e-4);
        AssertNear(InFile(final), ReadNpy("final.npy").Values, 1e-5);
        Assert.Contains(type, File.ReadAllText(At("final.npy")));
    }

    [Fact]
    public void Recall_writes_what_the_outputs_name_asks_for()
    {
        TrainPictures();
        byte[] star = PictureFile.Read(At("in/star-1.png"), false).Rgb;
        Array.ForEach(["a.png", "a.csv"], name => Qrpnn($"recall ~m.qrpnn ~in/star-1.png -o ~{name}"));
        Array.ForEach(["all.npy", "all.png", "all"], name => Qrpnn($"recall ~m.qrpnn ~in -o ~{name}"));

        Assert.Equal(star, PictureFile.Read(At("a.png"), false).Rgb);
        Assert.Equal(star, PictureFile.Read(At("all/star-1.png"), false).Rgb);
        Assert.Equal([4, 8, 8, 3], ReadNpy("all.npy").Shape);
        Assert.Equal(star, ReadNpy("all.npy").Values[^192..].Select(level => (byte)level));
        Assert.Equal(17, PictureFile.Read(At("all.png"), false).Width);
        Assert.EndsWith($",Recalled,3,star-1,0,{star[0]},{star[1]},{star[2]}", File.ReadAllLines(At("a.csv"))[1]);
        Assert.Equal(["0", "1", "2", "3"], Qrpnn("recall ~m.qrpnn ~all.npy --json").Field("index"));
    }

    [Fact]
    public void Bad_cues_get_a_status_and_the_job_still_runs()
    {
        WriteNpy("u.npy", "f4", [2, 4], [1, 1, 1, 1, 1, -1, 1, -1]);
        WriteNpy("cues.npy", "f8", [4, 4], [0, 1e300, 1e-300, 1, double.NaN, 1, 1, 1, 0, 0, 0, 0, -1, 1, 1, 1]);
        Qrpnn("train ~u.npy -o ~m.qrpnn");
        foreach (string mode in new[] { "--json", "--json --reference", "--json --plain" })
        {
            ToolRun run = Qrpnn("recall ~m.qrpnn ~cues.npy --min-similarity 0.6 " + mode);
            Assert.Equal(
                ["cue", "status", "index", "label", "iterations", "similarity", "known"],
                run.Json[0].EnumerateObject().Select(field => field.Name)
            );
            Assert.Equal(["Recalled", "InvalidCue", "InvalidCue", "Rejected"], run.Field("status"));
            Assert.Equal(["0", "-1", "-1", "0"], run.Field("index"));
        }
    }

    [Fact]
    public void Inspect_gives_the_footprint_that_the_generated_constants_do()
    {
        TrainPictures(count: 20);
        JsonElement report = Assert.Single(Qrpnn("inspect ~m.qrpnn --json").Json);
        foreach (
            (string flags, string profile, Target target) in new[]
            {
                ("", "vector", Target.Vector),
                (" --no-screen", "vectorWithoutScreen", Target.Vector),
                (" --profile portable", "portable", Target.Portable),
            }
        )
        {
            Qrpnn("generate ~m.qrpnn -o ~icons.cs --type my.namespace.Icons" + flags);
            Type type = Compiler.Run(target, File.ReadAllText(At("icons.cs"))).Load().GetType("my.namespace.Icons")!;
            Assert.Equal(
                $$"""{"weightBytes":{{type.Constant("WeightBytes")}},"workspaceBytes":{{type.Constant("WorkspaceBytes")}}}""",
                report.GetProperty(profile).ToString()
            );
            Assert.Equal(true, type.Call("SelfTest"));
        }

        Assert.Matches(@"certain with \d+ of 64 neurons wholly wrong", Qrpnn("inspect ~m.qrpnn").Output);
    }

    [Fact]
    public void Generate_writes_what_the_generator_does()
    {
        TrainPictures();
        Qrpnn("generate ~m.qrpnn -o ~Icons.cs");
        Assert.Equal(
            string.Join(
                '\n',
                Compiler
                    .Run(
                        "[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\")] partial class Icons;",
                        new ModelText("/m.qrpnn", File.ReadAllText(At("m.qrpnn")))
                    )
                    .Sources
            ),
            File.ReadAllText(At("Icons.cs"))
        );
    }

    [Fact]
    public void An_exported_image_loads_into_the_shape_that_export_prints()
    {
        TrainPictures(flags: " --sharpness 33.3");
        Assert.Contains(
            "neurons: 64, capacity: 4, Algebra = Algebra.Quaternion, Excitation = Excitation.Exponential, "
                + "Sharpness = 33.3",
            Qrpnn("export ~m.qrpnn -o ~m.image").Output
        );
        var memory = new Learner(Target.Vector, 64, 4, Algebra.Quaternion, Excitation.Exponential, 33.3);

        Assert.Equal(LoadStatus.Loaded, memory.Load(File.ReadAllBytes(At("m.image"))));
        Assert.Equal(
            3,
            memory
                .Recall(
                    PictureFile.Read(At("in/star-1.png"), false).Encode(ColorMapping.Centered).Narrow(),
                    new float[256]
                )
                .Index
        );
    }

    [Fact]
    public void Evaluate_draws_the_noise_curve_beside_nearest_neighbour()
    {
        TrainPictures();
        string output = Qrpnn("evaluate ~m.qrpnn --trials 30 -o ~out").Output;

        Assert.Matches(
            @"(?s)0\.00 +1\.000 +1\.000.*came back as.*--min-similarity 0\.\d+\. It keeps (9\d|100)%",
            output
        );
        Assert.Equal(output, Qrpnn("evaluate ~m.qrpnn --trials 30 -o ~out").Output);
        Assert.Equal(12, File.ReadAllLines(At("out/m-recall.csv")).Length);
        Assert.Contains("nearest neighbour", File.ReadAllText(At("out/m-recall.svg")));
    }

    [Fact]
    public void Reproduce_writes_every_experiment_and_repeats_itself()
    {
        const string Command = "reproduce --trials 2 --take 6 --size 6x6 -o ";
        Assert.Contains("own pictures", Qrpnn(Command + "~a").Messages);
        Qrpnn(Command + "~b --parts 1,2,4");

        string page = File.ReadAllText(At("a/index.html"));
        Assert.Equal(9, Directory.GetFiles(At("a/."), "*.csv").Length);
        Assert.Equal(
            18,
            Directory
                .GetFiles(At("a/."))
                .Count(file => page.Contains($"\"{Path.GetFileName(file)}\"", StringComparison.Ordinal))
        );
        Assert.All(Directory.GetFiles(At("b/."), "*.csv"), file =>
            Assert.Equal(File.ReadAllText(file), File.ReadAllText(At("a/" + Path.GetFileName(file))))
        );
    }

    [Theory]
    [InlineData("train")]
    [InlineData("recall")]
    [InlineData("classify")]
    [InlineData("inspect")]
    [InlineData("evaluate")]
    [InlineData("reproduce")]
    [InlineData("generate")]
    [InlineData("export")]
    [InlineData("draw")]
    public void Help_shows_an_example(string command) =>
        Assert.Matches($@"Example:\s+qrpnn {command} ", Qrpnn(command + " --help").Output);

    [Theory]
    [InlineData("train ~in", "--output")]
    [InlineData("train ~in -o ~x.qrpnn --rule nonsense", "projection|correlation")]
    [InlineData("train ~in -o ~x.qrpnn --sharpnes 3", "no option '--sharpnes'")]
    [InlineData("train ~in -o ~x.qrpnn --sharpness -3", "above 0")]
    [InlineData("train ~in -o ~x.qrpnn --rule kernel", "bipolar")]
    [InlineData("train ~in -o ~x.qrpnn --skip 99", "--skip")]
    [InlineData("train ~in ~in/star-1.png -o ~x.qrpnn", "star-1.png' and 4 '")]
    [InlineData("train ~in -o ~x.qrpnn --encoding motion", "--encoding auto")]
    [InlineData("train ~in -o ~x.qrpnn --colors contrast", "centered|paper")]
    [InlineData("train ~in -o ~x.qrpnn --full-pictures --no-pictures", "contradict")]
    [InlineData("train ~nowhere -o ~x.qrpnn", "nowhere: there is no such")]
    [InlineData("train ~in -o ~x.png", ".qrpnn")]
    [InlineData("train ~in -o ~m.qrpnn/x", "m.qrpnn")]
    [InlineData("inspect ~in/star-1.png", "star-1.png, line 1")]
    [InlineData("recall ~m.qrpnn ~in -o ~x.gif", ".npy or .csv")]
    [InlineData("recall ~m.qrpnn ~in --max-iterations 0", "at least 1")]
    [InlineData("evaluate ~m.qrpnn ~in --label-by folder", "subfolders")]
    [InlineData("generate ~m.qrpnn -o ~x.cs --type a;b", "a name such as")]
    public void A_mistake_gets_one_message_with_the_remedy(string commandLine, string remedy)
    {
        TrainPictures();
        Assert.Contains(remedy, Refused(commandLine));
    }

    [Fact]
    public void Training_reports_its_choices_and_warns_of_int8_colours() =>
        Assert.Matches(
            "(?s)warning: Int8.*Chose sharpness [0-9]+.*Rounding to int8 moved a neuron by at most 0.00",
            TrainPictures(flags: " --weights int8").Messages
        );

    private ToolRun TrainPictures(int count = 4, string flags = "")
    {
        Qrpnn($"draw -o ~in --count {count} --size 8x8");
        return Qrpnn("train ~in -o ~m.qrpnn" + flags);
    }
}
