using System.Globalization;
using System.Numerics;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Recordings;

namespace EmbeddedQrpnn.Tests.Formats;

/// <summary>Logs as devices, serial monitors and phone apps write them. All hold one motion.</summary>
public class LogTests : Workspace
{
    [Theory]
    [InlineData("pandas-numeric-header.csv --order wxyz", false)]
    [InlineData("position-then-rotation.csv", false)]
    [InlineData("header-wider-than-rows.txt", false)]
    [InlineData("xsens-dq-and-q0.csv --columns 5,6,7,8 --order wxyz", false)]
    [InlineData("timestamp-xyz.csv --rotation-vector", false)]
    [InlineData("euler.csv", false)]
    [InlineData("arduino-timestamp.txt --order wxyz", false)]
    [InlineData("python-tuples.txt --order wxyz", false)]
    [InlineData("opensim.txt --order wxyz", false)]
    [InlineData("arduino-plotter.txt", false)]
    [InlineData("arduino-bno055.txt", false)]
    [InlineData("arduino-bno055.txt --columns 1,3,5,7 --order wxyz", false)]
    [InlineData("last-line-cut.csv", true)]
    [InlineData("dmp-fifo-overflow.txt --columns 1,2,3,4 --order wxyz", true)]
    public void A_log_reads_as_the_clean_one(string fileAndFlags, bool warns)
    {
        Train(Fixture("clean.csv"));
        string[] words = fileAndFlags.Split(' ');
        ToolRun run = Qrpnn("recall ~m.qrpnn --json", [Fixture(words[0]), .. words[1..]]);

        Assert.Equal(1, run.Json[0].GetProperty("similarity").GetDouble(), 1e-5);
        Assert.Equal(warns, run.Messages.Contains("warning:", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("xsens-dq-and-q0.csv", "--columns 1,2,3,4 or --columns 5,6,7,8")]
    [InlineData("timestamp-xyz.csv", "column 0 is a time.*--rotation-vector")]
    public void A_log_that_could_be_misread_is_asked_about(string file, string question) =>
        Assert.Matches(question, Refused("train -o ~m.qrpnn --order xyzw", Fixture(file)));

    /// <summary>
    /// A line's placeholders are w, x, y, z, the row's number, yaw, pitch and roll in degrees, and the same in radians.
    /// </summary>
    [Theory]
    [InlineData(",0,1,2,3", "{4},{0},{1},{2},{3}", "--order wxyz")]
    [InlineData("1;2;3;4", "{1};{2};{3};{0}", "--order xyzw")]
    [InlineData("x,y,z,w,x,y,z", "{1},{2},{3},{0},{4},1.5,0.3", "")]
    [InlineData("time [ms] qw qx qy qz", "{4} {0} {1} {2} {3}", "")]
    [InlineData("", "[12:00:01.{4:000}] {0} {1} {2} {3}", "--order wxyz")]
    [InlineData("", "12:00:01.{4:000} -> {0} {1} {2} {3}", "--order wxyz --columns 2,3,4,5")]
    [InlineData("", "12:00:01.{4:000} -> Quaternion: {0}, {1}, {2}, {3}", "--order wxyz")]
    [InlineData(
        "",
        "Gyroscope (rad/sec): (0.1, 0.2, 0.3)\nTemperature: 28 degrees C\nQuaternion: ({0}, {1}, {2}, {3})",
        "--order wxyz"
    )]
    [InlineData("", "[{1}, {2}, {3}, {0}]", "--order xyzw")]
    [InlineData("", "[{1} {2} {3} {0}]", "--order xyzw")]
    [InlineData("", """{{"t": {4}, "qx": {1}, "qy": {2}, "qz": {3}, "qw": {0}}}""", "")]
    [InlineData("Adafruit BNO08x test!", "Game Rotation Vector - w={0} i={1} j={2} k={3}", "")]
    [InlineData("", "X: 1.0 Y: 2.0 Z: 3.0\nqW: {0} qX: {1} qY: {2} qZ: {3}", "")]
    [InlineData("w,x,y,z", "{0},{1},{2},{3}\nsensor was reset, error 5", "")]
    [InlineData("61,-0.08,0.34", "{0},{1},{2},{3}", "--order wxyz")]
    [InlineData("361,-0.0819,-0.0298,0.3407", "{0},{1},{2},{3}", "--order wxyz")]
    [InlineData("roll,pitch,heading", "{7},{6},{5}", "")]
    [InlineData("t,roll,pitch,yaw,yaw_rate\ns,rad,rad,rad,rad/s", "{4},{10},{9},{8},1", "")]
    [InlineData("Yaw;Pitch;Roll", "{8};{9};{10}", "--angles rad")]
    [InlineData("", "ypr\t{5}\t{6}\t{7}", "--euler zyx")]
    [InlineData("", "Yaw: {5} Pitch: {6} Roll: {7}", "")]
    [InlineData("", "ypr\t{5}\t{6}\t{7}", "")]
    [InlineData("", "rpy\t{7}\t{6}\t{5}", "--euler zyx")]
    [InlineData("", "Roll, Pitch, Yaw: {7}, {6}, {5}", "")]
    [InlineData("", "#YPR={5},{6},{7}", "")]
    [InlineData("", "quat (x, y, z, w): {1}, {2}, {3}, {0}", "")]
    [InlineData("", "r: {0} i: {1} j: {2} k: {3}", "")]
    [InlineData("", "ax = 1.0 ay = 2.0 az = 990.0 mg\nq0 = {0} qx = {1} qy = {2} qz = {3}", "")]
    [InlineData("", "Accelerometer (m/s^2): (0.1, 0.2, 9.8)\nQuaternion: ({0}, {1}, {2}, {3})", "--order wxyz")]
    [InlineData("", "Cal: 3, {4}, 3, 3\nq: {0}, {1}, {2}, {3}", "--order wxyz")]
    [InlineData("", """{{"acc": {{"x": 0, "y": 0, "z": 1}}, "q": {{"w": {0}, "x": {1}, "y": {2}, "z": {3}}}}}""", "")]
    [InlineData("", "Sample {4}: {0}, {1}, {2}, {3}", "--order wxyz")]
    [InlineData("", "Quat: {0},{1},{2},{3},{4},3.3", "--order wxyz")]
    [InlineData("", "({4}, ({0}, {1}, {2}, {3}))", "--order wxyz")]
    [InlineData("", "{0},{1},{2},{3};", "--order wxyz")]
    [InlineData("", @"b'{0},{1},{2},{3}\r\n'", "--order wxyz")]
    [InlineData("", "(np.float64({0}), np.float64({1}), np.float64({2}), np.float64({3}))", "--order wxyz")]
    [InlineData("", "$VNQTN,{1},{2},{3},{0}*5A", "--order xyzw")]
    [InlineData("", "\e[0;32mI (10{4:00}) imu: w={0} x={1} y={2} z={3}\e[0m", "")]
    [InlineData("", "01-31 12:00:01.{4:000}  1234  1234 D Sensor  : x={1} y={2} z={3} w={0}", "")]
    [InlineData("", "[2026-01-31 12:00:01.{4:000}] w:{0} x:{1} y:{2} z:{3}", "")]
    [InlineData("Initial quaternion: 1, 0, 0, 0", "{0},{1},{2},{3}", "--order wxyz")]
    [InlineData("w x y z", "{0} {1} {2} {3}\nthe sensor was reset", "")]
    [InlineData("", "{0} {1} {2} {3}\nCal: 1 0 0 0", "--order wxyz")]
    [InlineData("n,rot_vec_x,rot_vec_y,rot_vec_z", "{4},{1},{2},{3}", "")]
    [InlineData(
        "ROTATION VECTOR X (x*sin(θ/2)),ROTATION VECTOR Y (y*sin(θ/2)),ROTATION VECTOR Z (z*sin(θ/2))",
        "{1},{2},{3}",
        ""
    )]
    public void Each_way_of_printing_reads_the_same(string header, string line, string flags)
    {
        WriteLog("clean.csv", "w,x,y,z", "{0},{1},{2},{3}");
        WriteLog("log.txt", header, line);
        Train("~clean.csv");

        Assert.Equal(
            1,
            Qrpnn($"recall ~m.qrpnn ~log.txt --json {flags}".Trim()).Json[0].GetProperty("similarity").GetDouble(),
            1e-6
        );
    }

    [Theory]
    [InlineData("a,b,c,d", "{4},{5},{6},{7}", "--order wxyz", "differ in length by more than 10%")]
    [InlineData("a,b,c,d,e,f,g,h", "{0},{1},{2},{3},{4},{5},{6},{7}", "", "as in --columns 0,1,2,3 and --order")]
    [InlineData(
        "a,b,c,d,e,f,g,h",
        "{0},{1},{2},{3},{4},{5},{6},{7}",
        "--columns 4,5,6,7 --order wxyz",
        "Give --columns 0,1,2,3"
    )]
    [InlineData("a,b,c,d,e", "{4},{5},{6},{7},1", "", "no four neighbouring columns keep one length")]
    [InlineData("", "16000000{4:00},{1},{2},{3}", "--order wxyz", "column 0 is a time")]
    [InlineData(
        "sample time w x y z a",
        "{4} {0} {1} {2} {3} 3",
        "",
        "the header has 7 names, and line 2 has only 6 cells"
    )]
    [InlineData("yaw,pitch,roll", "{8},{9},{10}", "", "--angles deg or --angles rad")]
    [InlineData("gx,gy,gz", "{5},{6},{7}", "", "--gyro deg or --gyro rad")]
    [InlineData("gx,gy,gz", "{5},{6},{7}", "--gyro deg", "--rate 100")]
    [InlineData("acc_x,acc_y,acc_z", "{5},{6},{7}", "--gyro deg --rate 50", "which three columns")]
    [InlineData("x,y,z", "{5},{6},{7}", "--rotation-vector", "line 2: the three values are longer than 1")]
    [InlineData("", "left: {0},{1},{2},{3}\nright: {3},{2},{1},{0}", "--order wxyz", "lines 2 and 3 are of two kinds")]
    [InlineData("", "A: 0.1 0.2 9.8\nG: {5} {6} {7}", "--gyro deg --rate 50", "lines 2 and 3 are of two kinds")]
    [InlineData("", "IMU1: {0},{1},{2},{3}\nIMU2: {3},{2},{1},{0}", "--order wxyz", "column 0 shows: 'IMU1:', 'IMU2:'")]
    [InlineData("id,w,x,y,z", "1,{0},{1},{2},{3}\n2,{3},{2},{1},{0}", "", "several sensors take turns")]
    [InlineData("w,x,y,z", "{0},{1},{2},{3}\n0.9,0.1", "", "line 3: the row has 2 cells")]
    public void Junk_is_refused_with_a_remedy(string header, string line, string flags, string message)
    {
        WriteLog("log.csv", header, line);
        Assert.Contains(message, Refused($"train ~log.csv -o ~m.qrpnn {flags}".Trim()));
    }

    [Theory]
    [InlineData("", "Accel: 0.1, 0.2, 9.8\nGyro: {5}, {6}, {7}", 100.0)]
    [InlineData("", "accel\t0.1\t0.2\t9.8\ngyro\t{5}\t{6}\t{7}", 100.0)]
    [InlineData("", "Acceleration X: 0.1, Y: 0.2, Z: 9.8 m/s^2\nRotation X: {5}, Y: {6}, Z: {7}", 100.0)]
    [InlineData("rate 100 range 2000 offsets 1 2", "{5},{6},{7}", 100.0)]
    [InlineData("timestamp,sensor,x,y,z", "1{4:00}0,ACC,0.1,0.2,9.8\n1{4:00}0,GYR,{5},{6},{7}", null)]
    [InlineData("", "I (1{4:00}0) imu: gx={5} gy={6} gz={7}", null)]
    public void A_gyroscope_is_told_from_the_sensors_beside_it(string header, string line, double? rate)
    {
        WriteLog("clean.csv", "gx,gy,gz", "{5},{6},{7}");
        WriteLog("log.txt", header, line);
        InputSettings degrees = new() { Gyro = AngleUnit.Deg };
        Recording clean = RecordingFile.Read(At("clean.csv"), degrees with { Rate = 100 }, Silent),
            log = RecordingFile.Read(At("log.txt"), degrees with { Rate = rate }, Silent);

        Assert.Equal(clean.Readings.ToArray(), log.Readings.ToArray());
        Assert.All(Enumerable.Range(0, log.Readings.Length), reading => Assert.Equal(0.01, log.Step(reading), 1e-6));
    }

    [Fact]
    public void A_column_of_flags_is_not_taken_for_two_sensors()
    {
        WriteLog("log.csv", "w,x,y,z,led", "{0},{1},{2},{3},on\n{0},{1},{2},{3},off");
        Assert.Equal(28, RecordingFile.Read(At("log.csv"), new(), Silent).Readings.Length);
    }

    [Theory]
    [InlineData("{0},{1},{2},{3}", "0.9,0.1\n\n", "line 16: the last line is cut short")]
    [InlineData("q: {0},{1},{2},{3}", "offsets: 0,1,0,0\n", "line 16: 'offsets: 0 1 0 0' is not a reading")]
    public void A_line_that_is_left_out_is_named(string line, string last, string warning)
    {
        WriteLog("log.txt", "", line);
        File.AppendAllText(At("log.txt"), last);
        Assert.Contains(warning, Qrpnn("train ~log.txt -o ~m.qrpnn --order wxyz").Messages);
    }

    [Fact]
    public void An_order_that_contradicts_the_names_is_not_passed_over_in_silence()
    {
        WriteLog("log.csv", "w,x,y,z", "{0},{1},{2},{3}");
        Assert.Contains("warning: ", Qrpnn("train ~log.csv -o ~m.qrpnn --order xyzw").Messages);
        Assert.DoesNotContain("warning: ", Qrpnn("train ~log.csv -o ~m.qrpnn --order wxyz").Messages);
    }

    [Fact]
    public void Angles_turn_in_the_order_that_is_given()
    {
        File.WriteAllText(At("log.csv"), "yaw (deg),pitch (deg),roll (deg)\n90,0,90\n");
        float[] First(string order) =>
            RecordingFile.Read(At("log.csv"), new() { EulerOrder = order }, Silent).Orientations().ToArray();

        Assert.Equal([0.5f, 0.5f, 0.5f, 0.5f], First("zyx"), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal([0.5f, -0.5f, 0.5f, 0.5f], First("xyz"), (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Theory]
    [InlineData("time", "0.02", 0.02)]
    [InlineData("timestamp", "20", 0.02)]
    [InlineData("Timestamp (us)", "20000", 0.02)]
    [InlineData("time", "20000000", 0.02)]
    [InlineData("time_ms", "1", 0.001)]
    [InlineData("seconds_elapsed", "0.02", 0.02)]
    public void Rates_are_summed_over_the_files_own_times(string name, string step, double seconds)
    {
        IEnumerable<string> rows = Enumerable
            .Range(0, 51)
            .Select(row =>
                FormattableString.Invariant($"{row * decimal.Parse(step, CultureInfo.InvariantCulture)},1,2,3,0,0,90")
            );
        File.WriteAllLines(At("log.csv"), [$"{name},accX,accY,accZ,gyroX,gyroY,gyroZ", .. rows]);
        ReadOnlySpan<float> path = RecordingFile
            .Read(At("log.csv"), new() { Gyro = AngleUnit.Deg }, Silent)
            .Orientations();

        Assert.Equal(50 * seconds * Math.PI / 4, Math.Atan2(path[^2], path[^1]) - Math.Atan2(path[2], path[3]), 1e-4);
    }

    [Theory]
    [InlineData("", "Orientation.csv")]
    [InlineData(" --gyro deg", "Gyroscope.csv")]
    public void A_phones_export_folder_is_one_take(string flags, string chosen)
    {
        foreach ((string take, string line) in new[] { ("wave/a", "{5},{6},{7}"), ("wave/b", "{6},{5},{7}") })
        {
            WriteLog($"in/{take}/Accelerometer.csv", "seconds_elapsed,z,y,x", "0.{4:00}," + line);
            WriteLog($"in/{take}/Gyroscope.csv", "seconds_elapsed,z,y,x", "0.{4:00}," + line);
            WriteLog($"in/{take}/GyroscopeUncalibrated.csv", "seconds_elapsed,z,y,x", "0.{4:00}," + line);
            WriteLog($"in/{take}/Orientation.csv", "seconds_elapsed,yaw,pitch,roll", "0.{4:00}," + line);
            File.WriteAllText(At($"in/{take}/Metadata.csv"), "version,device name\n3,phone\n");
        }

        Assert.Equal(["wave", "wave"], Train("~in --encoding auto" + flags).Labels);
        Assert.EndsWith(chosen, Assert.Single(Qrpnn("classify ~m.qrpnn ~in/wave/a --json" + flags).Field("cue")));
    }

    [Theory]
    [InlineData("Orientation", "")]
    [InlineData("WristMotion", "")]
    [InlineData("WristMotion", "WatchCompass HeartRate Metadata")]
    [InlineData("WristMotion", "Orientation")]
    public void So_is_a_watchs_and_one_of_a_single_sensor(string chosen, string others)
    {
        foreach ((string take, string line) in new[] { ("wave/a", "{0},{1},{2},{3}"), ("wave/b", "{0},{2},{1},{3}") })
        {
            WriteLog($"in/{take}/{chosen}.csv", "qw,qx,qy,qz", line);
            foreach (string other in others.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                WriteLog(
                    $"in/{take}/{other}.csv",
                    other == "Orientation" ? "qw,qx,qy,qz" : "a,b,c,d",
                    other == "Orientation" ? line : "{4},{5},{6},{7}"
                );
            }
        }

        Assert.Equal(["wave", "wave"], Train("~in --encoding auto").Labels);
        Assert.EndsWith($"{chosen}.csv", Assert.Single(Qrpnn("classify ~m.qrpnn ~in/wave/a --json").Field("cue")));
    }

    [Fact]
    public void A_take_that_cannot_be_read_stops_the_training_and_notes_do_not()
    {
        WriteLog("in/good.txt", "w,x,y,z", "{0},{1},{2},{3}");
        File.WriteAllText(At("in/README.txt"), "Recorded on the 3rd, left hand.\n");
        Assert.DoesNotContain("warning", Qrpnn("train ~in -o ~m.qrpnn").Messages);

        WriteLog("in/bad.txt", "", "{0}/{1}/{2}/{3}");
        Assert.Contains("bad.txt: no line holds four numbers", Refused("train ~in -o ~m.qrpnn"));
    }

    private static string Fixture(string name) => Repository.File("tests/EmbeddedQrpnn.Tests/Fixtures/logs/" + name);

    private static Quaternion FromAngles(float yaw, float pitch, float roll) =>
        Quaternion.CreateFromAxisAngle(Vector3.UnitZ, float.DegreesToRadians(yaw))
        * Quaternion.CreateFromAxisAngle(Vector3.UnitY, float.DegreesToRadians(pitch))
        * Quaternion.CreateFromAxisAngle(Vector3.UnitX, float.DegreesToRadians(roll));

    private void WriteLog(string path, string header, string line)
    {
        IEnumerable<string> lines = Enumerable
            .Range(0, 14)
            .Select(step =>
            {
                float[] degrees = [40 + (50 * MathF.Sin(step / 4f)), 30 * MathF.Sin(step / 2f), (2 * step) - 10];
                Quaternion q = FromAngles(degrees[0], degrees[1], degrees[2]);
                object[] values =
                [
                    q.W,
                    q.X,
                    q.Y,
                    q.Z,
                    step,
                    .. degrees.Cast<object>(),
                    .. degrees.Select(float.DegreesToRadians).Cast<object>(),
                ];
                return string.Format(CultureInfo.InvariantCulture, line, values);
            });
        File.WriteAllLines(At(path), [header, .. lines]);
    }
}
