extern alias generator;
using EmbeddedQrpnn.Format;
using generator::EmbeddedQrpnn.Generators.Members;
using static EmbeddedQrpnn.Tool.CExport.CSyntax;

namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>The part of the header that is written from the model: its sizes, and its labels' numbers.</summary>
internal static class HeaderConstants
{
    private const int LongestLabelName = 40;

    private static readonly LabelConstants Constants = new(
        Identifier,
        label => label.Count(char.IsAsciiLetterOrDigit),
        Reserved: ["", "COUNT"]
    );

    public static IEnumerable<string> Lines(ModelData model, string prefix)
    {
        string[] labels = model.LabelNames;
        yield return Define($"{prefix}_NEURONS", model.Neurons);
        yield return Define($"{prefix}_PATTERN_LENGTH", model.PatternLength) + Layout(model.Algebra);
        yield return Define($"{prefix}_MEMORIES", model.Memories);
        yield return Define($"{prefix}_THRESHOLD", Threshold.Of(model));
        yield return Define($"{prefix}_LABEL_COUNT", labels.Length);
        if (model.ValueLength > 0)
        {
            yield return Define($"{prefix}_VALUE_LENGTH", model.ValueLength);
        }

        if (model.WeightType == WeightType.Bit)
        {
            yield return Define($"{prefix}_PACKED_LENGTH", PackedBits.Length(model.Neurons));
        }

        if (model.Encoding is ImagePatterns pictures)
        {
            yield return Define($"{prefix}_IMAGE_WIDTH", pictures.Width);
            yield return Define($"{prefix}_IMAGE_HEIGHT", pictures.Height);
        }

        if (model.Encoding is AccelerationPatterns sensors)
        {
            yield return Define($"{prefix}_AXES", sensors.Axes) + $" /* Acceleration is {sensors.Scale}. */";
        }

        var bytes = CFootprint.Of(model);
        yield return "";
        yield return "/* On a 32-bit processor. The stack is the most that a call takes on a Cortex-M, optimised by gcc. */";
        yield return Define($"{prefix}_DATA_BYTES", $"{bytes.Data}");
        yield return Define($"{prefix}_WORKSPACE_BYTES", $"{bytes.Workspace}");
        if (bytes.Spotter > 0)
        {
            yield return Define($"{prefix}_SPOTTER_BYTES", bytes.Spotter);
        }

        yield return Define($"{prefix}_STACK_BYTES", bytes.Stack);
        yield return "";
        yield return "enum {";
        (string Name, int Number)[] constants = [.. Constants.Of(labels)];
        foreach ((int index, (string name, int number)) in constants.Index())
        {
            yield return $"    {prefix}_LABEL_{name} = {number}{(index < constants.Length - 1 ? "," : "")}";
        }

        yield return "};";
    }

    private static string Layout(Algebra algebra) =>
        algebra switch
        {
            Algebra.Quaternion => " /* x, y, z, w for each neuron */",
            Algebra.Complex => " /* Two floats for each neuron */",
            _ => "",
        };

    /// <summary>"low battery" becomes LOW_BATTERY.</summary>
    private static string Identifier(string label)
    {
        string words = JoinWords(label).ToUpperInvariant();
        return words[..Math.Min(words.Length, LongestLabelName)].TrimEnd('_');
    }
}
