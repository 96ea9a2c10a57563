using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Tests.Support;

/// <summary>Tests that would take a plain 'dotnet test' past four minutes. CI runs them.</summary>
internal static class SlowTests
{
    public static string? Skip =>
        Repository.Effort("QRPNN_SLOW", 0) == 1 ? null : "It is slow. Set QRPNN_SLOW=1 to run it.";
}

internal sealed class SlowFactAttribute : FactAttribute
{
    public SlowFactAttribute([CallerFilePath] string? file = null, [CallerLineNumber] int line = -1)
        : base(file, line) => Skip = SlowTests.Skip;
}

internal sealed class SlowTheoryAttribute : TheoryAttribute
{
    public SlowTheoryAttribute([CallerFilePath] string? file = null, [CallerLineNumber] int line = -1)
        : base(file, line) => Skip = SlowTests.Skip;
}
