extern alias generator;

using System.CommandLine;
using System.Text.RegularExpressions;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

using generator::EmbeddedQrpnn.Generators;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed partial class GenerateCommand : ToolCommand
{
    private readonly Argument<string> _model = Flags.Model();
    private readonly Option<string> _output = Flags.Output("FILE.cs", "The source file to write.");
    private readonly Option<bool> _noScreen = new("--no-screen")
    {
        Description = "Leaves out the int8 screen: smaller and slower.",
    };
    private readonly Option<int?> _stackBytes = Flags.Whole(
        "--stack-bytes",
        "The most stack that recall may use as scratch (default 16384).",
        0
    );
    private readonly Option<string?> _type = Flags.Parsed<string?>(
        "--type",
        "NAME",
        "The class, with its namespace if any. By default, the output's name.",
        "a C# name such as MyApp.Icons",
        text => TypeName().IsMatch(text) ? text : null
    );

    private readonly Option<string?> _profile = Flags.Parsed<string?>(
        "--profile",
        string.Join('|', AheadOfTime.Profiles),
        "The runtime: .NET 10 (the default), netstandard2.0 or nanoFramework.",
        string.Join(" or ", AheadOfTime.Profiles),
        text => AheadOfTime.Profiles.FirstOrDefault(profile => profile.Equals(text, StringComparison.OrdinalIgnoreCase))
    );

    public GenerateCommand(Terminal terminal)
        : base(
            terminal,
            "generate",
            "Writes the source that the generator would, for toolchains that run none.",
            "generate icons.qrpnn -o Icons.cs --type MyApp.Icons --profile portable"
        )
    {
        Add(_model);
        AddAll(_output, _type, _profile, _noScreen, _stackBytes);
    }

    protected override void Run(ParseResult args)
    {
        string modelPath = args.GetRequiredValue(_model),
            path = args.GetRequiredValue(_output);
        using var files = new OutputFiles([modelPath]);
        string type = args.GetValue(_type) ?? NameFrom(path);
        var generator = new AheadOfTime(
            type,
            args.GetValue(_profile) ?? "vector",
            args.GetValue(_stackBytes) ?? Limits.DefaultStackBytes
        );

        // This names a missing or damaged file as every command does.
        ModelFile.Read(modelPath);
        using StreamReader text = File.OpenText(modelPath);
        (string? source, string? message) = generator.Model(
            Path.GetFileName(modelPath),
            text,
            !args.GetValue(_noScreen)
        );
        files.AddText(path, source ?? throw new UserError($"{modelPath}: {message}"));
        files.Commit();
        if (message != null)
        {
            Terminal.Warning(message);
        }

        Terminal.Result($"{path}: class {type}, for a project that references EmbeddedQrpnn.");
    }

    private static string NameFrom(string path)
    {
        string name = string.Concat(
            Word()
                .Matches(Path.GetFileName(path).Split('.')[0])
                .Select(word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..])
        );
        return TypeName().IsMatch(name) ? name : "Model" + name;
    }

    [GeneratedRegex(@"^[\p{L}_][\p{L}0-9_]*(\.[\p{L}_][\p{L}0-9_]*)*\z")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();
}
