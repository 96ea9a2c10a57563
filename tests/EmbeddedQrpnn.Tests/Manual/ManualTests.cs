using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace EmbeddedQrpnn.Tests.Manual;

/// <summary>The examples in the docs work as they are written.</summary>
public class ManualTests : Workspace
{
    /// <summary>
    /// What a fragment may use without declaring it, and a console and files that are the test's own.
    /// </summary>
    private const string Surroundings = """
        global using System;
        global using System.IO;
        global using System.Linq;
        global using System.Numerics;
        global using EmbeddedQrpnn;
        global using static Given;


        public static class Console
        {
            public static string Printed = "";
            public static void WriteLine(object line) => Printed += line + "\n";
        }

        public static class Given
        {
            public static int width = 100, height = 100, stride = 400, x = 3, y = 4;
            public static float seconds = 0.01f;
            public static byte[] pixels = new byte[40000], rgb = new byte[3 * 32 * 32];
            public static Frame frame => new(pixels, width, height, PixelFormat.Bgra32);
            public static Quaternion reading = Quaternion.Identity;
            public static Quaternion[] readings = [reading, Quaternion.CreateFromYawPitchRoll(1, 0, 0)];
            public static float[] cue = Enumerable.Repeat(0.5f, 4 * 32 * 32).ToArray(), state = new float[cue.Length];
            public static float[] storage = new float[3676], spotter = new float[Spotter.Length], take = new float[196];
            public static byte[][] pages = [new byte[1 << 15], new byte[1 << 15]];
        }
        """;

    private static readonly Dictionary<string, string> Types = new()
    {
        ["Icons"] = "[QrpnnModel(\"icons.qrpnn\")]",
        ["Gestures"] = "[QrpnnModel(\"gestures.qrpnn\")]",
        ["Poses"] = "[QrpnnModel(\"poses.qrpnn\")]",
        ["Taught"] = "[QrpnnMemory(InputEncoding.Motion, capacity: 12)]",
    };

    private static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.File("docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path))
            .Append("README.md");

    [Fact]
    public void The_first_tasks_work_in_order()
    {
        Programs.Require("cc");
        Directory.CreateSymbolicLink(At("EmbeddedQrpnn"), Repository.File("."));
        int checkedOutputs = 0;
        foreach (Example example in Example.On("docs/getting-started.md"))
        {
            string printed = Follow(example);
            Assert.Contains(example.Prints?.TrimEnd() ?? "", printed);
            checkedOutputs += example.Prints is null ? 0 : 1;
        }

        Assert.InRange(checkedOutputs, 5, 20);
    }

    [Fact]
    public void Every_other_example_in_CSharp_runs()
    {
        Qrpnn("draw -o ~icons --count 4");
        WriteNpy("values.npy", "f4", [4, 2], [0, 1, 2, 3, 4, 5, 6, 7]);
        Qrpnn("train ~icons -o ~icons.qrpnn --encoding auto --weights int8");
        Qrpnn("train ~icons -o ~poses.qrpnn --values ~values.npy --weights int8");
        File.Copy(Repository.File("samples/GestureRecall/gestures.qrpnn"), At("gestures.qrpnn"));
        Example[] examples =
        [
            .. Pages
                .Except(["docs/getting-started.md"])
                .SelectMany(Example.On)
                .Where(example => example.Language == "csharp"),
        ];

        Assert.InRange(examples.Length, 12, 100);
        Assert.All(examples, example => Assert.Contains(example.Prints ?? "", RunCSharp(example.Code)));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() =>
        Assert.All(Pages.Append("samples/README.md"), page =>
            Assert.All(Regex.Matches(File.ReadAllText(Repository.File(page)), @"\]\(([^)#:]*)(?:#([^)]*))?\)"), link =>
            {
                string target =
                    link.Groups[1].Length == 0
                        ? Repository.File(page)
                        : Repository.File(Path.Combine(page, "..", link.Groups[1].Value));
                Assert.True(Path.Exists(target), target);
                Assert.True(!link.Groups[2].Success || Anchors(target).Contains(link.Groups[2].Value), link.Value);
            })
        );

    private static IEnumerable<string> Anchors(string page) =>
        File.ReadLines(page)
            .Where(line => line.StartsWith('#'))
            .Select(line => Regex.Replace(line.ToLowerInvariant(), "[^a-z0-9 -]", "").Trim().Replace(' ', '-'));

    /// <summary>Does what a reader would. The packages, and the projects that use them, are left to CI.</summary>
    private string Follow(Example example)
    {
        if (example.Language == "c")
        {
            File.WriteAllText(At("firmware/main.c"), example.Code);
        }

        if (example.Language != "sh" || Regex.IsMatch(example.Code, "^(dotnet|make) ", RegexOptions.Multiline))
        {
            return example.Language == "csharp" ? RunCSharp(example.Code) : "";
        }

        ToolRun run = Programs.Shell(At("."), example.Code);
        Assert.True(run.ExitCode == 0, run.Messages);
        return run.Output;
    }

    private string RunCSharp(string code)
    {
        // Files are in the test's folder, but for those that an attribute names.
        code = Regex.Replace(code, "(?<=(?:Load|Create|ReadLines)\\()\"([^\"]+)\"", name =>
            $"@\"{At(name.Groups[1].Value)}\""
        );
        IEnumerable<string> lacking = Types
            .Where(type =>
                code.Contains(type.Key + ".", StringComparison.Ordinal)
                && !code.Contains("class " + type.Key, StringComparison.Ordinal)
            )
            .Select(type => $"{type.Value} static partial class {type.Key};\n");
        Compilation program = Compiler
            .Create(Target.Vector, code + string.Concat(lacking))
            .AddSyntaxTrees(Compiler.Parse(Target.Vector, Surroundings))
            .AddReferences(MetadataReference.CreateFromFile(typeof(TrainedModel).Assembly.Location));
        bool hasStatements = !code.StartsWith('[');
        program = hasStatements
            ? program.WithOptions(program.Options.WithOutputKind(OutputKind.ConsoleApplication))
            : program;
        AdditionalText[] models =
        [
            .. Directory
                .GetFiles(At("."), "*.qrpnn")
                .Select(path => new ModelText("/app/" + Path.GetFileName(path), File.ReadAllText(path))),
        ];

        Assembly assembly = Compiler.Run(program, Compiler.Driver(Target.Vector, models)).Load();
        assembly.EntryPoint?.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        return (string)assembly.GetType("Console")!.GetField("Printed")!.GetValue(null)!;
    }
}
