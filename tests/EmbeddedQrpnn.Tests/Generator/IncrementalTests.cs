extern alias generator;

using Microsoft.CodeAnalysis;

namespace EmbeddedQrpnn.Tests.Generator;

public class IncrementalTests
{
    private const string Source =
        "[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\")] partial class M; [EmbeddedQrpnn.QrpnnMemory(4, 4, Sharpness = 9)] "
        + "partial class L;";

    private readonly ModelText _file = new("/app/m.qrpnn", RandomModel().Text()),
        _other = new("/app/other.qrpnn", "never read");
    private readonly Compilation _compilation = Compiler.Create(Target.Vector, Source);
    private readonly GeneratorDriver _driver;

    public IncrementalTests() =>
        _driver = Compiler.Run(_compilation, Compiler.Driver(Target.Vector, [_file, _other])).Driver;

    [Fact]
    public void Editing_another_file_regenerates_nothing() =>
        AssertCached(Compiler.Run(_compilation.AddSyntaxTrees(Compiler.Parse(Target.Vector, "class Other;")), _driver));

    [Fact]
    public void Editing_around_the_attribute_regenerates_nothing() =>
        AssertCached(
            Compiler.Run(
                _compilation
                    .RemoveAllSyntaxTrees()
                    .AddSyntaxTrees(Compiler.Parse(Target.Vector, "// moved\n" + Source)),
                _driver
            )
        );

    [Fact]
    public void Editing_another_model_regenerates_nothing() =>
        AssertCached(
            Compiler.Run(_compilation, _driver.ReplaceAdditionalText(_other, new ModelText(_other.Path, "changed")))
        );

    [Fact]
    public void Retraining_updates_the_output()
    {
        Type type = Compiler
            .Run(
                _compilation,
                _driver.ReplaceAdditionalText(_file, new ModelText(_file.Path, RandomModel(count: 7).Text()))
            )
            .Load()
            .GetType("M")!;
        Assert.Equal((7, true), (type.Constant("Memories"), (bool)type.Call("SelfTest")!));
    }

    [Fact]
    public void Renaming_or_deleting_the_model_removes_its_output()
    {
        GeneratorDriver deleted = _driver.RemoveAdditionalTexts([_file]),
            renamed = deleted.AddAdditionalTexts([new ModelText("/app/n.qrpnn", RandomModel().Text())]);
        Assert.All([Compiler.Run(_compilation, deleted), Compiler.Run(_compilation, renamed)], compiled =>
        {
            Assert.Equal("QRPNN001", Assert.Single(compiled.Diagnostics).Id);
            Assert.Contains("partial class L", Assert.Single(compiled.Sources));
        });
    }

    [Fact]
    public void Cancelling_stops_the_parse_and_is_not_remembered()
    {
        using var cancellation = new CancellationTokenSource();
        var file = new CancellingText(RandomModel().Text(), cancellation);
        var parsed = new generator::EmbeddedQrpnn.Generators.Pipeline.ModelFile(file);

        Assert.Throws<OperationCanceledException>(() => parsed.Read(cancellation.Token));
        Assert.Equal(5, parsed.Read(TestContext.Current.CancellationToken).Memories);
    }

    [Fact]
    public void Cancelling_stops_a_table_of_weights()
    {
        using var cancellation = new CancellationTokenSource();
        var source = new generator::EmbeddedQrpnn.Generators.Emit.SourceWriter(
            new("", "class M", "M"),
            cancellation.Token
        );
        int written = 0;
        string Literal(int index)
        {
            written++;
            cancellation.Cancel();
            return "0";
        }

        Assert.Throws<OperationCanceledException>(() => source.Table(1000, 8, Literal));
        Assert.Equal(1, written);
    }

    private void AssertCached(Compiled again)
    {
        GeneratorRunResult before = _driver.GetRunResult().Results[0],
            after = again.Driver.GetRunResult().Results[0];

        Assert.All(
            after.TrackedSteps["Models"].Concat(after.TrackedSteps["Memories"]).SelectMany(step => step.Outputs),
            output =>
                Assert.True(output.Reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged)
        );
        Assert.Equal(3, after.GeneratedSources.Length);
        Assert.All(before.GeneratedSources.Zip(after.GeneratedSources), pair =>
            Assert.Same(pair.First.SourceText, pair.Second.SourceText)
        );
    }

    /// <summary>Cancels once the file has been opened.</summary>
    private sealed class CancellingText(string text, CancellationTokenSource cancellation) : AdditionalText
    {
        public override string Path => "/app/m.qrpnn";

        public override Microsoft.CodeAnalysis.Text.SourceText GetText(CancellationToken cancellationToken = default)
        {
            cancellation.Cancel();
            return Microsoft.CodeAnalysis.Text.SourceText.From(text);
        }
    }
}
