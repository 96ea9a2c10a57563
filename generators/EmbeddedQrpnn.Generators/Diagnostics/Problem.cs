using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace EmbeddedQrpnn.Generators.Diagnostics;

/// <summary>An attribute's place, as values: a <see cref="Location"/> would keep its syntax tree alive in the cache.</summary>
internal sealed record Place(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static Place Of(Location location) => new(location.SourceTree?.FilePath ?? "", location.SourceSpan, location.GetLineSpan().Span);

    public Problem Has(DiagnosticDescriptor descriptor, params object[] arguments) => new(
        this, descriptor, string.Join("\0", arguments.Select(argument => string.Format(CultureInfo.InvariantCulture, "{0:N0}", argument))));
}

/// <summary>A diagnostic as data. Its arguments are joined by NUL, so that the record compares by value.</summary>
internal sealed record Problem(Place Place, DiagnosticDescriptor Descriptor, string Arguments)
{
    public void Report(SourceProductionContext output) =>
        output.ReportDiagnostic(Diagnostic.Create(Descriptor, Location.Create(Place.Path, Place.Span, Place.Lines), [.. Arguments.Split('\0')]));
}

/// <summary>What a stage made of one attribute: a value, a problem, both for a warning, or neither where the compiler has its own error.</summary>
internal sealed record Outcome<T>(Place Place, T? Value, Problem? Problem = null)
    where T : class
{
    public static implicit operator Outcome<T>(Problem problem) => new(problem.Place, null, problem);
}
