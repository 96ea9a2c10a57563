using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using EmbeddedQrpnn.Tests.Generator;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>What 'qrpnn generate --profile c' writes: its names, its needs and its warnings.</summary>
[Trait("Category", "C")]
public class CSourceTests : Workspace
{
    private static readonly string[] Models = ["icons", "gestures", "bits", "poses"];

    [SlowTheory]
    [InlineData("gcc -O2")]
    [InlineData("clang -O2")]
    [InlineData("arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -O0")]
    [InlineData("arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -O2 -fpic -msingle-pic-base -mpic-register=r10")]
    [InlineData("arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -O0 -fpic -msingle-pic-base -mpic-register=r9")]
    [InlineData("riscv64-unknown-elf-gcc --specs=picolibc.specs -march=rv32imc -mabi=ilp32 -Os")]
    public void It_compiles_without_a_warning(string compiler)
    {
        string[] command = Toolchain.Words(compiler);
        Programs.Require(command[0]);
        Generate();

        Programs.Run(At("c"), [.. command, .. Toolchain.Strict, "-c", .. Models.Select(name => name + ".c")]);
        Assert.All(Models, name => Assert.True(File.Exists(At($"c/{name}.o"))));
    }

    [Fact]
    public void On_an_AVR_only_the_labels_take_RAM()
    {
        const int MostLabelBytes = 256;
        Programs.Require("avr-gcc", "avr-size");
        Generate();

        foreach (string name in Models)
        {
            // A pointer into flash that is taken for one into RAM draws no warning without this flag.
            Programs.Run(
                At("c"),
                Toolchain.Words(
                    $"avr-gcc -mmcu=atmega2560 -std=gnu99 -Os -Wall -Waddr-space-convert -Werror -c {name}.c"
                )
            );
            string sections = Programs.Run(At("c"), "avr-size", "-A", name + ".o");
            int inRam = Regex
                .Matches(sections, @"(?m)^\.(?:rodata|data|bss)\S* +(\d+)")
                .Sum(section => int.Parse(section.Groups[1].Value, CultureInfo.InvariantCulture));
            Assert.InRange(inRam, 1, MostLabelBytes);
        }
    }

    [Fact]
    public void It_has_no_heap_no_doubles_no_variables_and_only_its_own_names()
    {
        Programs.Require(Toolchain.M4F[0]);
        Generate();
        foreach (string name in Models)
        {
            Programs.Run(At("c"), [.. Toolchain.M4F, "-Os", "-c", name + ".c"]);
            string[] symbols = Programs.Run(At("c"), "arm-none-eabi-nm", name + ".o").TrimEnd().Split('\n');

            // Code and constants; its own functions; and what it may call. Doubles would need __aeabi_d….
            Assert.All(symbols, symbol =>
                Assert.Matches(
                    $@" ([tr] \S+|T {name}_\w+|U (mem(cpy|set|move)|strcmp|(sqrt|exp|log|sin|asin)f|__aeabi_uldivmod))$",
                    symbol
                )
            );
        }
    }

    [Fact]
    public void Several_models_link_into_one_CPlusPlus_program()
    {
        Programs.Require("gcc", "g++");
        Generate();
        File.WriteAllText(
            At("c/sketch.cpp"),
            """
            // As Arduino.h does.
            #define min(a, b) ((a) < (b) ? (a) : (b))
            #define max(a, b) ((a) > (b) ? (a) : (b))
            #define word(value) makeWord(value)
            #include "icons.h"
            #include "gestures.h"
            #include "bits.h"
            #include <stdio.h>

            static icons_workspace work;
            static gestures_workspace gesture_work;
            static bits_workspace bit_work;

            int main()
            {
                float cue[ICONS_PATTERN_LENGTH], state[ICONS_PATTERN_LENGTH];
                icons_copy_memory(ICONS_LABEL_FLOWER_1, cue);
                qrpnn_result result = icons_recall(cue, state, &work, NULL);
                if (result.status == QRPNN_RECALLED) puts(icons_label(result.index));
                return icons_self_test(&work) && gestures_self_test(&gesture_work) && bits_self_test(&bit_work) ? 0 : 1;
            }
            """
        );
        Programs.Run(At("c"), ["gcc", "-c", .. Models.Select(name => name + ".c")]);
        Programs.Run(
            At("c"),
            [
                .. Toolchain.Words("g++ -std=c++11 -Wall -Wextra -pedantic -Werror sketch.cpp"),
                .. Models.Select(name => name + ".o"),
            ]
        );

        Assert.Equal("flower-1\n", Programs.Run(At("c"), At("c/a.out")));
    }

    [Fact]
    public void Labels_stay_text()
    {
        string[] awkward =
        [
            "??/",
            "*/ x",
            "count",
            "a b",
            "a-b",
            "A_B_4",
            "model_label",
            "\u00e97",
            new('\u4e00', 1024),
            new('\u00e9', 1024),
        ];
        string[] labels = [.. EmitTests.AwkwardLabels.Union(awkward)];
        var model = TrainedModel.Train(
            new(Algebra.Bipolar, Noise.Patterns(Algebra.Bipolar, 60, labels.Length, new Random(1)), labels)
        );
        var program = new CProgram(model.Data);
        foreach ((int index, string label) in labels.Index())
        {
            // A string in C ends at its first zero.
            float[] text =
            [
                .. Encoding.UTF8.GetBytes(label).TakeWhile(value => value != 0).Select(value => (float)value),
            ];
            program.Ask(Question.Label, [index], found => Assert.Equal([index, index, .. text], found));
        }

        program.Ask(Question.Label, [-1], found => Assert.Equal([-1], found[..1]));
        program.RunOn(Toolchain.Host, At("."));
    }

    [Fact]
    public void A_model_gets_only_the_code_that_it_uses()
    {
        Generate();
        string Code(string name) => File.ReadAllText(At($"c/{name}.h")) + File.ReadAllText(At($"c/{name}.c"));

        Assert.Contains("qrpnn_frame", Code("icons"));
        Assert.DoesNotMatch("spotter|atan2f|gram\\[", Code("icons"));
        Assert.DoesNotMatch("pixel|smlad", Code("gestures"));
        Assert.All(Models, name => Assert.DoesNotMatch(new Regex(@"\b(HAS|IS|MODEL|model)_"), Code(name)));
    }

    [Theory]
    [InlineData("-o ~c --type My.Icons", "not a name in C")]
    [InlineData("-o ~c --type math", "math.h")]
    [InlineData("-o ~c --type choose", "choose_label")]
    [InlineData("-o ~icons.c", "a folder")]
    [InlineData("-o -", "a folder")]
    [InlineData("-o ~c --capacity 4", "C# only")]
    public void A_request_that_cannot_be_met_is_refused(string flags, string cause)
    {
        File.WriteAllText(At("m.qrpnn"), RandomModel().Text());
        Assert.Contains(cause, Refused("generate ~m.qrpnn --profile c " + flags));
    }

    private void Generate()
    {
        File.WriteAllText(
            At("bits.qrpnn"),
            TrainedModel.Train(RandomPatterns(Algebra.Bipolar, 70, 4), weights: WeightType.Bit).Text()
        );
        Qrpnn("generate --profile c -o ~c ~bits.qrpnn");
        Qrpnn("train -o ~poses.qrpnn --weights int16 --take 1", Repository.File("samples/GestureRecall/recordings"));
        Qrpnn("generate --profile c -o ~c ~poses.qrpnn");
        Qrpnn("generate --profile c -o ~c --type icons", Repository.File("samples/NanoFramework/icons.qrpnn"));
        Qrpnn("generate --profile c -o ~c", Repository.File("samples/GestureRecall/gestures.qrpnn"));
    }
}
