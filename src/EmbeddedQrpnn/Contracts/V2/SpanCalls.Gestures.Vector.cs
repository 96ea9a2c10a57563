using System;
using System.Numerics;

namespace EmbeddedQrpnn.Contracts;

public static partial class SpanCalls
{
    public static int Align(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> pattern,
        Span<float> workspace
    ) => VectorCalls.Align(spec.View, weights, cue, pattern, workspace);

    public static bool Push(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        Span<float> spotter,
        Quaternion orientation,
        float seconds,
        out SpottedGesture gesture
    ) => VectorCalls.Push(spec.View, weights, spotter, orientation, seconds, out gesture);

    public static bool Push(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        Span<float> spotter,
        Vector3 rates,
        float seconds,
        out SpottedGesture gesture
    ) => VectorCalls.Push(spec.View, weights, spotter, rates, seconds, out gesture);

    public static bool Flush(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        Span<float> spotter,
        out SpottedGesture gesture
    ) => VectorCalls.Flush(spec.View, weights, spotter, out gesture);

    public static bool Push(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        Span<float> spotter,
        float x,
        float y,
        float z,
        float w,
        float seconds,
        out int label,
        out float score,
        out long start,
        out long end
    ) => VectorCalls.Push(spec.View, weights, spotter, x, y, z, w, seconds, out label, out score, out start, out end);

    public static bool PushRates(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        Span<float> spotter,
        float x,
        float y,
        float z,
        float seconds,
        out int label,
        out float score,
        out long start,
        out long end
    ) => VectorCalls.PushRates(spec.View, weights, spotter, x, y, z, seconds, out label, out score, out start, out end);

    public static bool Flush(
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        Span<float> spotter,
        out int label,
        out float score,
        out long start,
        out long end
    ) => VectorCalls.Flush(spec.View, weights, spotter, out label, out score, out start, out end);
}
