using System.Globalization;

namespace EmbeddedQrpnn.Generators.Diagnostics;

/// <summary>
/// A kind of diagnostic. It needs no Roslyn, so that generating ahead of time gives the same messages.
/// </summary>
internal sealed record Descriptor(string Id, string Title, string Message, bool IsWarning = false)
{
    public Fault With(params object[] arguments) =>
        new(this, string.Format(CultureInfo.InvariantCulture, Message, [.. arguments.Select(Spell)]));

    private static string Spell(object argument) => string.Format(CultureInfo.InvariantCulture, "{0:N0}", argument);
}

/// <summary>A diagnostic without a place.</summary>
internal sealed record Fault(Descriptor Descriptor, string Message);
