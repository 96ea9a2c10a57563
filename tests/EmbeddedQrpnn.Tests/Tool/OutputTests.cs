using System.Runtime.Versioning;

namespace EmbeddedQrpnn.Tests.Tool;

/// <summary>Where -o can lead. These run the real program from a shell.</summary>
[UnsupportedOSPlatform("windows")]
public class OutputTests : Workspace
{
    private readonly string _model;

    public OutputTests()
    {
        Qrpnn("draw -o ~in --count 3 --size 8x8");
        Qrpnn("train ~in -o ~m.qrpnn");
        _model = File.ReadAllText(At("m.qrpnn"));
    }

    [Theory]
    [InlineData("qrpnn train in -o - >> log.txt")]
    [InlineData("qrpnn train in -o /dev/stdout >> log.txt")]
    [InlineData("qrpnn train in -o /dev/stdout | cat >> log.txt")]
    [InlineData("ln -s /dev/stdout link && qrpnn train in -o link >> log.txt")]
    [InlineData("qrpnn train in -o /dev/fd/7 7>> log.txt")]
    [InlineData("mkfifo pipe && { cat pipe >> log.txt & qrpnn train in -o pipe; wait; test -p pipe; }")]
    public void A_stream_gets_the_output_alone_and_keeps_what_it_had(string script)
    {
        File.WriteAllText(At("log.txt"), "earlier\n");

        Assert.Equal(0, Shell(script).ExitCode);
        Assert.Equal("earlier\n" + _model, File.ReadAllText(At("log.txt")));
        Assert.False(File.Exists(At("-")));
    }

    [Fact]
    public void A_recalled_picture_on_standard_output_is_a_PNG()
    {
        ToolRun run = Shell("qrpnn recall m.qrpnn in/star-1.png -o - > out.png");

        Assert.Contains("Recalled star-1", run.Messages);
        Assert.Equal(File.ReadAllBytes(At("in/star-1.png")), File.ReadAllBytes(At("out.png")));
    }

    [Fact]
    public void A_replaced_file_keeps_its_permissions()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such permissions.");
        File.SetUnixFileMode(At("m.qrpnn"), Private);

        Assert.Equal(2, Train("~in --take 2").Data.Memories);
        Assert.Equal(Private, File.GetUnixFileMode(At("m.qrpnn")));
    }

    [Fact]
    public void A_write_past_the_size_limit_is_an_error_that_changes_nothing()
    {
        // The runtime's own scratch file is under the limit only without this feature.
        ToolRun run = Shell(
            "export DOTNET_EnableWriteXorExecute=0; ulimit -f 4; qrpnn train in -o m.qrpnn --size 32x32"
        );

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("error: An output is over the size limit", run.Messages);
        Assert.Equal(_model, File.ReadAllText(At("m.qrpnn")));
        Assert.Equal(["m.qrpnn"], Directory.GetFiles(At(".")).Select(Path.GetFileName));
    }

    [Theory]
    [InlineData("train ~in -o --tkae", "./--tkae")]
    [InlineData("draw -o -x", "./-x")]
    [InlineData("draw -o -", "several files")]
    [InlineData("evaluate ~m.qrpnn -o ~m.qrpnn", "several files")]
    [InlineData("recall ~m.qrpnn ~in --json -o -", "both write to standard output")]
    public void An_output_that_is_surely_a_mistake_is_refused(string commandLine, string cause) =>
        Assert.Contains(cause, Refused(commandLine));

    private ToolRun Shell(string script) => Programs.Shell(At("."), script);
}
