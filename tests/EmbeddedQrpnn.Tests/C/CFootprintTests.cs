using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The bytes that the header and 'inspect' state, against what the compiler makes.</summary>
[Trait("Category", "C")]
public class CFootprintTests : Workspace
{
    private const int MostCodeBytes = 12_000;

    /// <summary>Newlib's expf with libgcc's arithmetic below it is the deepest, at under half of this.</summary>
    private const int LibraryStack = 160;

    /// <summary>Alignment, and the compiler's own constants.</summary>
    private const int DataSlack = 64;

    [SlowTheory]
    [InlineData("ImageRecall/pictures", "--encoding contrast --size 32x32 --weights int8")]
    [InlineData("ImageRecall/pictures", "--encoding edges --size 20x16 --weights int16 --no-pictures")]
    [InlineData("ImageRecall/pictures", "--size 8x8 --sharpness 3")]
    [InlineData("GestureRecall/recordings", "--encoding motion --weights int8")]
    [InlineData("GestureRecall/moves", "--accel --split --weights int8")]
    public void The_stated_bytes_hold(string examples, string flags)
    {
        Programs.Require(Toolchain.M4F[0]);
        Qrpnn($"train -o ~m.qrpnn {flags}", Repository.File("samples/" + examples));
        Qrpnn("generate ~m.qrpnn --profile c -o ~c");
        JsonNode stated = JsonNode.Parse(Qrpnn("inspect ~m.qrpnn --json").Output)!["c"]!;
        File.WriteAllText(
            At("c/sizes.c"),
            $"""
            #include "m.c"
            _Static_assert(sizeof(m_workspace) == M_WORKSPACE_BYTES, "");
            _Static_assert(M_WORKSPACE_BYTES == {stated["workspaceBytes"]} && M_DATA_BYTES == {stated[
                "dataBytes"
            ]}, "");
            _Static_assert(M_STACK_BYTES == {stated["stackBytes"]}, "");
            #ifdef M_SPOTTER_BYTES
            _Static_assert(sizeof(qrpnn_spotter) == M_SPOTTER_BYTES, "");
            #endif
            """
        );

        foreach (
            (string[] compiler, string level) in new[]
            {
                (Toolchain.M0, "-O2"),
                (Toolchain.M4F, "-O2"),
                (Toolchain.M4F, "-Os"),
            }
        )
        {
            Programs.Run(At("c"), [.. compiler, level, "-fcallgraph-info=su", "-c", "sizes.c"]);
            Assert.InRange(
                DeepestStack(File.ReadAllText(At("c/sizes.ci"))),
                1,
                (int)stated["stackBytes"]! - LibraryStack
            );
        }

        Assert.InRange(SectionBytes("text"), 1, MostCodeBytes);
        Assert.InRange(SectionBytes("rodata") - (int)stated["dataBytes"]!, -DataSlack, DataSlack);
    }

    private static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private static int DeepestStack(string graph)
    {
        var frames = Regex
            .Matches(graph, @"title: ""([^""]+)"" label: ""[^""]*?(\d+) bytes")
            .ToDictionary(node => node.Groups[1].Value, node => Number(node.Groups[2]));
        ILookup<string, string> callees = Regex
            .Matches(graph, @"sourcename: ""([^""]+)"" targetname: ""([^""]+)""")
            .ToLookup(edge => edge.Groups[1].Value, edge => edge.Groups[2].Value);
        int Depth(string function) =>
            frames.GetValueOrDefault(function) + callees[function].Distinct().Select(Depth).DefaultIfEmpty().Max();
        return frames.Keys.Max(Depth);
    }

    private int SectionBytes(string kind) =>
        Regex
            .Matches(Programs.Run(At("c"), "arm-none-eabi-size", "-A", "sizes.o"), $@"(?m)^\.{kind}\S* +(\d+)")
            .Sum(section => Number(section.Groups[1]));
}
