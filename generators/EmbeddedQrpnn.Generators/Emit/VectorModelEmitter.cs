using System.Globalization;
using EmbeddedQrpnn.Format;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>A compiled model for the vector profile: read-only weights, and scratch on the stack.</summary>
internal static class VectorModelEmitter
{
    public static void EmitMembers(SourceWriter source, RecallEmitter recall, ModelPlan plan, string selfTest)
    {
        const string ShapeAndWeights = "default(QrpnnShape), QrpnnData.Weights";
        ModelData model = plan.Model;
        recall.Vector($"{Kernel}.Recaller.Recall({ShapeAndWeights}, ", model.Algebra, 4 * plan.WorkspaceLength <= plan.StackBytes);
        source.Paragraph($"""
            /// <summary>Recalls a known cue and checks the answer against the one computed in training. It allocates its buffers.</summary>
            public static bool SelfTest() =>
                {Kernel}.Recaller.SelfTest({ShapeAndWeights}, {selfTest});

            /// <summary>Writes a memory as a pattern.</summary>
            public static void CopyMemory(int index, {Writable("float")} pattern) =>
                {Kernel}.Recaller.CopyMemory({ShapeAndWeights}, index, pattern);
            """);
        if (model.Algebra == Algebra.Quaternion)
        {
            source.Paragraph($"""
                /// <summary>Writes a memory as a pattern.</summary>
                public static void CopyMemory(int index, {Writable(Quaternion)} pattern) =>
                    CopyMemory(index, {Marshal}.Cast<{Quaternion}, float>(pattern));
                """);
        }

        source.Open($"""
            /// <summary>The label of a memory.</summary>
            public static string Label(int index) => index switch
            """);
        source.Table(model.Memories, 1, index => FormattableString.Invariant($"{index} => {QuotedText.Quote(model.Labels[index])}"));
        source.Lines($"_ => {ThrowNoSuchMemory},");
        source.Close(";");
        ShapeOf(model, plan.Layout).Emit(source);
        source.Paragraph($$"""
            private static partial class QrpnnData
            {
                public static {{Readable("byte")}} Weights
                {
                    get
                    {
                        {{Readable("ulong")}} words = default;
                        Find(ref words);
                        return {{Marshal}}.AsBytes(words);
                    }
                }

                // Implemented with the weights, which editors do not generate.
                static partial void Find(ref {{Readable("ulong")}} words);
            }
            """);
    }

    /// <summary>A constant span is read in place from the assembly. As ulong it compiles faster than as floats, and is aligned.</summary>
    public static void EmitWeights(SourceWriter source, ModelPlan plan)
    {
        byte[] weights = new byte[plan.WeightBytes];
        plan.Layout.Assemble(weights, 0);
        source.Paragraph($"static partial void Find(ref {Readable("ulong")} words) => words = Words;");
        source.Open($"private static {Readable("ulong")} Words => new ulong[]");
        source.Table(weights.Length / 8, 8, index => "0x" + BitConverter.ToUInt64(weights, 8 * index).ToString("X16", CultureInfo.InvariantCulture) + "UL");
        source.Close(";");
    }

    private static ShapeEmitter ShapeOf(ModelData model, WeightLayout layout) =>
        new(model.Neurons, model.Algebra, model.Memories, model.Excitation, model.Sharpness, model.WeightType, model.Output, layout.WeightBytes)
        {
            Horizon = model.Horizon,
            ScreenError = layout.MeasureScreenError(),
            ScalesAt = layout.ScalesAt,
            GainsAt = layout.GainsAt,
            RadiiAt = layout.RadiiAt,
            GramAt = layout.GramAt,
            OutputAt = layout.OutputAt,
            ScreenAt = layout.ScreenAt,
            ScreenSumsAt = layout.ScreenSumsAt,
        };
}
