using System.Reflection;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>
/// Writes a <see cref="ModelSpec"/> as an expression, with each field that a fresh one does not already have.
/// </summary>
internal static class SpecWriter
{
    private static readonly FieldInfo[] Fields =
    [
        .. typeof(ModelSpec)
            .GetFields()
            .Where(field => !field.IsInitOnly && field.FieldType.IsValueType)
            .OrderBy(field => field.MetadataToken),
    ];

    public static void Emit(SourceWriter source, string lead, ModelSpec spec, params string[] otherFields)
    {
        var algebra = (Algebra)spec.Components;
        var fresh = new ModelSpec(Contract.Newest, spec.Neurons, algebra, spec.Capacity) { Learns = spec.Learns };
        IEnumerable<string> fields = Fields
            .Where(field => !Equals(field.GetValue(spec), field.GetValue(fresh)))
            .Select(field => $"{field.Name} = {Literal(field.GetValue(spec))}");
        string[] lines = [.. spec.Learns ? ["Learns = true"] : Array.Empty<string>(), .. fields, .. otherFields];

        source.Open(
            $"""
            {lead} new {ContractTypes}.ModelSpec(
                {ContractNumber},
                neurons: {spec.Neurons}, algebra: {Literal(algebra)}, capacity: {spec.Capacity})
            """
        );
        source.Table(lines.Length, 1, index => lines[index]);
        source.Close(";");
    }
}
