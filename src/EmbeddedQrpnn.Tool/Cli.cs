using System.CommandLine;
using System.CommandLine.Help;
using EmbeddedQrpnn.Tool.Commands;

namespace EmbeddedQrpnn.Tool;

/// <summary>
/// Runs one command line. The exit code is 0 when the job ran, 1 when it failed and 2 for a malformed command line.
/// </summary>
internal static class Cli
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("qrpnn", "Trains and uses quaternion associative memories.")
        {
            new TrainCommand(terminal),
            new RecallCommand(terminal),
            new ClassifyCommand(terminal),
            new SpotCommand(terminal),
            new InspectCommand(terminal),
            new EvaluateCommand(terminal),
            new ReproduceCommand(terminal),
            new GenerateCommand(terminal),
            new ExportCommand(terminal),
            new DrawCommand(terminal),
            new HelpOption { Action = new HelpWithExample() },
            new VersionOption(),
        };

        // A file name may begin with @.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new() { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            string command = parsed.CommandResult.Command is ToolCommand known ? known.Name + " " : "";
            terminal.Error($"{parsed.Errors[^1].Message} See 'qrpnn {command}--help'.");
            return 2;
        }

        try
        {
            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = terminal.Results });
        }
        catch (Exception error) when (Explain(error) is string message)
        {
            terminal.Error(message);
            return 1;
        }
    }

    private static string? Explain(Exception error) =>
        error switch
        {
            AggregateException { InnerException: Exception first } => Explain(first),
            UserError or TrainingException => error.Message,
            IOException or UnauthorizedAccessException =>
                $"{error.Message.TrimEnd('.')}. Check the path, its permissions and the free space.",
            // This is how .NET reports EFBIG.
            ArgumentOutOfRangeException when error.Message.Contains("file system", StringComparison.Ordinal) =>
                "An output is over the size limit for files, and no file was changed. "
                    + "Raise the limit (ulimit -f), or write to another disk.",
            OutOfMemoryException => "There is not enough memory. Use fewer or smaller patterns (--take, --size).",
            _ => null,
        };
}
