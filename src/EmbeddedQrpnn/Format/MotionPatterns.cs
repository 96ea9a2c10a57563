namespace EmbeddedQrpnn;

/// <summary>Takes of gestures, as <see cref="MotionEncoding"/> makes them.</summary>
public sealed record MotionPatterns : PatternEncoding
{
    internal override int FormatVersion => 2;

    internal override bool IsRecording => true;

    internal override string Write() => "motion";

    internal override bool Fits(Algebra algebra, int neurons) =>
        algebra == Algebra.Quaternion && neurons == MotionEncoding.Neurons;

    internal override ModelSpec Describe(ModelSpec spec) => spec with { Encoding = InputEncoding.Motion };
}
