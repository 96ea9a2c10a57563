using System.Text.Json;
using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Arrays;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tests.Support;

internal sealed record ToolRun(int ExitCode, string Output, string Messages)
{
    public JsonElement[] Json =>
        [
            .. Output
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonDocument.Parse(line).RootElement),
        ];

    public string[] Field(string name) => [.. Json.Select(line => line.GetProperty(name).ToString())];
}

/// <summary>A test with a scratch folder to run the tool in. An argument that begins with ~ is a path there.</summary>
public abstract class Workspace : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("qrpnn-");

    internal static Terminal Silent => new(TextWriter.Null, TextWriter.Null);

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    internal string At(string path)
    {
        string full = Path.Combine(_folder.FullName, path);
        Directory.CreateDirectory(Path.GetDirectoryName(full)!);
        return full;
    }

    internal ToolRun Try(string commandLine, params string[] more)
    {
        using StringWriter output = new(),
            messages = new();
        string[] args =
        [
            .. commandLine
                .Split(' ')
                .Concat(more)
                .Select(arg => arg.StartsWith('~') ? Path.Combine(_folder.FullName, arg[1..]) : arg),
        ];
        return new(Cli.Run(args, new(output, messages)), output.ToString(), messages.ToString());
    }

    internal ToolRun Qrpnn(string commandLine, params string[] more)
    {
        ToolRun run = Try(commandLine, more);
        Assert.True(run.ExitCode == 0, run.Messages);
        return run;
    }

    /// <summary>Runs a command that must fail with one error and no result, and returns that error.</summary>
    internal string Refused(string commandLine, params string[] more)
    {
        ToolRun run = Try(commandLine, more);
        Assert.NotEqual(0, run.ExitCode);
        Assert.Empty(run.Output);
        return Assert.Single(run.Messages.Split('\n'), line => line.StartsWith("error: ", StringComparison.Ordinal));
    }

    /// <summary>Trains m.qrpnn and reads it back.</summary>
    internal TrainedModel Train(string flags, params string[] more)
    {
        Qrpnn("train -o ~m.qrpnn " + flags, more);
        return ModelFile.Read(At("m.qrpnn"));
    }

    internal void WritePng(string path, Picture picture)
    {
        using FileStream file = File.Create(At(path));
        EmbeddedQrpnn.Tool.Pictures.PictureFile.WritePng(picture, file);
    }

    internal void WriteNpy(string path, string type, int[] shape, IEnumerable<double> values)
    {
        using FileStream file = File.Create(At(path));
        NpyWriter.Write(file, type, shape, values);
    }

    internal (long[] Shape, double[] Values) ReadNpy(string path)
    {
        using FileStream file = File.OpenRead(At(path));
        var array = new NpyArray(path, file);
        return (array.Shape, array.Read(0, (int)array.Shape.Aggregate((a, b) => a * b)));
    }
}
