using System.Globalization;
using EmbeddedQrpnn.Format;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>A compiled model for the portable profile: arrays, in C# 7.3, which is netstandard2.0's default.</summary>
internal static class PortableModelEmitter
{
    private const string Arrays = "ref float[] weights, ref short[] int16Memories, ref sbyte[] int8Memories";

    public static void EmitMembers(SourceWriter source, RecallEmitter recall, ModelPlan plan, string selfTest)
    {
        ModelData model = plan.Model;
        recall.Portable("QrpnnData.Network.Recall(QrpnnData.Weights, Memories, QrpnnData.Horizon, ");
        source.Paragraph($"""
            /// <summary>Recalls a known cue and checks the answer against the one computed in training. It allocates its buffers.</summary>
            public static bool SelfTest() =>
                QrpnnData.Network.SelfTest(QrpnnData.Weights, QrpnnData.Horizon, {selfTest});

            /// <summary>Writes a memory as a pattern.</summary>
            public static void CopyMemory(int index, float[] pattern) => QrpnnData.Network.CopyMemory(QrpnnData.Weights, index, pattern);

            /// <summary>The label of a memory.</summary>
            public static string Label(int index) => index >= 0 && index < Memories
                ? QrpnnData.Labels[index]
                : {ThrowNoSuchMemory};
            """);

        source.Open($"""
            // One class initialises every array: on nanoFramework, a static initialiser may see another class's as null.
            private static partial class QrpnnData
            """);
        float[][] blocks = FloatBlocks(model);
        int At(int block) => blocks[block].Length == 0 ? -1 : blocks.Take(block).Sum(values => values.Length);
        source.Paragraph($$"""
            public const int Horizon = {{model.Horizon}};
            public static readonly float[] Weights;
            public static readonly {{Kernel}}.PortableNetwork Network;

            static QrpnnData()
            {
                short[] int16Memories = null;
                sbyte[] int8Memories = null;
                float[] weights = null;
                Create(ref weights, ref int16Memories, ref int8Memories);
                Weights = weights;
                Network = new {{Kernel}}.PortableNetwork(
                    Neurons, {{Library}}.Algebra.{{model.Algebra}}, Memories, {{Library}}.Excitation.{{model.Excitation}}, {{model.Sharpness:G17}}d, {{Kernel}}.OutputLayer.{{model.Output}},
                    scalesAt: {{At(1)}}, gainsAt: {{At(2)}}, radiiAt: {{At(3)}}, gramAt: {{At(4)}}, outputAt: {{At(5)}}, int16Memories: int16Memories, int8Memories: int8Memories);
            }

            // Implemented with the weights, which editors do not generate.
            static partial void Create({{Arrays}});
            """);
        source.Open($"public static readonly string[] Labels =");
        source.Table(model.Memories, 1, index => QuotedText.Quote(model.Labels[index]));
        source.Close(";");
    }

    public static void EmitWeights(SourceWriter source, ModelData model)
    {
        float[] floats = [.. FloatBlocks(model).SelectMany(block => block)];
        source.Open($"static partial void Create({Arrays})");
        source.Open($"weights = new float[]");
        source.Table(floats.Length, 8, index => Literal(floats[index]));
        source.Close(";");
        if (model.WeightType != WeightType.Float32)
        {
            bool words = model.WeightType == WeightType.Int16;
            source.Open($"{(words ? "int16Memories = new short[]" : "int8Memories = new sbyte[]")}");
            source.Table(
                model.Memories * model.PatternLength,
                16,
                index => (words ? BitConverter.ToInt16(model.Rows, 2 * index) : (sbyte)model.Rows[index]).ToString(CultureInfo.InvariantCulture));
            source.Close(";");
        }
    }

    private static float[][] FloatBlocks(ModelData model)
    {
        float[] memories = new float[model.WeightType == WeightType.Float32 ? model.Rows.Length / 4 : 0];
        Buffer.BlockCopy(model.Rows, 0, memories, 0, 4 * memories.Length);
        return [memories, model.Scales, model.Gains, model.Radii, model.Gram, model.OutputRows];
    }
}
