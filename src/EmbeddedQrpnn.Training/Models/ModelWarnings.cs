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
        ClosestPair closest = model.Closest;
        string pair = closest.First < 0 ? "" : $"{MemoryNames.Of(model.Labels, closest.First)} and {MemoryNames.Of(model.Labels, closest.Second)}";
        if (closest.Overlap > 1 - Tolerances.DuplicateGap)
        {
            yield return $"Memories {pair} are duplicates, which doubles their pull. Remove one.";
        }

        if (model.Condition > IllConditioned)
        {
            string remedy = model.Excitation == Excitation.Identity ? "Use the projection rule with exponential excitation" : "Raise the sharpness or leave it automatic";
            yield return Invariant($"C is ill-conditioned (condition number {model.Condition:0.0e0}), so recall may be inaccurate or may not settle. {remedy}, ")
                + $"or remove one of the closest memories, {pair}.";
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
}
