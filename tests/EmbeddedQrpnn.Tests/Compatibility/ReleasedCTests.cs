using EmbeddedQrpnn.Tests.C;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tests.Compatibility;

/// <summary>A caller of the C that release 0.2 wrote keeps working, whichever models are generated again.</summary>
public class ReleasedCTests : Workspace
{
    [Theory]
    [InlineData]
    [InlineData("classes")]
    [InlineData("gestures")]
    [InlineData("classes", "gestures")]
    public void The_caller_reports_the_same(params string[] regenerated)
    {
        Programs.Require("cc");
        foreach (string file in Directory.GetFiles(Frozen("c")).Append(Frozen("nod.csv")))
        {
            File.Copy(file, At(Path.GetFileName(file)));
        }

        foreach (string name in regenerated)
        {
            CProgram.Write(ModelFile.Read(Frozen(name + ".qrpnn")).Data, name, At("."));
        }

        Programs.Run(At("."), ["cc", .. Toolchain.Strict, "main.c", "classes.c", "gestures.c", "-lm", "-oprogram"]);

        Assert.Equal(File.ReadAllText(At("report.txt")), Programs.Run(At("."), "sh", "-c", "./program <nod.csv"));
    }

    private static string Frozen(string path) => Repository.Fixture("release-0.2/" + path);
}
