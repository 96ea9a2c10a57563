using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn;

/// <summary>Orientation recordings, with a quaternion for each sample.</summary>
/// <param name="Resampling">How the samples are spread over a recording.</param>
/// <param name="Frame">What the orientations are measured from.</param>
public sealed record OrientationPatterns(
    Resampling Resampling = Resampling.Rotation,
    OrientationFrame Frame = OrientationFrame.Relative
) : PatternEncoding
{
    internal override bool IsRecording => true;

    internal static OrientationPatterns From(string[] words, ModelLines lines) =>
        new(lines.Choice<Resampling>(words[1]), lines.Choice<OrientationFrame>(words[2]));

    internal override string Write() => $"orientation {Names.Of(Resampling)} {Names.Of(Frame)}";

    internal override bool Fits(Algebra algebra, int neurons) => algebra == Algebra.Quaternion;

    internal override ModelSpec Describe(ModelSpec spec) =>
        spec with
        {
            RestsAtIdentity = Frame == OrientationFrame.Relative,
        };

#if NET
    internal override bool Encode(ReadOnlyFloats readings, int count, Floats pattern) =>
        OrientationEncoding.Encode(readings, count, pattern, Resampling, Frame);
#endif
}
