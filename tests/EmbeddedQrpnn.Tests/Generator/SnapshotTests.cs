namespace EmbeddedQrpnn.Tests.Generator;

/// <summary>
/// Generated code, kept in Snapshots to be read in review. To accept a change, rename .received to .verified.
/// </summary>
public class SnapshotTests
{
    private static readonly Dictionary<string, string> Attributes = new()
    {
        ["pictures"] = "QrpnnModel(\"v1-image-int16.qrpnn\")",
        ["recordings"] = "QrpnnModel(\"v1-orientation.qrpnn\")",
        ["learning"] = "QrpnnMemory(25, 8, Algebra = Algebra.Bipolar, Sharpness = 20)",
    };

    public static MatrixTheoryData<string, bool> Kinds => new(Attributes.Keys, [false, true]);

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task Generated_members_are_as_reviewed(string kind, bool portable)
    {
        ModelText[] models =
        [
            .. Directory
                .GetFiles(Repository.Fixture(""), "*.qrpnn")
                .Select(path => new ModelText(path, File.ReadAllText(path))),
        ];
        Compiled compiled = Compiler.Run(
            portable ? Target.Portable : Target.Vector,
            $"using EmbeddedQrpnn; [{Attributes[kind]}] partial class M {{ }}",
            models
        );

        compiled.Load();
        return Verify(compiled.Sources.First())
            .UseDirectory("Snapshots")
            .UseFileName($"{kind}-{(portable ? "portable" : "vector")}")
            .DisableDiff();
    }
}
