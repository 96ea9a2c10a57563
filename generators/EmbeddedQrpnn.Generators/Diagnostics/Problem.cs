using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace EmbeddedQrpnn.Generators.Diagnostics;

/// <summary>
/// An attribute's place, as values: a <see cref="Location"/> would keep its syntax tree alive in the cache.
/// </summary>
internal sealed record Place(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static Place Of(Location location) =>
        new(location.SourceTree?.FilePath ?? "", location.SourceSpan, location.GetLineSpan().Span);

    public Problem Has(Descriptor descriptor, params object[] arguments) => new(this, descriptor.With(arguments));

    /// <summary>A value, unless the fault is an error.</summary>
    public Outcome<T> Yields<T>(T value, Fault? fault = null)
        where T : class =>
        new(this, fault is { Descriptor.IsWarning: false } ? null : value, fault is null ? null : new(this, fault));
}

/// <summary>A diagnostic as data.</summary>
internal sealed record Problem(Place Place, Fault Fault)
{
    public void Report(SourceProductionContext output)
    {
        (string id, string title, _, bool isWarning) = Fault.Descriptor;
        DiagnosticSeverity severity = isWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        var descriptor = new DiagnosticDescriptor(
            id,
            title,
            "{0}",
            "EmbeddedQrpnn",
            severity,
            isEnabledByDefault: true
        );
        output.ReportDiagnostic(
            Diagnostic.Create(descriptor, Location.Create(Place.Path, Place.Span, Place.Lines), Fault.Message)
        );
    }
}

/// <summary>
/// What a stage made of one attribute: a value, a problem, both for a warning, or neither where the compiler has its
/// own error.
/// </summary>
internal sealed record Outcome<T>(Place Place, T? Value, Problem? Problem = null)
    where T : class
{
    public static implicit operator Outcome<T>(Problem problem) => new(problem.Place, null, problem);
}
