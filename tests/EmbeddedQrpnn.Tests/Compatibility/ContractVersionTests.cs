using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tests.Compatibility;

/// <summary>Generated code and the library may come from different releases.</summary>
public class ContractVersionTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Code_from_a_newer_generator_says_to_update(bool portable)
    {
        Type type = Edited(portable, @"global::EmbeddedQrpnn\.RequiresEmbeddedQrpnn\w+\.Contract", "99");
        Exception error = Assert.ThrowsAny<Exception>(() => type.Call("SelfTest")).GetBaseException();

        Assert.Contains("Update the package", Assert.IsType<NotSupportedException>(error).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Code_that_passes_less_scratch_than_recall_now_needs_still_recalls(bool portable) =>
        Assert.Equal(true, Edited(portable, @"(?<=WorkspaceLength =>? )\d+", "3").Call("SelfTest"));

    [Fact]
    public void A_default_result_is_not_a_recall()
    {
        Assert.Equal((RecallStatus.InvalidCue, -1), (default(RecallResult).Status, default(RecallResult).Index));
        Assert.All(Enum.GetValues<RecallStatus>(), status =>
            Assert.Equal(
                (status, 0),
                new RecallResult(status, 0, 1, 1) is var result ? (result.Status, result.Index) : default
            )
        );
    }

    private static Type Edited(bool portable, string pattern, string replacement)
    {
        Target target = portable ? Target.Portable : Target.Vector;
        var model = new ModelText("/m.qrpnn", RandomModel().Text());
        string source = string.Concat(
            Compiler.Run(target, "[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\")] partial class M { }", model).Sources
        );

        Assert.Matches(pattern, source);
        return Compiler.Run(target, Regex.Replace(source, pattern, replacement)).Load().GetType("M")!;
    }
}
