using System.Text.RegularExpressions;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tests.Generator;

/// <summary>A constant that spells a label stands for that label, in C and in C#.</summary>
public class LabelConstantTests : Workspace
{
    [Theory]
    [InlineData("+ - 0 1", "PLUS=0 MINUS=1 0=2 0_2=2 1=3 1_3=3")]
    [InlineData("+ -", "0=0 PLUS=0 1=1 MINUS=1")]
    [InlineData("-1 1", "MINUS_1=0 1=1 1_1=1")]
    [InlineData("C++ C# C", "C_PLUS_PLUS=0 C_1=1 C=2 C_2=2")]
    [InlineData("\u732b 0 count", "0_0=0 0=1 0_1=1 COUNT_2=2")]
    [InlineData("up down", "UP=0 DOWN=1")]
    public void Label_constants_in_C(string labels, string expected) =>
        Assert.Equal(expected, Constants(labels, "--profile c -o ~", "m.h", @"M_LABEL_(\w+) = (\d+)"));

    [Theory]
    [InlineData("+ - 0 1", "Label=0 Label_1=1 Label0=2 Label1=3")]
    [InlineData("-1 1", "Minus1=0 Label1=1 Label1_1=1")]
    [InlineData("up Up", "Up=0 Up_1=1")]
    public void Label_constants_in_CSharp(string labels, string expected) =>
        Assert.Equal(expected, Constants(labels, "-o ~M.cs", "M.cs", @"(?m)^ +(\w+) = (\d+),$"));

    private string Constants(string labels, string flags, string file, string pattern)
    {
        string[] names = labels.Split(' ');
        var model = TrainedModel.Train(
            new(Algebra.Bipolar, Noise.Patterns(Algebra.Bipolar, 60, names.Length, new Random(1)), names)
        );
        File.WriteAllText(At("m.qrpnn"), model.Text());
        Qrpnn("generate ~m.qrpnn " + flags);
        return string.Join(
            ' ',
            Regex.Matches(File.ReadAllText(At(file)), pattern).Select(found => $"{found.Groups[1]}={found.Groups[2]}")
        );
    }
}
