using System.Text.Json.Nodes;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>How commands report where the search found a cue.</summary>
internal static class CueOffsets
{
    public static string Describe(Sample cue) =>
        cue.Offset == default ? "" : $" at offset {cue.Offset.X}, {cue.Offset.Y}";

    public static JsonObject WithOffset(this JsonObject line, Sample cue, InputSettings settings)
    {
        if (settings.Search > 0 && cue.IsPicture)
        {
            line["offset"] = new JsonObject { ["x"] = cue.Offset.X, ["y"] = cue.Offset.Y };
        }

        return line;
    }
}
