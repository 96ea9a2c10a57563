using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace EmbeddedQrpnn.Tests.Generator;

public class EmitTests
{
    public static readonly string[] AwkwardLabels =
    [
        "\"; System.Environment.Exit(1); //",
        "</summary><b>&",
        "two\r\nlines\u2028\u0085",
        "..\\..//etc",
        "=1+1",
        "\u001b[2J\0",
        "{0} */ \\u0022",
        "naïve 猫 😀",
        " ",
        "",
    ];

    private static readonly ModelText File = new("/app/m.qrpnn", RandomModel().Text());

    [Theory]
    [InlineData("M", "# partial class M;")]
    [InlineData("A.B.M", "namespace A.B; # static partial class M;")]
    [InlineData("A.B.M", "namespace A { namespace B { # readonly partial struct M; } }")]
    [InlineData("O+I+M", "partial record struct O { partial interface I { # partial record M; } }")]
    [InlineData("O`1+M`2", "partial class O<T> where T : class { # partial class M<TLanes2, U>; }")]
    [InlineData("class.event", "namespace @class; # partial class @event;")]
    [InlineData("Größe", "# partial class Größe;")]
    [InlineData(
        "A.M",
        "namespace A; class System; class EmbeddedQrpnn; class Quaternion; class Span<T>; # partial class M { "
            + "class RecallResult; }"
    )]
    public void Any_kind_of_partial_type_can_hold_a_model(string name, string source)
    {
        Type type = Compiler
            .Run(source.Replace("#", "[global::EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\")]", StringComparison.Ordinal), File)
            .Load()
            .GetType(name)!;
        type = type.IsGenericType
            ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(string))])
            : type;
        Assert.Equal(true, type.Call("SelfTest"));
    }

    [Fact]
    public void Types_of_one_name_do_not_clash()
    {
        const string Source = """
            using EmbeddedQrpnn;
            namespace A { [QrpnnModel("m.qrpnn")] partial class Icons; }
            namespace A { [QrpnnModel("m.qrpnn")] partial class ICONS; [QrpnnModel("m.qrpnn")] partial class Icons<T>; }
            namespace B { [QrpnnModel("m.qrpnn")] partial class Icons; }
            """;
        Assert.Equal(4, Compiler.Run(Source, File).Load().GetTypes().Count(type => type.GetMethod("SelfTest") != null));
    }

    [Fact]
    public void Assemblies_that_share_internals_do_not_clash()
    {
        static string Source(string name) => $"[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\")] partial class {name};";
        Compilation first = Compiler
            .Run("[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Second\")]" + Source("A"), File)
            .Compilation;
        Compilation second = Compiler
            .Create(Target.Vector, Source("B") + "class Use { public int N => A.Neurons + B.Neurons; }")
            .WithAssemblyName("Second")
            .AddReferences(first.ToMetadataReference());

        Assert.NotNull(Compiler.Run(second, Compiler.Driver(Target.Vector, [File])).Load().GetType("B"));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_machines_culture_changes_nothing(string culture)
    {
        const string Source =
            "[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\")] partial class M { } [EmbeddedQrpnn.QrpnnMemory(2000, 4, "
            + "Sharpness = 2.5)] partial class L { }";
        static string[] Generate() =>
            [
                .. new[] { Target.Vector, Target.Portable }.SelectMany(target =>
                    Compiler
                        .Run(
                            target,
                            Source,
                            new ModelText(
                                "/m.qrpnn",
                                TrainedModel
                                    .Train(
                                        RandomPatterns(Algebra.Bipolar, 30, 3),
                                        new() { Excitation = Excitation.HighOrder, Sharpness = 7.5 },
                                        WeightType.Int8
                                    )
                                    .Text()
                            )
                        )
                        .Sources
                ),
            ];
        string[] expected = Generate();
        CultureInfo.CurrentCulture = new(culture);

        Assert.Equal(6, expected.Length);
        Assert.Equal(expected, Generate());
    }

    [Fact]
    public void Labels_and_file_names_stay_text()
    {
        string[] labels = [.. AwkwardLabels, "\ud800"];
        var patterns = new PatternSet(
            Algebra.Complex,
            Noise.Patterns(Algebra.Complex, 9, labels.Length, new Random(1)),
            labels
        );
        var file = new ModelText("/app/<a>&\"\n{0}.qrpnn", TrainedModel.Train(patterns).Text());
        foreach (Target target in new[] { Target.Vector, Target.Portable })
        {
            Type type = Compiler
                .Run(target, "[EmbeddedQrpnn.QrpnnModel(\"<a>&\\\"\\n{0}.qrpnn\")] partial class M { }", file)
                .Load()
                .GetType("M")!;
            Assert.Equal(labels, labels.Select((_, index) => type.Call("Label", index)));
        }
    }

    [Fact]
    public void An_assembly_may_be_CLS_compliant() => Assert.All([Target.Vector, Target.Portable], target =>
        {
            const string Source = """
                [assembly: System.CLSCompliant(true)]
                [EmbeddedQrpnn.QrpnnModel("m.qrpnn")] public static partial class M { }
                [EmbeddedQrpnn.QrpnnMemory(4, 4, Sharpness = 9)] public static partial class L { }
                """;
            var model = TrainedModel.Train(RandomPatterns(Algebra.Quaternion, 9, 3), weights: WeightType.Int8);
            Assert.Equal(
                true,
                Compiler
                    .Run(target, Source, new ModelText("/m.qrpnn", model.Text()))
                    .Load()
                    .GetType("M")!
                    .Call("SelfTest")
            );
        });

    [Theory]
    [InlineData("partial class L { public static int Radius => 7; public static int Use => Radius; }")]
    [InlineData(
        "class Base { public static int Radius => 7; } partial class L : Base { public static int Use => Radius; }"
    )]
    [InlineData(
        "static class Radius { public const int Seven = 7; } partial class L { public static int Use => Radius.Seven; }"
    )]
    public void A_users_name_wins_over_a_member_that_was_added_later(string source)
    {
        Type type = Compiler
            .Run(source + "[EmbeddedQrpnn.QrpnnMemory(4, 4, Sharpness = 9)] partial class L;")
            .Load()
            .GetType("L")!;

        Assert.Equal(7, type.GetProperty("Use")!.GetValue(null));
        Assert.Contains(type.GetMethods(), method => method.Name == "FindFragile");
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(-1, false)]
    public void Above_the_stack_budget_only_the_workspace_overloads_remain(int slack, bool onStack)
    {
        int bytes = 4 * RandomModel().ToRuntimeModel().WorkspaceLength;
        Type type = Compiler
            .Run(
                $"[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\", StackBytes = {bytes + slack}, MaxWorkspaceBytes = "
                    + $"{bytes})] partial class M;",
                File
            )
            .Load()
            .GetType("M")!;
        MethodInfo[] overloads =
        [
            .. type.GetMethods()
                .Where(method => method.Name is "Recall" or "Step" && method.ReturnType == typeof(RecallResult)),
        ];

        Assert.Equal(
            4,
            overloads.Count(method => method.GetParameters().Any(parameter => parameter.Name == "workspace"))
        );
        Assert.Equal(onStack ? 8 : 4, overloads.Length);
    }

    [Fact]
    public void The_screen_can_be_traded_for_size()
    {
        Assembly assembly = Compiler
            .Run(
                "using EmbeddedQrpnn; [QrpnnModel(\"m.qrpnn\")] partial class Fast; [QrpnnModel(\"m.qrpnn\", "
                    + "Screen = false)] partial class Small;",
                new ModelText("/m.qrpnn", RandomModel(100, 36).Text())
            )
            .Load();

        Assert.InRange(
            assembly.GetType("Fast")!.Constant("WeightBytes") - assembly.GetType("Small")!.Constant("WeightBytes"),
            14_400,
            14_700
        );
        Assert.Equal(true, assembly.GetType("Small")!.Call("SelfTest"));
    }

    [Fact]
    public void The_self_test_fails_when_recall_does_not_give_the_trained_answer()
    {
        Format.ModelData data = RandomModel().Data;
        TrainedModel[] models =
        [
            new(data),
            new(data with { SelfTest = data.SelfTest with { Similarity = data.SelfTest.Similarity + 0.001f } }),
            new(data with { SelfTest = data.SelfTest with { Index = 1 } }),
            new(data with { SelfTest = data.SelfTest with { Recalled = false } }),
        ];

        Assert.All([Target.Vector, Target.Portable], target =>
            Assert.Equal(
                [true, false, false, false],
                Compiler.Types(target, models).Select(type => (bool)type.Call("SelfTest")!)
            )
        );
    }

    [Fact]
    public void An_editor_sees_valid_code_without_the_weights() =>
        Assert.All([Target.Vector, Target.Portable], target =>
        {
            Compiled compiled = Compiler.Run(
                Compiler.Create(target, "[EmbeddedQrpnn.QrpnnModel(\"m.qrpnn\")] partial class M { }"),
                Compiler.Driver(target, [File], IncrementalGeneratorOutputKind.Implementation)
            );

            Assert.Single(compiled.Sources);
            Assert.Equal(13, compiled.Load().GetType("M")!.Constant("Neurons"));
        });
}
