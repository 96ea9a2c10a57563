namespace EmbeddedQrpnn;

/// <summary>Takes of gestures, as <see cref="MotionEncoding"/> makes them.</summary>
public sealed record MotionPatterns : PatternEncoding
{
    internal override int FormatVersion => 2;

    internal override bool IsRecording => true;

    internal override long FixedNeurons => MotionEncoding.Neurons;

    internal override string Write() => "motion";

    internal override bool Fits(Algebra algebra, int neurons) =>
        algebra == Algebra.Quaternion && neurons == FixedNeurons;

    internal override ModelSpec Describe(ModelSpec spec) => spec with { Encoding = InputEncoding.Motion };

#if NET
    internal override bool Encode(ReadOnlyFloats readings, int count, Floats pattern) =>
        MotionEncoding.Encode(readings, count, pattern);
#endif
}
