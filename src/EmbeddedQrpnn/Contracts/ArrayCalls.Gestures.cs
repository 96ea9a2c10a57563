using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Contracts;

public static partial class ArrayCalls
{
    public static int Align(in ModelSpec spec, float[] weights, float[] cue, float[] pattern, float[] workspace) =>
        Takes.Align(spec.View, weights, cue, pattern, workspace);

    public static bool Push(
        in ModelSpec spec,
        float[] weights,
        float[] spotter,
        float x,
        float y,
        float z,
        float w,
        float seconds,
        out int label,
        out float score,
        out long start,
        out long end
    )
    {
        Readings.AddOrientation(spec.View, weights, spotter, x, y, z, w, seconds);
        return Candidates.Take(spotter, out label, out score, out start, out end);
    }

    public static bool PushRates(
        in ModelSpec spec,
        float[] weights,
        float[] spotter,
        float x,
        float y,
        float z,
        float seconds,
        out int label,
        out float score,
        out long start,
        out long end
    )
    {
        Readings.AddRates(spec.View, weights, spotter, x, y, z, seconds);
        return Candidates.Take(spotter, out label, out score, out start, out end);
    }

    public static bool Flush(
        in ModelSpec spec,
        float[] weights,
        float[] spotter,
        out int label,
        out float score,
        out long start,
        out long end
    )
    {
        Readings.Flush(spec.View, weights, spotter);
        return Candidates.Take(spotter, out label, out score, out start, out end);
    }

    public static bool Encode(
        in ModelSpec spec,
        float[] readings,
        int count,
        float seconds,
        float[] pattern,
        float[] workspace
    ) => AccelerationEncoding.Encode(spec.View, readings, count, seconds, pattern, workspace);

    public static bool PushMotion(
        in ModelSpec spec,
        float[] weights,
        float[] spotter,
        float x,
        float y,
        float z,
        float rateX,
        float rateY,
        float rateZ,
        float seconds,
        out int label,
        out float score,
        out long start,
        out long end
    )
    {
        Readings.SetAcceleration(spotter, x, y, z);
        Readings.AddMotion(spec.View, weights, spotter, rateX, rateY, rateZ, seconds);
        return Candidates.Take(spotter, out label, out score, out start, out end);
    }

    public static bool Explain(
        in ModelSpec spec,
        float[] weights,
        float[] spotter,
        out RejectionReason reason,
        out int label,
        out float similarity,
        out float threshold,
        out float size,
        out long start,
        out long end
    )
    {
        reason = Explanation.Explain(
            spec.View,
            weights,
            spotter,
            out label,
            out similarity,
            out threshold,
            out size,
            out start,
            out end
        );
        return reason != RejectionReason.None;
    }
}
