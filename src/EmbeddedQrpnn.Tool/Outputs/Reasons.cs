using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Outputs;

internal static class Reasons
{
    /// <summary>"too little known", where JSON has too-little-known.</summary>
    public static string InWords(RejectionReason reason) => Names.Of(reason).Replace('-', ' ');
}
