using System.Text.Json.Nodes;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>A line for each gesture that a spotter finds in a stream, and for each motion that it turns away.</summary>
internal sealed class SpotLines(string stream, IReadOnlyList<string> labels, bool json)
{
    public string Of(SpottedGesture gesture) =>
        json
            ? Json(gesture).ToJsonString()
            : $"{stream}: {labels[gesture.Label]} (score {gesture.Score:F3}, readings {gesture.Start} to {gesture.End})";

    public string Of(RejectedMotion motion)
    {
        string? nearest = labels.ElementAtOrDefault(motion.Label);
        if (json)
        {
            // Its label is null, so that a reader of gestures does not take it for one.
            JsonObject line = Json(new(Label: -1, motion.Similarity, motion.Start, motion.End));
            (line["nearest"], line["reason"], line["threshold"], line["size"]) = (
                nearest,
                Names.Of(motion.Reason),
                motion.Threshold,
                float.IsFinite(motion.Size) ? motion.Size : null
            );
            return line.ToJsonString();
        }

        return motion.Reason == RejectionReason.WrongUnit
            ? $"{stream}: turned away at reading {motion.Start} (wrong unit: the rates look like degrees, not radians)"
            : $"{stream}: turned away, nearest {nearest} ({Reasons.InWords(motion.Reason)}: score {motion.Similarity:F3} of the "
                + $"{motion.Threshold:F3} needed, {motion.Size:F2} times its size, readings {motion.Start} to {motion.End})";
    }

    private JsonObject Json(SpottedGesture gesture) =>
        new()
        {
            ["cue"] = stream,
            ["label"] = labels.ElementAtOrDefault(gesture.Label),
            ["score"] = gesture.Score,
            ["start"] = gesture.Start,
            ["end"] = gesture.End,
        };
}
