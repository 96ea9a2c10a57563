namespace EmbeddedQrpnn;

/// <summary>What a model's patterns stand for, and so how a cue must be encoded. This base type means plain numbers.</summary>
public record PatternEncoding
{
    private protected PatternEncoding()
    {
    }

    /// <summary>Patterns that are given as neurons.</summary>
    public static PatternEncoding Raw { get; } = new();
}

/// <summary>Colour images, row by row, with a quaternion for each pixel.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Mapping">How bytes map to angles.</param>
public sealed record ImagePatterns(int Width, int Height, ColorMapping Mapping = ColorMapping.Centered) : PatternEncoding;

/// <summary>Orientation recordings, with a quaternion for each sample.</summary>
/// <param name="Resampling">How the samples are spread over a recording.</param>
/// <param name="Frame">What the orientations are measured from.</param>
public sealed record OrientationPatterns(Resampling Resampling = Resampling.Rotation, OrientationFrame Frame = OrientationFrame.Relative) : PatternEncoding;
