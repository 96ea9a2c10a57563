extern alias generator;

using System.CommandLine;
using System.Text.RegularExpressions;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.CExport;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

using generator::EmbeddedQrpnn.Generators;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed partial class GenerateCommand : ToolCommand
{
    private const string C = "c";
    private static readonly string[] Profiles = [.. AheadOfTime.Profiles, C];
    private static readonly string[] Packages = [CPackage.Arduino, CPackage.CMake];

    private readonly MemoryFlags _memoryFlags = new();
    private readonly Argument<string?> _model = new("MODEL")
    {
        Description = "A .qrpnn file from 'qrpnn train'. A learning memory needs none.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _output = Flags.Output("OUTPUT", "The C# file to write, or for C a folder.");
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
        "The class with its namespace, or the prefix in C. By default the output's name, or in C the model's.",
        "a name such as MyApp.Icons, or in C icons",
        text => TypeName().IsMatch(text) ? text : null
    );

    private readonly Option<string?> _profile = Flags.Parsed<string?>(
        "--profile",
        string.Join('|', Profiles),
        "The runtime: .NET 10 (the default), netstandard2.0, nanoFramework, or none, for C99.",
        string.Join(" or ", Profiles),
        text => Profiles.FirstOrDefault(profile => profile.Equals(text, StringComparison.OrdinalIgnoreCase))
    );

    private readonly Option<string?> _package = Flags.Parsed<string?>(
        "--package",
        string.Join('|', Packages),
        "Lays the C out as an Arduino and PlatformIO library, or for CMake, ESP-IDF and Zephyr.",
        string.Join(" or ", Packages),
        text => Packages.FirstOrDefault(package => package.Equals(text, StringComparison.OrdinalIgnoreCase))
    );

    public GenerateCommand(Terminal terminal)
        : base(
            terminal,
            "generate",
            "Writes a model as C99, or the C# that the generator would, for toolchains that run none.",
            "generate icons.qrpnn -o firmware --type icons --profile c",
            "generate icons.qrpnn -o libraries/icons --profile c --package arduino",
            "generate icons.qrpnn -o Icons.cs --type MyApp.Icons --profile portable",
            "generate --capacity 12 --encoding motion -o Gestures.cs --profile portable"
        )
    {
        Add(_model);
        AddAll([_output, _type, _profile, _package, _noScreen, _stackBytes, .. _memoryFlags.Options]);
    }

    protected override void Run(ParseResult args)
    {
        string? modelPath = args.GetValue(_model);
        using var files = new OutputFiles(modelPath is null ? [] : [modelPath], Terminal);
        ModelData? model = modelPath is null ? null : ModelFile.Read(modelPath).Data;
        MemoryShape? memory = _memoryFlags.Read(args, model);
        if (args.GetValue(_profile) != C && args.GetValue(_package) != null)
        {
            throw new UserError("--package lays out C. Add --profile c.");
        }

        if (args.GetValue(_profile) != C)
        {
            WriteCSharp(args, memory, files);
        }
        else if (memory is null)
        {
            WriteC(args, model!, files);
        }
        else
        {
            throw new UserError("A learning memory is C# only. Leave out --capacity, or choose another --profile.");
        }
    }

    private void WriteC(ParseResult args, ModelData model, OutputFiles files)
    {
        string folder = OutputFiles.Folder(args.GetRequiredValue(_output));
        if (Path.GetExtension(folder) is ".c" or ".h" or ".cs" && !Directory.Exists(folder))
        {
            throw new UserError(
                $"{folder}: C takes a header and a source file. Give -o a folder, and --type their name."
            );
        }

        string name = args.GetValue(_type) ?? CFiles.NameFrom(args.GetValue(_model)!);
        var c = new CFiles(model, name);
        if (args.GetValue(_package) is string kind)
        {
            WritePackage(CPackage.Of(kind, c, name), folder, files);
            return;
        }

        string stem = Path.Combine(folder, name);
        files.AddSource(stem + ".h", c.Header);
        files.AddSource(stem + ".c", c.Source);
        files.Commit();
        Terminal.Result($"{stem}.h and {stem}.c: C99. Link with the maths library.");
    }

    private void WritePackage(CPackage package, string folder, OutputFiles files)
    {
        foreach ((string path, IEnumerable<string> text) in package.Files)
        {
            files.AddSource(Path.Combine(folder, path), text);
        }

        files.Commit();
        Terminal.Result($"{folder}: {package.Advice}");
    }

    private void WriteCSharp(ParseResult args, MemoryShape? memory, OutputFiles files)
    {
        string path = args.GetRequiredValue(_output);
        string? modelPath = args.GetValue(_model);
        string type = args.GetValue(_type) ?? NameFrom(OutputFiles.IsStream(path) ? modelPath ?? "" : path);
        var generator = new AheadOfTime(
            type,
            args.GetValue(_profile) ?? "vector",
            args.GetValue(_stackBytes) ?? Limits.DefaultStackBytes
        );

        using StreamReader? text = memory is null ? File.OpenText(modelPath!) : null;
        (string? source, string? message) = memory is null
            ? generator.Model(Path.GetFileName(modelPath!), text!, !args.GetValue(_noScreen))
            : generator.Memory(memory);
        files.AddSource(path, source ?? throw new UserError($"{modelPath ?? type}: {message}"));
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
