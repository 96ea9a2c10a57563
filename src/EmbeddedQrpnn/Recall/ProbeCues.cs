namespace EmbeddedQrpnn.Recall;

/// <summary>
/// The cues with which a model checks itself. Each is made from a stored memory, so that it costs no weights.
/// </summary>
internal static class ProbeCues
{
    public const int MaxIterations = 100;

    /// <summary>How far a similarity may be from the one that training computed in float64.</summary>
    private const double SimilarityError = 1e-4;

    /// <summary>Slight noise changes each component by this much, or one bipolar neuron in this many.</summary>
    private const float Jitter = 0.01f;
    private const int BipolarStride = 100;

    /// <summary>Negates the last of every <paramref name="stride"/> neurons; none if that is zero.</summary>
    public static void Negate(Floats pattern, int components, int stride)
    {
        for (int at = (stride - 1) * components; stride > 0 && at < pattern.Length; at += stride * components)
        {
            for (int i = at; i < at + components; i++)
            {
                pattern[i] = -pattern[i];
            }
        }
    }

    /// <summary>Adds noise of 1%, the same on every device.</summary>
    public static void AddSlightNoise(Floats pattern, int components)
    {
        if (components == 1)
        {
            Negate(pattern, 1, pattern.Length < BipolarStride ? pattern.Length : BipolarStride);
            return;
        }

        // Lehmer's generator, with a modulus small enough that no product overflows.
        for (int i = 0, random = 1; i < pattern.Length; i++)
        {
            random = random * 75 % 65537;
            pattern[i] += (random & 16) == 0 ? Jitter : -Jitter;
        }
    }

    public static bool SimilarityAgrees(float measured, float expected) =>
        !float.IsNaN(measured) && ScalarMath.Abs(measured - expected) < SimilarityError;
}
