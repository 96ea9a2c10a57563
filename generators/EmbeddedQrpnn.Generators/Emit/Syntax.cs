using System.Globalization;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>
/// Names and literals as generated code spells them. Names are fully qualified, so that none of the user's can shadow
/// them.
/// </summary>
internal static class Syntax
{
    public const string Library = "global::EmbeddedQrpnn";
    public const string ContractTypes = Library + ".Contracts";
    public const string ContractNumber = Library + "." + nameof(RequiresEmbeddedQrpnn_0_3_OrLater) + ".Contract";
    public const string Marshal = "global::System.Runtime.InteropServices.MemoryMarshal";
    public const string Quaternion = "global::System.Numerics.Quaternion";

    /// <summary>Nine and seventeen digits round-trip on every runtime that hosts the compiler; "R" does not.</summary>
    public static string Literal(object value) =>
        value switch
        {
            float number => number.ToString("G9", CultureInfo.InvariantCulture) + "f",
            double number => number.ToString("G17", CultureInfo.InvariantCulture) + "d",
            int number => number.ToString(CultureInfo.InvariantCulture),
            bool truth => truth ? "true" : "false",
            Enum => $"global::{value.GetType().FullName}.{value}",
            _ => QuotedText.Quote((string)value),
        };

    /// <summary>The user's text, safe inside a documentation comment.</summary>
    public static string DocText(string text) =>
        QuotedText.Quote(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Describe(Excitation excitation, double sharpness) =>
        excitation == Excitation.Identity
            ? "identity excitation"
            : FormattableString.Invariant($"{Names.Of(excitation)} excitation of sharpness {sharpness:G9}");
}
