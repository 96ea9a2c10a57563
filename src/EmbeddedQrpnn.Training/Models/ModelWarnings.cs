using EmbeddedQrpnn.Format;
using static System.FormattableString;

namespace EmbeddedQrpnn.Training;

/// <summary>What a user should know about a model that trained, each with its remedy.</summary>
internal static class ModelWarnings
{
    /// <summary>Here float32 has about two digits left in the weights' worst direction.</summary>
    private const double IllConditioned = 1e5;

    public static IEnumerable<string> Of(ModelData model)
    {
        bool sharpnessWasCapped = model.Sharpness == AutoSharpness.Highest ;
        ClosestPair closest = model.Closest;
        string pair = closest.First < 0 ? "" : $"{MemoryNames.Of(model.Labels, closest.First)} and {MemoryNames.Of(model.Labels, closest.Second)}";
        if (closest.Overlap > 1 - Tolerances.DuplicateGap)
        {
            sharpnessWasCapped = false;
            yield return $"Memories {pair} are duplicates, which doubles their pull. Remove one.";
        }

        if (model.Condition > IllConditioned)
        {
            string remedy = model.Excitation == Excitation.Identity ? "Use the projection rule with exponential excitation" : "Raise the sharpness or leave it automatic";
            yield return Invariant($"C is ill-conditioned (condition number {model.Condition:0.0e0}), so recall may be inaccurate or may not settle. {remedy}, ")
                + $"or remove one of the closest memories, {pair}.";
        }

        if (sharpnessWasCapped)
        {
            yield return Invariant($"The sharpness is at its automatic cap of {model.Sharpness}, which memories that are nearly alike reach: the closest are {pair}.  ")
                + "A cue may end between such memories. Remove all but one of them.";
        }

        int[] lost = RecallCheck.FindLost(model);
        if (lost.Length > 0)
        {
            string more = lost.Length == RecallCheck.MostReported ? ", and perhaps more" : "";
            yield return $"These memories are not recalled even from themselves: {MemoryNames.Of(model.Labels, lost)}{more}. {RemedyForLost(model, pair)}";
        }

        if (model.Encoding is ImagePatterns && model.WeightType == WeightType.Int8)
        {
            yield return "Int8 weights cannot hold 8-bit colours: recalled images will be slightly off, and saturated pixels can be far off. Use int16 to keep every colour.";
        }

        if (model.Encoding is ImagePatterns { Mapping: ColorMapping.Paper })
        {
            yield return "With the paper's colour mapping, a channel at 0 or 255 can come back wrapped around. Use the centered mapping to keep every colour.";
        }
    }

    private static string RemedyForLost(ModelData model, string closestPair) => model.Rule == Rule.Projection
        ? $"Float32 cannot tell them from their neighbours. Remove memories that are nearly alike, starting with one of {closestPair}."
        : "Other memories pull them away. Use the projection rule, or a higher sharpness.";
}
