using System.Numerics;
using EmbeddedQrpnn.Tool;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Tool;

public class AccelerometerCommandTests : Workspace
{
    private static readonly string Moves = Repository.File("samples/GestureRecall/moves"),
        Model = Moves + ".qrpnn";

    [Theory]
    [InlineData("accel_x,accel_y,accel_z", "{0},{1},{2}")]
    [InlineData("gx,gy,gz,ax,ay,az", "9,8,7,{0},{1},{2}")]
    [InlineData("aZ;aY;aX", "{2};{1};{0}")]
    [InlineData("AccX (g),AccY (g),AccZ (g),GyroX (deg/s),GyroY (deg/s),GyroZ (deg/s)", "{0},{1},{2},9,8,7")]
    [InlineData(
        "lin_acc_x,lin_acc_y,lin_acc_z,acc_x,acc_y,acc_z,gravity_x,gravity_y,gravity_z",
        "9,8,7,{0},{1},{2},0,0,1"
    )]
    [InlineData("gFx (g),gFy (g),gFz (g)", "{0},{1},{2}")]
    [InlineData("x,y,z", "{0},{1},{2}")]
    [InlineData("", "{0} {1} {2}")]
    [InlineData("Ready", "aX:{0} aY:{1} aZ:{2}")]
    public void The_usual_columns_are_read_from_a_file_and_from_a_live_stream(string header, string row)
    {
        string[] lines = [header, .. Rows(row, "punch")];
        File.WriteAllLines(At("log.csv"), lines);

        Assert.Equal(["punch"], Qrpnn("spot --rate 50 --json", Model, "~log.csv").Field("label"));
        Assert.Equal(["punch"], Live(new StringReader(string.Join("\r\n", lines))).Field("label"));
    }

    [Theory]
    [InlineData("ax,ay,az", "--encoding auto", "--accel")]
    [InlineData("Acceleration x (m/s^2),Acceleration y (m/s^2),Acceleration z (m/s^2)", "--encoding auto", "--accel")]
    [InlineData("gx (g),gy (g),gz (g)", "--gyro deg --rate 50", "no gyroscope")]
    [InlineData("x (m/s²),y (m/s²),z (m/s²)", "--gyro deg --rate 50 --columns 0,1,2", "no gyroscope")]
    [InlineData("gyro_x,gyro_y,gyro_z", "--accel", "--columns")]
    [InlineData("ax,ay,az", "--accel --gyro deg --rate 50", "--columns")]
    public void Columns_of_another_sensor_stop_with_the_remedy(string header, string flags, string remedy)
    {
        File.WriteAllLines(At("log.csv"), [header, .. Rows("{0},{1},{2}", "punch")]);
        Assert.Contains(remedy, Refused("train ~log.csv -o ~m.qrpnn " + flags));
    }

    [Fact]
    public void Repeats_are_split_at_pauses_or_blank_lines_and_are_warned_of_otherwise()
    {
        var sensor = new SimulatedAccelerometer(seed: 2);
        IEnumerable<string> Block() =>
            sensor.Perform("lift", pause: 2).Select(reading => $"{reading.X},{reading.Y},{reading.Z}");
        File.WriteAllLines(At("lift.csv"), ["ax,ay,az", .. Block(), "", .. Block(), "", "", .. Block(), ""]);

        Assert.Contains(
            "lift.csv: found 3 takes.",
            Qrpnn("train ~lift.csv -o ~m.qrpnn --accel --split --rate 50").Messages
        );
        Assert.Contains(
            "shake.csv: found 4 takes.",
            Qrpnn("train -o ~m.qrpnn --accel --split --pause 0.4", Moves).Messages
        );
        Assert.Contains("a delay of 0.4 s", Qrpnn("inspect ~m.qrpnn").Output);
        Assert.Contains("in g, where gravity is about 1", Qrpnn("inspect ~m.qrpnn").Output);
        Assert.Matches(
            "warning: .*circle.csv seems to hold 4 gestures.*--split",
            Qrpnn("train -o ~whole.qrpnn --accel", Moves).Messages
        );

        Qrpnn("spot ~m.qrpnn -o ~plot.svg", Path.Combine(Moves, "shake.csv"));
        Assert.Equal(4, File.ReadAllText(At("plot.svg")).Split(">shake 1.00").Length - 1);
    }

    [Fact]
    public void A_cue_in_another_unit_gets_a_warning_and_an_explanation()
    {
        File.WriteAllLines(At("log.csv"), Rows("{0},{1},{2}", "punch", scale: 9.81f));

        ToolRun run = Qrpnn("spot --rate 50 --explain --json", Model, "~log.csv");

        Assert.Matches("warning: .*gravity is about (9|10)\\..*the takes were in g", run.Messages);
        Assert.Equal(["wrong-size"], run.Field("reason"));
        Assert.Equal([""], run.Field("label"));
    }

    [Fact]
    public void A_live_stream_reports_each_gesture_before_it_reads_on_and_counts_garbled_lines()
    {
        List<string> first = ["Booting", "ax,ay,az", .. Rows("{0},{1},{2}", "shake")];
        first.Insert(60, "0.1,0.\u00ff\u00fe");
        first.Insert(40, new string('7', 100_000));
        using var output = new StringWriter();
        using var input = new Feed(
            string.Join('\n', first) + "\n",
            string.Join('\n', Rows("{0},{1},{2}", "lift")),
            () => Assert.Contains("shake", output.ToString())
        );

        ToolRun run = Live(input, output);

        Assert.Equal(["shake", "lift"], run.Field("label"));
        Assert.Contains("2 garbled lines", run.Messages);
    }

    private static IEnumerable<string> Rows(string format, string gesture, float scale = 1) =>
        new SimulatedAccelerometer(seed: 5)
            .Perform(gesture)
            .Select(reading => scale * reading)
            .Select((Vector3 reading) => string.Format(null, format, reading.X, reading.Y, reading.Z));

    private static ToolRun Live(TextReader input, StringWriter? results = null)
    {
        using StringWriter own = new(),
            messages = new();
        int code = Cli.Run(
            ["spot", Model, "-", "--rate", "50", "--json"],
            new(results ?? own, messages) { Input = input }
        );
        Assert.True(code == 0, messages.ToString());
        return new(code, (results ?? own).ToString(), messages.ToString());
    }

    /// <summary>Makes a check between two parts of its text.</summary>
    private sealed class Feed(string first, string second, Action between) : StringReader(first + second)
    {
        private int _read;

        public override int Read()
        {
            if (_read++ == first.Length)
            {
                between();
            }

            return base.Read();
        }
    }
}
