using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace EmbeddedQrpnn.Tool.Commands;

/// <summary>One of the tool's commands, with the examples that its help ends with.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(Terminal terminal, string name, string description, params string[] examples)
        : base(name, description)
    {
        Terminal = terminal;
        Examples = examples;
        SetAction(Run);
        Validators.Add(result =>
        {
            // A list of files would otherwise swallow a mistyped flag.
            string? flag = result
                .Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
                .SelectMany(argument => argument.Tokens)
                .Select(token => token.Value)
                .FirstOrDefault(value => value is ['-', _, ..] && !Path.Exists(value));
            if (flag != null)
            {
                result.AddError($"There is no option '{flag}'.");
            }
        });
    }

    public string[] Examples { get; }

    protected Terminal Terminal { get; }

    protected abstract void Run(ParseResult args);

    protected void AddAll(params IEnumerable<Option> options) => options.ToList().ForEach(Add);
}

internal sealed class HelpWithExample : SynchronousCommandLineAction
{
    private static readonly string[] Overview =
    [
        "draw -o pictures",
        "train pictures -o pictures.qrpnn",
        "recall pictures.qrpnn pictures/star-1.png",
    ];

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int code = new HelpAction().Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Example:");
        foreach (string example in (parseResult.CommandResult.Command as ToolCommand)?.Examples ?? Overview)
        {
            output.WriteLine($"  qrpnn {example}");
        }

        return code;
    }
}
