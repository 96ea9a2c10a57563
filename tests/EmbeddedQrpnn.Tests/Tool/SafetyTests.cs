using System.Xml.Linq;
using EmbeddedQrpnn.Tests.Generator;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Plots;
using Microsoft.VisualBasic.FileIO;

namespace EmbeddedQrpnn.Tests.Tool;

/// <summary>Nothing is lost, and the user's text stays text.</summary>
public class SafetyTests : Workspace
{
    private static readonly string[] Labels = EmitTests.AwkwardLabels;

    [Theory]
    [InlineData("m.c", "-o ~ --profile c")]
    [InlineData("m.h", "-o ~ --profile c")]
    [InlineData("Program.cs", "-o ~Program.cs")]
    public void Generate_replaces_only_what_it_wrote(string file, string flags)
    {
        const string Own = "int main(void) { return 0; }";
        File.WriteAllText(At("m.qrpnn"), RandomModel().Text());
        File.WriteAllText(At(file), Own);

        Assert.Contains("qrpnn did not write this file", Refused("generate ~m.qrpnn " + flags));
        Assert.Equal(Own, File.ReadAllText(At(file)));
        Assert.Equal(2, Directory.GetFiles(At(".")).Length);

        File.Delete(At(file));
        Qrpnn("generate ~m.qrpnn " + flags);
        string written = File.ReadAllText(At(file));
        File.AppendAllText(At(file), Own);
        Qrpnn("generate ~m.qrpnn " + flags);
        Assert.Equal(written, File.ReadAllText(At(file)));
    }

    [Theory]
    [InlineData("recall ~m.qrpnn ~in/star-1.png -o ~in/../in/star-1.png")]
    [InlineData("recall ~m.qrpnn ~in -o ~in")]
    [InlineData("recall ~m.qrpnn ~in/star-1.png -o ~link/star-1.png")]
    [InlineData("train ~in -o ~in/star-1.png")]
    [InlineData("export ~m.qrpnn -o ~m.qrpnn")]
    [InlineData("generate ~m.qrpnn -o ~m.qrpnn")]
    public void An_output_never_overwrites_an_input(string commandLine)
    {
        Qrpnn("draw -o ~in --count 3 --size 8x8");
        Qrpnn("train ~in -o ~m.qrpnn");
        if (commandLine.Contains("link", StringComparison.Ordinal))
        {
            Assert.SkipWhen(OperatingSystem.IsWindows(), "Symbolic links need a privilege on Windows.");
            Directory.CreateSymbolicLink(At("link"), "in");
        }

        string[] before = Snapshot();
        Assert.Contains("overwrite an input", Refused(commandLine));
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void An_existing_output_stays_whole_until_the_new_one_is()
    {
        File.WriteAllText(At("a"), "old");
        string[] before = Snapshot();
        using (var files = new OutputFiles([], Silent))
        {
            files.AddText(At("a"), "new");
            Assert.Equal("old", File.ReadAllText(At("a")));
            Assert.Throws<IOException>(() => files.Add(At("b"), _ => throw new IOException("disk full")));
        }

        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void Labels_stay_text_in_JSON_CSV_and_the_terminal()
    {
        double[][] u = Noise.Patterns(Algebra.Bipolar, 40, Labels.Length, new Random(1));
        File.WriteAllText(At("m.qrpnn"), TrainedModel.Train(new(Algebra.Bipolar, u, Labels)).Text());
        WriteNpy("cues.npy", "f4", [u.Length, 40], u.SelectMany(pattern => pattern));

        Assert.Equal(Labels, Qrpnn("recall ~m.qrpnn ~cues.npy --json").Field("label"));
        Assert.Equal(
            Labels,
            Qrpnn("inspect ~m.qrpnn --json")
                .Json[0]
                .GetProperty("labels")
                .EnumerateArray()
                .Select(label => label.GetString())
        );
        string[] lines = Qrpnn("recall ~m.qrpnn ~cues.npy -o ~out.csv")
            .Output.ReplaceLineEndings("\n")
            .TrimEnd()
            .Split('\n');
        Assert.Equal(Labels.Length, lines.Length);
        Assert.DoesNotContain(string.Concat(lines), char.IsControl);

        using var csv = new TextFieldParser(At("out.csv")) { Delimiters = [","], TrimWhiteSpace = false };
        string[] cells =
        [
            .. Enumerable.Range(0, 1 + (40 * u.Length)).Select(_ => csv.ReadFields()![3]).ToArray().Skip(1).Distinct(),
        ];
        Assert.Equal(Labels.Select(label => label.StartsWith('=') ? "'" + label : label), cells);
    }

    [Fact]
    public void Labels_stay_text_in_plots_and_file_names() =>
        Assert.All([.. Labels, "a_{b}^{c}", "CON", "..", "-rf"], label =>
        {
            var svg = XDocument.Parse(Plot.Probability("[" + label + "]", "x", [0, 1], [new("curve", [0, 1])]));

            Assert.Contains(svg.Descendants(), element =>
                element.Name.LocalName == "text"
                && element.Value.Replace("\u200B", "", StringComparison.Ordinal) == $"[{PlainText.ForTerminal(label)}]"
            );
            Assert.Matches(@"^(?!CON$)[\p{L}0-9_][\p{L}0-9_.-]*$", PlainText.ForFileName(label));
        });

    private string[] Snapshot() =>
        [
            .. Directory
                .GetFiles(At("."), "*", System.IO.SearchOption.AllDirectories)
                .Order()
                .Select(file => file + Convert.ToHexString(File.ReadAllBytes(file))),
        ];
}
