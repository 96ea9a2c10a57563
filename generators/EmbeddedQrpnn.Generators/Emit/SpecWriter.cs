using System.Reflection;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>Writes a model's description: as a type of constants, or as a <see cref="ModelSpec"/>.</summary>
internal static class SpecWriter
{
    /// <summary>Each part comes after those that it builds on.</summary>
    private static readonly Type[] Parts =
    [
        .. typeof(IModel)
            .GetInterfaces()
            .Append(typeof(IModel))
            .Where(part => part.GetProperties().Length > 0)
            .OrderBy(part => part.GetInterfaces().Length)
            .ThenBy(part => part.Name, StringComparer.Ordinal),
    ];

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(int)] = "int",
        [typeof(float)] = "float",
        [typeof(double)] = "double",
    };

    public static void EmitType(SourceWriter source, ModelSpec spec)
    {
        source.Summary(
            "The library is compiled for this type, so that its sizes become immediates and it holds only the code "
                + "that this model uses. A name that ends in At is a table's offset in the weights, or -1."
        );
        source.OpenDirectly($"private readonly struct QrpnnShape : {ContractTypes}.IModel");
        foreach (Type part in Parts)
        {
            IEnumerable<string> lines = Properties(part)
                .Select(property =>
                    $"public {Name(property.PropertyType)} {property.Name} => {Value(spec, property.Name)};"
                );
            source.Paragraph($"{string.Join("\n", lines)}");
        }

        source.Close();
    }

    /// <summary>An expression, with each field that a fresh record does not already have.</summary>
    public static void EmitRecord(SourceWriter source, string lead, ModelSpec spec, string rows)
    {
        var algebra = (Algebra)spec.Components;
        var fresh = new ModelSpec(Contract.Newest, spec.Neurons, algebra, spec.Capacity) { Learns = spec.Learns };
        IEnumerable<string> fields = Parts
            .SelectMany(Properties)
            .Where(property => Value(spec, property.Name) != Value(fresh, property.Name))
            .Select(property => $"{property.Name} = {Value(spec, property.Name)}");
        string[] lines = [.. spec.Learns ? ["Learns = true"] : Array.Empty<string>(), .. fields, rows];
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

    private static IEnumerable<PropertyInfo> Properties(Type part) =>
        part.GetProperties().OrderBy(property => property.MetadataToken);

    private static string Name(Type type) =>
        Keywords.TryGetValue(type, out string? keyword) ? keyword : $"global::{type.FullName}";

    private static string Value(ModelSpec spec, string name) =>
        name switch
        {
            nameof(IWeights.Contract) => ContractNumber,
            nameof(IWeights.Memories) => Literal(spec.Capacity),
            nameof(IWeights.Learns) => Literal(spec.Learns),
            nameof(IWeights.Rows) => "null",
            _ => Literal(typeof(ModelSpec).GetField(name).GetValue(spec)),
        };
}
