namespace EmbeddedQrpnn;

/// <summary>The sizes past which input is refused.</summary>
internal static class Limits
{
    public const int Neurons = 1 << 20;
    public const int Memories = 8192;
    public const long FileWeightBytes = 1L << 30;
    public const int CompiledWeightBytesWarning = 8 << 20;
    public const int CompiledWeightBytes = 64 << 20;
    public const int NanoFrameworkWeightBytes = 48 << 10;

    /// <summary>
    /// A learning memory's label numbers, and the width of its pictures, which share a word of its image.
    /// </summary>
    public const int LabelNumbers = 1 << 14,
        LearnedPictureWidth = (1 << 11) - 1;

    public const int DefaultStackBytes = 16 << 10;
    public const int LabelLength = 1024;

    /// <summary>Past this, a rounding error in a float32 overlap changes a weight by orders of magnitude.</summary>
    public const double Sharpness = 1e9;

    public static bool IsValidSharpness(Excitation excitation, double sharpness) =>
        excitation == Excitation.Identity
        || (
            !double.IsNaN(sharpness)
            && sharpness <= Sharpness
            && excitation switch
            {
                Excitation.HighOrder => sharpness > 1,
                Excitation.Potential => sharpness >= 1,
                _ => sharpness > 0,
            }
        );

    public static string SharpnessRange(Excitation excitation) =>
        excitation switch
        {
            Excitation.HighOrder => "above 1 and at most 1e9",
            Excitation.Potential => "from 1 to 1e9",
            _ => "above 0 and at most 1e9",
        };
}
