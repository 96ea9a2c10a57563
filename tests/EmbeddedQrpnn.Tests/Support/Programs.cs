using System.Diagnostics;

namespace EmbeddedQrpnn.Tests.Support;

/// <summary>Runs other programs.</summary>
internal static class Programs
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    /// <summary>Skips the test unless each program is on the path.</summary>
    public static void Require(params string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        foreach (string name in names)
        {
            Assert.SkipUnless(
                folders.Any(folder => File.Exists(Path.Combine(folder, name))),
                $"{name} is not installed."
            );
        }
    }

    public static ToolRun Try(string folder, params string[] command) => Try(folder, variables: [], command);

    public static ToolRun Try(string folder, Dictionary<string, string?> variables, params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string? value) in variables)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            messages = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{command[0]} did not finish.");
        }

        return new(process.ExitCode, output.Result, messages.Result);
    }

    /// <summary>Runs a script, in which qrpnn is the tool as it was built.</summary>
    public static ToolRun Shell(string folder, string script)
    {
        Require("sh");
        string tool = Repository.File(
            $"src/EmbeddedQrpnn.Tool/bin/{Repository.Configuration}/net10.0/EmbeddedQrpnn.Tool.dll"
        );
        return Try(
            folder,
            "sh",
            "-ec",
            "dotnet=$0 tool=$1; qrpnn() { \"$dotnet\" \"$tool\" \"$@\"; }\n" + script,
            Dotnet,
            tool
        );
    }

    /// <summary>Runs a command that must succeed, and returns its output.</summary>
    public static string Run(string folder, params string[] command)
    {
        ToolRun run = Try(folder, command);
        Assert.True(run.ExitCode == 0, $"{string.Join(' ', command)}\n{run.Output}{run.Messages}");
        return run.Output;
    }
}
