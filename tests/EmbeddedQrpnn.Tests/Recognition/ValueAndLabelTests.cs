using EmbeddedQrpnn.Tests.Generator;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recognition;

public class ValueAndLabelTests : Workspace
{
    private const string Blend = """
        public static float[] Blend(float[] cue)
        {
            float[] values = new float[ValueLength];
            return Interpolate(cue, values, Scratch) ? values : null;
        }
        """;

    [Theory]
    [InlineData("float32")]
    [InlineData("int16")]
    public void A_memory_returns_its_own_value_and_a_cue_between_memories_a_smooth_blend(string weights)
    {
        static double[] Pose(double angle) =>
            [
                .. Enumerable
                    .Range(1, 6)
                    .SelectMany(joint => new[] { Math.Cos(angle * joint / 3), Math.Sin(angle * joint / 3) }),
            ];
        static double[] Servos(double angle) => [100 * angle, 90 * Math.Cos(angle)];
        double[] stored = [.. Enumerable.Range(0, 9).Select(step => 0.25 * step)];
        WriteNpy("poses.npy", "c16", [9, 6], stored.SelectMany(Pose));
        WriteNpy("servos.npy", "f8", [9, 2], stored.SelectMany(Servos));
        TrainedModel model = Train("~poses.npy --values ~servos.npy --weights " + weights);
        float[] loaded = new float[2];

        Assert.True(model.ToRuntimeModel().Interpolate(Pose(0.6).Narrow(), loaded));
        AssertNear(Servos(0.6), loaded, 1);
        Assert.Equal(
            200,
            Qrpnn("classify ~m.qrpnn ~poses.npy --json").Json[8].GetProperty("values")[0].GetDouble(),
            0.2
        );
        Assert.All(Probe.Both(model, Blend), probe =>
        {
            Assert.All(stored, angle =>
                AssertNear(Servos(angle), probe.Call<float[]>("Blend", Pose(angle).Narrow()), 0.2)
            );
            Assert.All(Enumerable.Range(0, 100), step =>
                AssertNear(Servos(0.02 * step), probe.Call<float[]>("Blend", Pose(0.02 * step).Narrow()), 2)
            );
            Assert.Null(probe.Call<float[]>("Blend", new float[12]));
        });
    }

    [Fact]
    public void Noise_does_not_shrink_a_value()
    {
        double[][] u = Noise.Patterns(Algebra.Bipolar, 2000, 2, new Random(1));
        WriteNpy("u.npy", "f4", [2, 2000], u.SelectMany(pattern => pattern));
        WriteNpy("v.npy", "f4", [2], [1000, 1010]);
        float[] value = new float[1];

        Train("~u.npy --values ~v.npy")
            .ToRuntimeModel()
            .Interpolate(Noise.Corrupt(u[0], Algebra.Bipolar, 0.1, new Random(1)).Narrow(), value);
        Assert.InRange(value[0], 1000, 1002);
    }

    [Theory]
    [InlineData(3, 1, "shape (2,) or (2, m)")]
    [InlineData(2, double.NaN, "row 0")]
    public void Values_that_do_not_fit_are_explained(int rows, double value, string cause)
    {
        WriteNpy("u.npy", "f4", [2, 2], [1, 1, 1, -1]);
        WriteNpy("v.npy", "f4", [rows], Enumerable.Repeat(value, rows));
        Assert.Contains(cause, Refused("train ~u.npy --values ~v.npy -o ~m.qrpnn"));
    }

    [Fact]
    public void Any_label_text_gets_a_member_of_the_enum_and_can_be_looked_up()
    {
        string[] plain = ["low battery", "Low-Battery", "7", "class", "value__", "Labels", "größe"];
        string[] names = [.. plain, .. EmitTests.AwkwardLabels, "ß", new('x', 1000)],
            labels = [.. names, "7"];
        var model = TrainedModel.Train(
            new(Algebra.Complex, Noise.Patterns(Algebra.Complex, 9, labels.Length, new Random(1)), labels)
        );

        Assert.All(Probe.Both(model), probe =>
        {
            string[] members = Enum.GetNames(probe.Type.GetNestedType("Labels")!);
            Assert.Equal(
                ["LowBattery", "LowBattery_1", "Label7", "Class", "Value", "Labels", "Größe"],
                members[..plain.Length]
            );
            Assert.Equal(names, members.Select((_, label) => probe.Call<string>("LabelName", label)));
            Assert.Equal(
                labels.Select(label => Array.IndexOf(names, label)),
                labels.Select((_, index) => probe.Call<int>("LabelOf", index))
            );
            Assert.Equal(
                [.. Enumerable.Range(0, names.Length), -1],
                names.Append("none").Select(name => probe.Call<int>("FindLabel", name))
            );
        });
    }

    [Fact]
    public void A_users_own_Classify_and_Labels_win()
    {
        const string Source = """
            [EmbeddedQrpnn.QrpnnModel("m.qrpnn")]
            partial class M { public static string Labels => "mine"; public static int Classify(int x) => x; }
            """;
        Type type = Compiler.Run(Source, new ModelText("/m.qrpnn", RandomModel().Text())).Load().GetType("M")!;

        Assert.Equal(3, type.Call("Classify", 3));
        Assert.Equal("0", type.Call("LabelName", 0));
    }
}
