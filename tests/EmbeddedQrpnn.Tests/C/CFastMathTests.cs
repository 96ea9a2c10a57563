namespace EmbeddedQrpnn.Tests.C;

/// <summary>Values that are not finite are turned away, even by C whose compiler was told that there are none.</summary>
[Trait("Category", "C")]
public class CFastMathTests : Workspace
{
    private static readonly string[] Models = ["icons", "gestures", "poses", "shakes"];

    [SlowTheory]
    [InlineData("gcc -O2 -ffast-math")]
    [InlineData("clang-19 -O2 -ffast-math")]
    [InlineData("clang-19 -O2 -ffast-math -DQRPNN_SOFT_FLOAT=1")]
    [InlineData("clang-19 -Os -fno-honor-nans")]
    public void Bad_values_are_turned_away_under_fast_math(string compiler)
    {
        string[] command = Toolchain.Words(compiler);
        Programs.Require("gcc", command[0]);
        Generate();

        Programs.Run(At("c"), [.. command, "-c", .. Models.Select(name => name + ".c")]);
        string caller = Repository.File("tests/EmbeddedQrpnn.Tests/C/bad_values.c");
        Programs.Run(At("c"), ["gcc", "-I.", caller, .. Models.Select(name => name + ".o"), "-lm"]);

        string[] answers =
        [
            "bad minimum: 1",
            "bad cue: -1 1",
            "encoded: 0",
            .. Enumerable.Repeat("found found found .", 4),
        ];
        Assert.Equal([.. answers, .. answers], Programs.Run(At("c"), At("c/a.out")).TrimEnd().Split('\n'));
    }

    /// <summary>A second of rest, one swing along x, and rest again.</summary>
    private static IEnumerable<string> Shake(float size) =>
        Enumerable
            .Range(0, 300)
            .Select(reading => reading / 100 == 1 ? size * MathF.Sin(MathF.Tau * reading / 100) : 0)
            .Select(x => FormattableString.Invariant($"{x},0,1"));

    private void Generate()
    {
        Directory.CreateDirectory(At("shakes"));
        File.WriteAllLines(At("shakes/out.csv"), Shake(1));
        File.WriteAllLines(At("shakes/back.csv"), Shake(-1));
        Qrpnn("train ~shakes -o ~shakes.qrpnn --accel --rate 100");
        Qrpnn("generate --profile c -o ~c ~shakes.qrpnn");
        Qrpnn("train -o ~poses.qrpnn --take 1", Repository.File("samples/GestureRecall/recordings"));
        Qrpnn("generate --profile c -o ~c ~poses.qrpnn");
        Qrpnn("generate --profile c -o ~c --type icons", Repository.File("samples/NanoFramework/icons.qrpnn"));
        Qrpnn("generate --profile c -o ~c", Repository.File("samples/GestureRecall/gestures.qrpnn"));
    }
}
