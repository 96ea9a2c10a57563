using System.Diagnostics;
using Mono.Cecil;

namespace EmbeddedQrpnn.Tests.Portable;

public class NanoFrameworkTests : Workspace
{
    private const string Sample = "samples/NanoFramework",
        Conformance = "tests/Conformance/Portable";

    [Theory]
    [InlineData(Sample, "EmbeddedQrpnn")]
    [InlineData(Sample, "NanoSample")]
    [InlineData(Conformance, "Conformance.Portable")]
    public void The_IL_uses_nothing_that_nanoFramework_mishandles(string project, string assembly) =>
        Assert.Empty(Check(File.ReadAllBytes(Built(project, assembly))));

    [Theory]
    [InlineData("generics", "static T Same<T>(T x) => x;")]
    [InlineData("localloc", "static unsafe float F(int n) { float* p = stackalloc float[n]; return *p; }")]
    [InlineData("multi-dimensional", "static object F() => new float[2, 2];")]
    [InlineData("struct", "public struct S { public int A; } public static S Recall() => new S { A = 1 };")]
    [InlineData(
        "allocation",
        "public static int Recall() => Helper().Length; static float[] Helper() => new float[3];"
    )]
    [InlineData("allocation", "public static int Save() => System.BitConverter.GetBytes(1f).Length;")]
    [InlineData("another class", "class D { public static int[] A = new int[1]; } static int[] B = D.A;")]
    [InlineData("oversized", "static long[] A = { # };")]
    public void The_IL_check_finds_each_kind_of_fault(string fault, string members)
    {
        using var stream = new MemoryStream();
        Microsoft.CodeAnalysis.CSharp.CSharpCompilation compilation = Compiler.Create(
            Target.NanoFramework,
            "public class C "
                + $"{{ {members.Replace("#", string.Join(',', Enumerable.Range(0, 8200)), StringComparison.Ordinal)} }}"
        );

        Assert.True(
            compilation
                .WithOptions(compilation.Options.WithAllowUnsafe(true))
                .Emit(stream, cancellationToken: TestContext.Current.CancellationToken)
                .Success
        );
        Assert.Contains(Check(stream.ToArray()), found => found.StartsWith(fault, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Sample, "NanoSample", "Self-test passed", "All icons restored")]
    [InlineData(Conformance, "Conformance.Portable", "Conformance holds", "Conformance holds")]
    public void The_real_interpreter_prints_the_right_answers(
        string project,
        string assembly,
        string first,
        string last
    )
    {
        string? interpreter = Environment.GetEnvironmentVariable("QRPNN_NANOCLR"),
            processor = Environment.GetEnvironmentVariable("QRPNN_METADATA_PROCESSOR");
        Assert.SkipWhen(
            interpreter is null || processor is null,
            "Set QRPNN_NANOCLR and QRPNN_METADATA_PROCESSOR to run on nanoCLR. See docs/development.md."
        );

        string core = Built(project, "mscorlib"),
            library = Built(project, "EmbeddedQrpnn");
        string[] hints = ["-loadHints", "mscorlib", core, "-loadHints", "EmbeddedQrpnn", library];
        Run(processor, [.. hints, "-parse", library, "-compile", At("library.pe"), "false"]);
        Run(processor, [.. hints, "-parse", Built(project, assembly), "-compile", At("program.pe"), "false"]);
        string output = Run(
            interpreter,
            [Repository.BuildValue("NanoCoreLibrary"), At("library.pe"), At("program.pe")]
        );

        // The interpreter exits with 0 even after a load error, so only what it prints counts.
        TestContext.Current.TestOutputHelper?.WriteLine(output);
        Assert.Contains(first, output);
        Assert.Contains(last, output);
    }

    private static string Built(string project, string assembly) =>
        Repository.File(
            $"{project}/bin/{Repository.Configuration}/netnano1.0/{assembly}"
                + (assembly is "NanoSample" or "Conformance.Portable" ? ".exe" : ".dll")
        );

    private static string[] Check(byte[] assembly)
    {
        using var resolver = new DefaultAssemblyResolver();
        Array.ForEach(resolver.GetSearchDirectories(), resolver.RemoveSearchDirectory);
        resolver.AddSearchDirectory(Compiler.NanoFolder);
        using var module = ModuleDefinition.ReadModule(
            new MemoryStream(assembly),
            new() { AssemblyResolver = resolver }
        );
        return [.. NanoRules.Check(module)];
    }

    private static string Run(string program, string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
        )!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        bool ended = process.WaitForExit(TimeSpan.FromMinutes(3));
        process.Kill();
        Assert.True(ended && process.ExitCode == 0, output.Result);
        return output.Result;
    }
}
