using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using EmbeddedQrpnn.Tool.Pictures;
using Microsoft.CodeAnalysis;

namespace EmbeddedQrpnn.Tests.Manual;

/// <summary>The examples in the docs work as they are written.</summary>
public class ManualTests : Workspace
{
    /// <summary>The usual namespaces, and a console that is the test's own.</summary>
    private const string Surroundings = """
        global using System;
        global using System.IO;
        global using System.Linq;
        global using System.Numerics;
        global using System.Runtime.InteropServices;
        global using EmbeddedQrpnn;
        global using static Given;

        public static partial class Given;


        public static class Console
        {
            public static string Printed = "";
            public static void WriteLine(object line) => Printed += line + "\n";
        }
        """;

    /// <summary>What a fragment may use without declaring it.</summary>
    private const string Fragments = """

        public static partial class Given
        {
            public static int width = 70, height = 70, stride = 280, x = 3, y = 4;
            public static float seconds = 0.01f;
            public static byte[] pixels = File.ReadAllBytes(@"FOLDER/frame"), rgb = new byte[3 * 32 * 32];
            public static Frame frame => new(pixels, width, height, PixelFormat.Bgra32);
            public static Quaternion[] readings = [.. MemoryMarshal.Cast<byte, Quaternion>(File.ReadAllBytes(@"FOLDER/circle"))];
            public static Quaternion reading = Quaternion.Identity;
            public static float[] cue = Star(), state = new float[cue.Length];
            public static float[] storage = new float[3676], spotter = new float[Spotter.Length], take = new float[196];
            public static byte[][] pages = [new byte[1 << 15], new byte[1 << 15]];

            static float[] Star()
            {
                float[] pattern = new float[4 * 32 * 32];
                QrpnnModel.Load(@"FOLDER/icons.qrpnn").CopyMemory(3, pattern);
                return pattern;
            }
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
            if (example.Prints != null)
            {
                Assert.Contains(example.Prints.TrimEnd(), printed);
                checkedOutputs++;
            }
        }

        Assert.InRange(checkedOutputs, 5, 20);
    }

    [Fact]
    public void Every_other_example_in_CSharp_runs()
    {
        Qrpnn("draw -o ~icons --count 4");
        WriteNpy("values.npy", "f4", [4, 2], [0, 1, 2, 3, 4, 5, 6, 7]);
        Qrpnn("train ~icons -o ~icons.qrpnn --encoding auto --weights int8");
        Qrpnn("train ~icons -o ~poses.qrpnn --encoding auto --values ~values.npy --weights int8");
        File.Copy(Repository.File("samples/GestureRecall/gestures.qrpnn"), At("gestures.qrpnn"));
        Example[] examples =
        [
            .. Pages
                .Except(["docs/getting-started.md"])
                .SelectMany(Example.On)
                .Where(example => example.Language == "csharp"),
        ];

        Assert.InRange(examples.Length, 12, 100);
        Assert.All(examples, example =>
            Assert.Equal(Assert.IsType<string>(example.Prints), RunCSharp(example.Code, Given()))
        );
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

    /// <summary>Fills in what the fragments use: a star in a frame and as a cue, and a circle.</summary>
    private string Given()
    {
        Picture star = PictureFile.Read(At("icons/star-1.png"), willResize: false).Resized(64, 64);
        Picture frame = Picture.Draw(70, 70, (x, y) =>
            star[(Math.Clamp(y - 4, 0, 63) * 64) + Math.Clamp(x - 3, 0, 63)]
        );
        File.WriteAllBytes(At("frame"), frame.Bytes(PixelFormat.Bgra32));
        File.WriteAllBytes(
            At("circle"),
            MemoryMarshal.AsBytes(new GestureRecall.SimulatedSensor(seed: 2).Perform("circle", pause: 60).AsSpan())
        );
        return At(".");
    }

    private string RunCSharp(string code, string? given = null)
    {
        // Files are in the test's folder, but for those that an attribute names.
        code = Regex.Replace(code, "(?<=(?:Load|Save|ReadLines)\\()\"([^\"]+)\"", name =>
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
            .AddSyntaxTrees(
                Compiler.Parse(
                    Target.Vector,
                    given is null
                        ? Surroundings
                        : Surroundings + Fragments.Replace("FOLDER", given, StringComparison.Ordinal)
                )
            )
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
