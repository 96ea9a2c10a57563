using System.Globalization;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Targets;

/// <summary>.NET 10: spans, read-only weights, and scratch on the stack.</summary>
internal sealed class VectorTarget : Target
{
    private const int WordsPerLine = 8;

    public override string Calls => ContractTypes + ".VectorCalls";

    public override string Model => "default(QrpnnShape)";

    public override bool HasSpans => true;

    public override string Readable(string element) => $"global::System.ReadOnlySpan<{element}>";

    public override string Writable(string element) => $"global::System.Span<{element}>";

    public override WeightLayout Lay(ModelData model, bool screen, bool sketch) =>
        WeightLayout.Vector(model, screen, sketch);

    public override int WorkspaceLength(int patternLength, int memories) =>
        WorkspaceLayout.Vector(patternLength, memories, screen: false);

    public override void EmitData(SourceWriter source, ModelSpec spec, ModelData? model)
    {
        SpecWriter.EmitType(source, spec);
        if (model is null)
        {
            return;
        }

        source.Open($"private static partial class QrpnnData");
        EmitSpan(source, "Weights", "float");
        if (EncodingPlan.For(model.Encoding).HasPictures)
        {
            EmitSpan(source, "Pictures", "byte");
        }
    }

    private void EmitSpan(SourceWriter source, string name, string element) =>
        source.Paragraph(
            $$"""
            public static {{Readable(element)}} {{name}}
            {
                get
                {
                    {{Readable("ulong")}} words = default;
                    Find{{name}}(ref words);
                    return {{Marshal}}.Cast<ulong, {{element}}>(words);
                }
            }

            // Implemented with the weights, which editors do not generate.
            static partial void Find{{name}}(ref {{Readable("ulong")}} words);
            """
        );

    /// <summary>
    /// A constant span is read in place from the assembly. As ulong it compiles faster than as floats, and is aligned.
    /// </summary>
    public override void EmitWeights(SourceWriter source, ModelPlan plan)
    {
        float[] weights = new float[plan.Layout.Spec.WeightLength];
        plan.Layout.Assemble(weights, 0);
        EmitWords(source, "Weights", weights);
        if (plan.Model.Pictures.Length > 0)
        {
            EmitWords(source, "Pictures", plan.Model.Pictures);
        }
    }

    private void EmitWords(SourceWriter source, string name, Array values)
    {
        int bytes = Buffer.ByteLength(values);
        ulong[] words = new ulong[(bytes + sizeof(ulong) - 1) / sizeof(ulong)];
        Buffer.BlockCopy(values, 0, words, 0, bytes);

        source.Paragraph($"static partial void Find{name}(ref {Readable("ulong")} words) => words = {name}Words;");
        source.Open($"private static {Readable("ulong")} {name}Words => new ulong[]");
        source.Table(words.Length, WordsPerLine, index =>
            "0x" + words[index].ToString("X16", CultureInfo.InvariantCulture) + "UL"
        );
        source.Close(";");
    }
}
