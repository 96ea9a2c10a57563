using System.Globalization;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>Names and literals as generated code spells them. Names are fully qualified, so that none of the user's can shadow them.</summary>
internal static class Syntax
{
    public const string Library = "global::EmbeddedQrpnn";
    public const string Kernel = "global::EmbeddedQrpnn.Kernels";
    public const string Marshal = "global::System.Runtime.InteropServices.MemoryMarshal";
    public const string Quaternion = "global::System.Numerics.Quaternion";
    public const string ThrowNoSuchMemory =
        "throw new global::System.ArgumentException(\"No memory has this index. Check the status of a recall before using its index.\", nameof(index))";

    public static string Writable(string element, Profile profile =
        Profile.Vector) => profile == Profile.Vector ? $"global::System.Span<{element}>" : $"{element}[]";

    public static string Readable(string element, Profile profile =
        Profile.Vector) => profile == Profile.Vector ? $"global::System.ReadOnlySpan<{element}>" : $"{element}[]";

    /// <summary>The element types that a pattern can be passed as.</summary>
    public static string[] PatternElements(Algebra algebra, Profile profile) =>
        profile == Profile.Vector && algebra == Algebra.Quaternion ? ["float", Quaternion] : ["float"];

    /// <summary>Nine digits round-trip on every runtime that hosts the compiler; "R" does not.</summary>
    public static string Literal(float value) => value.ToString("G9", CultureInfo.InvariantCulture) + "f";

    public static string Literal(bool value) => value ? "true" : "false";

    /// <summary>The user's text, safe inside a documentation comment.</summary>
    public static string DocText(string text) => QuotedText.Quote(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Describe(Excitation excitation, double sharpness) =>
        Names.Of(excitation) + " excitation" + (excitation == Excitation.Identity ? "" : " of sharpness " + sharpness.ToString("G9", CultureInfo.InvariantCulture));
}
