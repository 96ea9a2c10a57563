using EmbeddedQrpnn.Format;
using static System.FormattableString;

namespace EmbeddedQrpnn.Training;

/// <summary>What a user should know about a model that trained, each with its remedy.</summary>
internal static class ModelWarnings
{
    /// <summary>Here float32 has about two digits left in the weights' worst direction.</summary>
    private const double IllConditioned = 1e5;

    public static IEnumerable<TrainingWarning> Of(ModelData model)
    {
        (WarningKind Kind, string? Message)[] checks =
        [
            (WarningKind.AlikeMemories, Likeness(model)),
            (WarningKind.IllConditioned, Conditioning(model)),
            (WarningKind.LostMemories, Lost(model)),
            (WarningKind.LostColors, Colours(model)),
        ];
        return checks
            .Where(check => check.Message != null)
            .Select(check => new TrainingWarning(check.Kind, check.Message!));
    }

    private static string ClosestPair(ModelData model) =>
        model.Closest.First < 0
            ? ""
            : $"{MemoryNames.Of(model.Labels, model.Closest.First)} and "
                + $"{MemoryNames.Of(model.Labels, model.Closest.Second)}";

    private static string? Likeness(ModelData model)
    {
        if (model.Closest.Overlap > 1 - Tolerances.DuplicateGap)
        {
            return $"Memories {ClosestPair(model)} are duplicates, which doubles their pull. Remove one.";
        }

        // Examples of one class may be as alike as they please.
        bool matters =
            model.LeastScore.Length == 0 || model.Labels[model.Closest.First] != model.Labels[model.Closest.Second];
        return model.Sharpness == AutoSharpness.Highest && matters
            ? "The sharpness is at its automatic cap, as for memories that are nearly alike: "
                + $"the closest are {ClosestPair(model)}. A cue may end between such memories. "
                + "Remove all but one of them."
            : null;
    }

    private static string? Conditioning(ModelData model)
    {
        string remedy =
            model.Excitation == Excitation.Identity
                ? "Use the projection rule with exponential excitation"
                : "Raise the sharpness or leave it automatic";
        string condition = Invariant($"{model.Condition:0.0e0}");
        return model.Condition > IllConditioned
            ? $"C is ill-conditioned (condition number {condition}), so recall may be inaccurate or may not "
                + $"settle. {remedy}, or remove one of the closest memories, {ClosestPair(model)}."
            : null;
    }

    private static string? Lost(ModelData model)
    {
        int[] lost = RecallCheck.FindLost(model);
        string names =
            MemoryNames.Of(model.Labels, lost) + (lost.Length == RecallCheck.MostReported ? ", and perhaps more" : "");
        string remedy =
            model.Rule == Rule.Projection
                ? "Float32 cannot tell them from their neighbours. "
                    + $"Remove memories that are nearly alike, starting with one of {ClosestPair(model)}."
                : "Other memories pull them away. Use the projection rule, or a higher sharpness.";
        return lost.Length > 0 ? $"These memories are not recalled even from themselves: {names}. {remedy}" : null;
    }

    private static string? Colours(ModelData model) =>
        model.Encoding switch
        {
            ImagePatterns { IsPapers: true } when model.WeightType == WeightType.Int8 && model.Pictures.Length == 0 =>
                "Int8 weights cannot hold 8-bit colours: recalled pictures will be slightly off, and saturated "
                    + "pixels can be far off. Use int16 to keep every colour.",
            ImagePatterns { Mapping: ColorMapping.Paper } =>
                "With the paper's colour mapping, a channel at 0 or 255 can come back wrapped around. "
                    + "Use the centered mapping to keep every colour.",
            _ => null,
        };
}
