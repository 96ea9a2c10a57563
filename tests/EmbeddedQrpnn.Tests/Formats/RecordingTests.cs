using System.Text;
using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Recordings;

namespace EmbeddedQrpnn.Tests.Formats;

public class RecordingTests : Workspace
{
    private const string Clean = "t,w,x,y,z\n0,0.5,0.1,-0.25,0.75\n1,0.625,0.2,-0.3,0.7\n";

    private static readonly float[] Readings = [0.1f, -0.25f, 0.75f, 0.5f, 0.2f, -0.3f, 0.7f, 0.625f];

    [Theory]
    [InlineData(Clean)]
    [InlineData("qx,qy,qz,qw\r0.1,-0.25,0.75,0.5\r0.2,-0.3,0.7,0.625")]
    [InlineData("t\tQuat_W\tQuat_X\tQuat_Y\tQuat_Z\t\r\n0\t0,5\t0,1\t-0,25\t0,75\t\r\n1\t0,625\t0,2\t-0,3\t0,7\t\r\n")]
    [InlineData(
        "sep=;\nRun 3; left hand\n\nt;w;x;y;z;;\n0;0,5;0,1;-0,25;0,75;;\n;;;;;;\n1;0,625;0,2;\u22120,3;0,7;;\n"
    )]
    [InlineData(
        "# note: w,x,y,z "
            + "follow\n\"t\",\"w\",\"x\",\"y\",\"z\"\ns,-,-,-,-\n0,\"0,5\",\"0,1\",\"-0,25\",\"0,75\"\n// "
            + "pause\n1,\"0,625\",\"0,2\",\"-0,3\",\"0,7\"\n"
    )]
    [InlineData("# t q.w q.x q.y q.z\n0  5e-1 .1 -0.25 0.75\n 1 0.625 +0.2 -0.3 7E-1\n")]
    [InlineData(
        "#,w,x,y,z,note\n0, 0.5, 0.1, -0.25, 0.75,\"a, "
            + "\"\"b\"\"\nc\"\n1,,,,,x\n2,NaN,NaN,NaN,NaN,\n#,w,x,y,z,note\n3, 0.625, 0.2, -0.3, 0.7,\n"
    )]
    [InlineData(
        "bias,1,2,3,4,5,6\nax,ay,az,wx,wy,wz,i,j,k,real\n9,9,9,9,9,9,0.1,-0.25,0.75,0.5\n9,9,9,9,9,9,0.2,-0.3,0.7,0.625\n"
    )]
    public void A_table_reads_the_same_however_it_was_saved(string text) => Assert.Equal(Readings, Read(text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Any_encoding_reads_the_same(string name, bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            At("r.csv"),
            [.. mark ? encoding.Preamble : [], .. encoding.GetBytes("© Größe 90°\n" + Clean)]
        );
        Assert.Equal(Readings, RecordingFile.Read(At("r.csv"), new(), Silent).Orientations().ToArray());
    }

    [Theory]
    [InlineData("w;x;y;z\n1.234.567,5;-2.000;3;4\n")]
    [InlineData("w,x,y,z\n\"1,234,567.5\",\"-2,000\",3,4\n")]
    [InlineData("w;x;y;z\n1 234 567,5;-2\u00A0000;3;4\n")]
    public void Thousands_may_be_grouped(string text) => Assert.Equal([-2000, 3, 4, 1234567.5f], Read(text));

    [Theory]
    [InlineData(
        "n,q0,q1,q2,q3\n0,0.1,-0.25,0.75,0.5\n1,0.2,-0.3,0.7,0.625\n",
        null,
        "Give --order wxyz or --order xyzw."
    )]
    [InlineData("0.1,-0.25,0.75,0.5\n0.2,-0.3,0.7,0.625\n", null, "Give --order wxyz or --order xyzw.")]
    [InlineData("7,0.1,-0.25,0.75,0.5\n8,0.2,-0.3,0.7,0.625\n", "1,2,3,4", "--columns 1,2,3,4 and --order")]
    [InlineData("t,a,b,c,d\n7,0.1,-0.25,0.75,0.5\n8,0.2,-0.3,0.7,0.625\n", "a,B,3,d", "0: 't', 1: 'a'")]
    [InlineData("w,x,y,z,x,y,z,w\n1,0,0,0,0.1,-0.25,0.75,0.5\n1,0,0,0,0.2,-0.3,0.7,0.625\n", "4,5,6,7", "several sets")]
    public void What_the_file_does_not_say_is_asked_for(string text, string? columns, string question)
    {
        Assert.Contains(question, Assert.Throws<UserError>(() => Read(text)).Message);
        Assert.Equal(Readings, Read(text, new() { Columns = columns?.Split(','), Order = QuaternionOrder.Xyzw }));
    }

    [Theory]
    [InlineData(Clean + "2,0.5,oops,0.1,0.1\n", "line 4, column 2: 'oops' is not a number")]
    [InlineData(Clean + "2,0.5,,0.1,0.1\n", "line 4, column 2")]
    [InlineData(Clean + "2,0.5,0.1\n3,0.5,0.1,0.1,0.1\n", "line 4: the row has 3 cells")]
    [InlineData("t,w,x,y,z\n0,0,5,0,1,0,25,0,75\n", "line 2: the row has 9 cells")]
    [InlineData("w;x;y;z\n0,5;0,1;0,2;0,3\n0.5;0.1;0.2;0.3\n", "line 3, column 0: '0.5' has another decimal mark")]
    [InlineData("w;x;y;z\n16,384;512;0;0\n", "line 2: '16,384' could have")]
    [InlineData(Clean + "#DIV/0!,#DIV/0!,0.1,0.1,0.1\n", "line 4, column 1: '#DIV/0!'")]
    [InlineData("w,x,y,z\n0.5,(0.5),0.5,0.5\n", "line 2, column 1")]
    [InlineData("", "no line holds four numbers")]
    public void A_bad_row_is_named(string text, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<UserError>(() => Read(text)).Message);

    [Fact]
    public void No_mutation_crashes_the_reader()
    {
        var random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 4000; trial++)
        {
            string text = random.Pick(
                Clean,
                "sep=;\ntitle\n\"q0\";q1;q2;q3\n0,5;1;2;3\n1;2;3;4\n",
                "1 2 3 4\n5 6 7 8\n"
            );
            File.WriteAllBytes(
                At("r.csv"),
                Mutate(random.Pick(Encoding.UTF8, Encoding.Unicode).GetBytes(text), random)
            );
            Exception? error = Record.Exception(() =>
                read += SampleReader
                    .Read([At("r.csv")], new() { Order = QuaternionOrder.Wxyz }, Silent)
                    .Count(sample => sample.Pattern.All(double.IsFinite))
            );
            Assert.True(error is null or UserError, error?.ToString());
        }

        Assert.InRange(read, 400, 3600);
    }

    private float[] Read(string text, InputSettings? settings = null)
    {
        File.WriteAllText(At("r.csv"), text);
        // A row without values keeps its place in the count, as NaN.
        return
        [
            .. RecordingFile
                .Read(At("r.csv"), settings ?? new(), Silent)
                .Orientations()
                .ToArray()
                .Where(float.IsFinite),
        ];
    }
}
