using System.CommandLine;
using System.Text.RegularExpressions;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed partial class GenerateCommand : ToolCommand
{
    private readonly Argument<string> _model = Flags.Model();
    private readonly Option<string> _output = Flags.Output("FILE.cs", "The source file to write.");
    private readonly Option<bool> _noScreen = new("--no-screen") { Description = "Leaves out the int8 screen: smaller and slower." };
    private readonly Option<int?> _stackBytes = Flags.Whole("--stack-bytes", "The most stack that recall may use as scratch (default 16384).", 0);
    private readonly Option<string?> _type = Flags.Parsed<string?>(
        "--type", "NAME", "The class, with its namespace if any. By default, the output's name.", "a C# name such as MyApp.Icons", text => TypeName().IsMatch(text) ? text : null);

    private readonly Option<Profile?> _profile = Flags.Parsed<Profile?>(
        "--profile",
        "vector|portable|nanoframework",
        "The library to call: EmbeddedQrpnn (the default) or EmbeddedQrpnn.Portable.",
        "vector, portable or nanoframework",
        text => text.All(char.IsLetter) && Enum.TryParse(text, ignoreCase: true, out Profile profile) ? profile : null);

    public GenerateCommand(Terminal terminal)
        : base(terminal, "generate", "Writes the source that the generator would, for toolchains that run none.", "generate icons.qrpnn -o Icons.cs --type MyApp.Icons --profile portable")
    {
        Add(_model);
        AddAll(_output, _type, _profile, _noScreen, _stackBytes);
    }

    protected override void Run(ParseResult args)
    {
        string modelPath = args.GetRequiredValue(_model), path = args.GetRequiredValue(_output);
        using var files = new OutputFiles([modelPath]);
        ModelData model = ModelFile.Read(modelPath).Data;
        var plan = new ModelPlan(
            Target(args.GetValue(_type) ?? NameFrom(path)),
            args.GetValue(_profile) ?? Profile.Vector,
            Path.GetFileName(modelPath),
            model,
            !args.GetValue(_noScreen),
            args.GetValue(_stackBytes) ?? Limits.DefaultStackBytes);
        string? fault = model.IsHopfield ? "a Hopfield network is a float64 baseline and cannot be compiled in. Train with --rule projection."
            : plan.WeightBytes > Limits.CompiledWeightBytes ? ModelPlan.TooLargeToCompile
            : plan.Profile == Profile.NanoFramework && plan.WeightBytes > Limits.NanoFrameworkWeightBytes
                ? $"its {plan.WeightBytes:N0} bytes of weights are over nanoFramework's {Limits.NanoFrameworkWeightBytes:N0}. Train with --weights int16 or int8, or with fewer patterns."
            : null;
        if (fault != null)
        {
            throw new UserError($"{modelPath}: {fault}");
        }

        if (plan.WeightBytes > Limits.CompiledWeightBytesWarning)
        {
            Terminal.Warning("More than 8 MiB of weights slows the build. Train with --weights int16, or load the model at run time.");
        }

        files.AddText(path, ModelEmitter.EmitMembers(plan), "\n", ModelEmitter.EmitWeights(plan));
        files.Commit();
        Terminal.Result($"{path}: class {plan.Type.Name}, for a project that references {(plan.Profile == Profile.Vector ? "EmbeddedQrpnn" : "EmbeddedQrpnn.Portable")}.");
    }

    private static string NameFrom(string path)
    {
        string name = string.Concat(Word().Matches(Path.GetFileName(path).Split('.')[0]).Select(word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..]));
        return TypeName().IsMatch(name) ? name : "Model" + name;
    }

    private static TargetType Target(string fullName)
    {
        // Every keyword is in lower case.
        string[] parts = [.. fullName.Split('.').Select(part => part.Any(char.IsUpper) ? part : "@" + part)];
        return ModelEmitter.MemberNames.Contains(parts[^1])
            ? throw new UserError($"A class cannot be called {parts[^1]}, like one of its members. Choose another name with --type.")
            : new(string.Join('.', parts[..^1]), $"partial class {parts[^1]}", parts[^1]);
    }

    [GeneratedRegex(@"^[\p{L}_][\p{L}0-9_]*(\.[\p{L}_][\p{L}0-9_]*)*\z")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();
}
