using System.Globalization;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Targets;

/// <summary>Arrays, in C# 7.3, which is netstandard2.0's default.</summary>
internal class PortableTarget : Target
{
    private const int FloatsPerLine = 8,
        IntegersPerLine = 16;

    public override string Calls => ContractTypes + ".ArrayCalls";

    public override string Model => "QrpnnData.Spec";

    public override bool HasSpans => false;

    public override string Readable(string element) => element + "[]";

    public override string Writable(string element) => element + "[]";

    public override WeightLayout Lay(ModelData model, bool screen, bool sketch) => WeightLayout.Portable(model);

    public override int WorkspaceLength(int patternLength, int memories) =>
        WorkspaceLayout.Portable(patternLength, memories);

    public override void EmitData(SourceWriter source, ModelSpec spec, ModelData? model)
    {
        source.Open(
            $"""
            // One class initialises every array: on nanoFramework, a static initialiser may see another class's as null.
            private static partial class QrpnnData
            """
        );
        DataArray[] arrays = model is null ? [] : Arrays(model);
        source.Lines($"public static readonly {ContractTypes}.ModelSpec Spec;");
        Array.ForEach(arrays, array => source.Lines($"public static readonly {array.Element}[] {array.Name};"));

        source.Open($"static QrpnnData()");
        Array.ForEach(arrays, array => source.Lines($"Create{array.Name}(ref {array.Name});"));
        string memories = WeightCodec.Of(spec.WeightType).IsNarrow ? "Memories" : "";
        SpecWriter.EmitRecord(source, "Spec =", spec, $"Rows = new {ContractTypes}.{spec.WeightType}Rows({memories})");
        source.Close();
        foreach (DataArray array in arrays)
        {
            source.Paragraph(
                $"""
                // Implemented with the weights, which editors do not generate.
                {array.Creator};
                """
            );
        }
    }

    public override void EmitWeights(SourceWriter source, ModelPlan plan)
    {
        foreach (DataArray array in Arrays(plan.Model))
        {
            source.Open($"{array.Creator} => values = new {array.Element}[]");
            array.EmitValues(source);
            source.Close(";");
        }
    }

    private static DataArray[] Arrays(ModelData model)
    {
        List<DataArray> arrays = [new("Weights", "float", source => EmitFloats(source, model))];
        if (model.Codec.ElementType is string element)
        {
            string Component(int at) => model.Codec.Element(model.Rows, at).ToString(CultureInfo.InvariantCulture);
            arrays.Add(
                new("Memories", element, source =>
                    source.Table(model.Rows.Length / Math.Max(1, model.Codec.Bits / 8), IntegersPerLine, Component)
                )
            );
        }

        if (EncodingPlan.For(model.Encoding).HasPictures)
        {
            arrays.Add(
                new("Pictures", "byte", source =>
                    source.Table(model.Pictures.Length, IntegersPerLine, at => Literal((int)model.Pictures[at]))
                )
            );
        }

        return [.. arrays];
    }

    private static void EmitFloats(SourceWriter source, ModelData model)
    {
        var layout = WeightLayout.Portable(model);
        float[] weights = new float[layout.Spec.WeightLength];
        layout.Assemble(weights, 0);
        source.Table(weights.Length, FloatsPerLine, index => Literal(weights[index]));
    }

    private sealed record DataArray(string Name, string Element, Action<SourceWriter> EmitValues)
    {
        public string Creator => $"static partial void Create{Name}(ref {Element}[] values)";
    }
}
