using System.Globalization;
using System.Numerics;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Recordings;

namespace EmbeddedQrpnn.Tests.Formats;

/// <summary>The units and the clocks of logs.</summary>
public class LogUnitTests : Workspace
{
    private const int Rows = 60;
    private const double Step = 0.02;

    private static readonly InputSettings Radians = new() { Gyro = AngleUnit.Rad };

    [Theory]
    [InlineData("t,x-axis (deg/s),y-axis (deg/s),z-axis (deg/s)", "", "deg", 57.29578)]
    [InlineData("t,gx_dps,gy_dps,gz_dps", "", "deg", 57.29578)]
    [InlineData("t,Gyro X (Grad/s),Gyro Y (Grad/s),Gyro Z (Grad/s)", "", "deg", 57.29578)]
    [InlineData("t,GyroX [mdps],GyroY [mdps],GyroZ [mdps]", "", "deg", 57295.78)]
    [InlineData("t,gx (rpm),gy (rpm),gz (rpm)", "", "deg", 9.549297)]
    [InlineData("t,gx_mrad_s,gy_mrad_s,gz_mrad_s", "", "rad", 1000)]
    [InlineData("t,gyro_x,gyro_y,gyro_z\ns,rad/s,rad/s,rad/s", "", "rad", 1)]
    [InlineData("t,x,y,z\n[s],[°/s],[°/s],[°/s]", "", "deg", 57.29578)]
    [InlineData("", "t: {0} gx: {1} gy: {2} gz: {3} rad/s", "rad", 1)]
    public void A_stated_unit_is_followed_and_another_flag_refused(string header, string line, string flag, double size)
    {
        Write(header, line is "" ? "{0},{1},{2},{3}" : line, row => row * Step, size);
        AssertIsTheMotion(new() { Gyro = Enum.Parse<AngleUnit>(flag, ignoreCase: true) });
        Assert.Contains(
            $"Give --gyro {flag}",
            Refused($"train ~log.csv -o ~m.qrpnn --gyro {(flag == "deg" ? "rad" : "deg")}")
        );
    }

    [Theory]
    [InlineData("time,gx,gy,gz\nms,rad/s,rad/s,rad/s", "{0},{1},{2},{3}", 1000)]
    [InlineData("Timestamp,Milliseconds,gx,gy,gz", "{4:yyyy-MM-dd HH:mm:ss},{0},{1},{2},{3}", 1000)]
    [InlineData("Timestamp,Milliseconds,gx,gy,gz", "{4:HH:mm:ss},{4:fff},{1},{2},{3}", 1)]
    [InlineData("timestamp,gx,gy,gz,note", "{4:d MMM yyyy HH:mm:ss.fff},{1},{2},{3},first take", 1)]
    [InlineData("time,gx,gy,gz", "{0} ms,{1},{2},{3}", 1000)]
    [InlineData("time_left,time,gx,gy,gz", "-{0},{0},{1},{2},{3}", 1)]
    public void The_finest_clock_gives_the_steps(string header, string line, double ticks)
    {
        Write(header, line, row => row * Step * ticks);
        AssertIsTheMotion(Radians);
    }

    [Fact]
    public void A_clock_that_is_set_on_the_way_loses_no_reading()
    {
        Write("time,gx,gy,gz", "{0},{1},{2},{3}", row => (row * Step) + (row < 20 ? 0 : 1.7e9));
        AssertIsTheMotion(Radians);
    }

    [Fact]
    public void Two_clocks_in_one_column_are_refused_unless_a_rate_replaces_them()
    {
        Write("time,gx,gy,gz", "{0},{1},{2},{3}", row => (row * Step) + (row % 2 * 500));
        Assert.Contains("two clocks", Refused("train ~log.csv -o ~m.qrpnn --gyro rad"));
        AssertIsTheMotion(Radians with { Rate = 1 / Step });
    }

    [Theory]
    [InlineData("time,gx,gy,gz", "{0},{1},{2},{3}", true)]
    [InlineData("time,ax,ay,az", "{0},{1},{2},{3}", false)]
    [InlineData("time,yaw (rad),pitch (rad),roll (rad)", "{0},{1},{2},{3}", false)]
    public void Rows_whose_times_fall_are_read_from_the_last(string header, string line, bool areRates)
    {
        InputSettings settings = areRates ? Radians : new() { Accel = header.Contains("ax") };
        Write(header, line, row => (row * Step) + (row > 10 ? Step : 0));
        Recording forward = RecordingFile.Read(At("log.csv"), settings, Silent);
        File.WriteAllLines(At("log.csv"), [header, .. File.ReadAllLines(At("log.csv")).Skip(1).Reverse()]);
        Recording backward = RecordingFile.Read(At("log.csv"), settings, Silent);

        Assert.Equal(
            Enumerable.Range(1, Rows - 1).Select(forward.At),
            Enumerable.Range(1, Rows - 1).Select(backward.At)
        );
    }

    [Theory]
    [InlineData(497, 2000, "microseconds: 2,012 readings")]
    [InlineData(200, 2000, "milliseconds: 5 readings")]
    [InlineData(250, Rows, "milliseconds: 4 readings")]
    public void A_rate_that_is_in_doubt_is_told(int ticks, int rows, string notice)
    {
        Write("time,gx,gy,gz", "{0},{1},{2},{3}", row => row * ticks, rows: rows);
        Assert.Contains(notice, Qrpnn("train ~log.csv -o ~m.qrpnn --gyro rad").Messages);
    }

    [Theory]
    [InlineData(52, false)]
    [InlineData(100, true)]
    public void A_rate_that_contradicts_the_times_gets_a_warning(int rate, bool warns)
    {
        Write("time (s),gx,gy,gz", "{0},{1},{2},{3}", row => row * Step);
        Assert.Equal(
            warns,
            Qrpnn($"train ~log.csv -o ~m.qrpnn --gyro rad --rate {rate}").Messages.Contains("--rate contradicts")
        );
    }

    [Theory]
    [InlineData("0,0,0,0", "gx,gy,gz", "error: .*--gyro deg or --gyro rad")]
    [InlineData("1,0,0,0", "gx,gy,gz", "warning: .*--gyro deg or --gyro rad")]
    [InlineData("0,0,0,0", "ax,ay,az", "error: .*--accel")]
    public void An_orientation_that_is_not_filled_in_leads_to_the_other_sensor(
        string constant,
        string other,
        string message
    )
    {
        Write($"time,qw,qx,qy,qz,{other}", $"{{0}},{constant},{{1}},{{2}},{{3}}", row => row * Step);
        Assert.Matches(message, Try("train ~log.csv -o ~m.qrpnn").Messages);
    }

    [Theory]
    [InlineData("cos")]
    [InlineData("values[3]")]
    public void A_rotation_vector_takes_its_sign_from_the_column_that_completes_it(string name)
    {
        static string Row(int at) =>
            FormattableString.Invariant($"0,0,{Math.Sin(at / 20.0):F5},{Math.Cos(at / 20.0):F5},-1");
        File.WriteAllLines(
            At("RotationVector.csv"),
            [$"X,Y,Z,{name},accuracy", .. Enumerable.Range(0, Rows).Select(Row)]
        );
        Recording read = RecordingFile.Read(At("RotationVector.csv"), new(), Silent);
        Assert.Equal(Math.Cos((Rows - 1) / 20.0), read.Readings.Span[^1].W, 1e-4);
    }

    private static Vector3 RatesAt(int row) => new(MathF.Sin(row / 9f), MathF.Cos(row / 5f), 0.5f);

    /// <summary>A line's placeholders are the time, the three rates, and the time as a date.</summary>
    private void Write(string header, string line, Func<int, double> time, double size = 1, int rows = Rows)
    {
        string Line(int row)
        {
            Vector3 rates = (float)size * RatesAt(row);
            DateTime date = new DateTime(2026, 3, 4, 10, 0, 0, 850).AddMilliseconds(1000 * Step * row);
            return string.Format(
                CultureInfo.InvariantCulture,
                line,
                Math.Round(time(row), 6),
                rates.X,
                rates.Y,
                rates.Z,
                date
            );
        }

        File.WriteAllLines(At("log.csv"), [header, .. Enumerable.Range(0, rows).Select(Line)]);
    }

    private void AssertIsTheMotion(InputSettings settings)
    {
        Recording read = RecordingFile.Read(At("log.csv"), settings, Silent);
        Assert.Equal(Rows, read.Readings.Length);
        for (int row = 0; row < Rows; row++)
        {
            Assert.Equal(0, Vector3.Distance(RatesAt(row), read.Readings.Span[row].AsVector3()), 1e-5);
            Assert.Equal(Step, read.Step(row), 1e-5);
        }
    }
}
