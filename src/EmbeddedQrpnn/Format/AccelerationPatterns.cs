using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn;

/// <summary>Takes of gestures from an accelerometer.</summary>
/// <param name="WithRates">Whether a gyroscope's rates go with each reading.</param>
public sealed record AccelerationPatterns(bool WithRates = false) : PatternEncoding
{
    /// <summary>The unit that the takes' header named.</summary>
    public AccelerationUnit Unit { get; init; }

    /// <summary>The size of gravity in the takes' unit; zero if they have none.</summary>
    public float Gravity { get; init; }

    internal override int FormatVersion => 2;

    internal override bool IsRecording => true;

    internal override long FixedNeurons => MotionEncoding.Neurons;

    internal int Axes => WithRates ? 6 : 3;

    /// <summary>The unit and gravity, as a phrase.</summary>
    internal string Scale =>
        Unit switch
        {
            AccelerationUnit.G => "in g",
            AccelerationUnit.MilliG => "in mg",
            AccelerationUnit.MetersPerSecondSquared => "in m/s^2",
            _ => "in the unit of the takes",
        }
        + (
            Gravity > 0
                ? System.FormattableString.Invariant($", where gravity is about {Gravity:0.##}")
                : ", without gravity"
        );

    internal static AccelerationPatterns From(string[] words, ModelLines lines) =>
        new(WithRates: words[0] == "six-axes")
        {
            Unit = lines.Choice<AccelerationUnit>(words[1]),
            Gravity = (float)lines.Real(words[2]),
        };

    internal override string Write() =>
        System.FormattableString.Invariant(
            $"{(WithRates ? "six-axes" : "acceleration")} {Names.Of(Unit)} {Gravity:G3}"
        );

    internal override bool Fits(Algebra algebra, int neurons) =>
        algebra == Algebra.Quaternion && neurons == FixedNeurons && Gravity is >= 0 and <= float.MaxValue;

    internal override ModelSpec Describe(ModelSpec spec) =>
        spec with
        {
            Encoding = WithRates ? InputEncoding.SixAxes : InputEncoding.Acceleration,
            Axes = Axes,
            RestsAtIdentity = true,
        };

#if NET
    internal override bool Encode(ReadOnlyFloats readings, int count, Floats pattern) =>
        throw new System.InvalidOperationException(
            "This model reads an accelerometer. Give Encode the seconds between readings too."
        );
#endif
}

/// <summary>The unit of an accelerometer's readings.</summary>
public enum AccelerationUnit
{
    /// <summary>Raw counts, or one that was not stated.</summary>
    Unknown,

    /// <summary>Standard gravity.</summary>
    G,

    /// <summary>Thousandths of that.</summary>
    MilliG,

    /// <summary>m/s².</summary>
    MetersPerSecondSquared,
}
