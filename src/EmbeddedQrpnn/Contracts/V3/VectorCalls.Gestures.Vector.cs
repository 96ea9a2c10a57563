using System;
using System.Numerics;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Contracts;

public static partial class VectorCalls
{
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
    {
        public int Align(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<float> cue,
            Span<float> pattern,
            Span<float> workspace
        ) => Takes.Align(spec, weights, cue, pattern, workspace);

        public bool Push(
            ReadOnlySpan<float> weights,
            Span<float> spotter,
            Quaternion orientation,
            float seconds,
            out SpottedGesture gesture
        )
        {
            Readings.AddOrientation(
                spec,
                weights,
                spotter,
                orientation.X,
                orientation.Y,
                orientation.Z,
                orientation.W,
                seconds
            );
            return Take(spotter, out gesture);
        }

        public bool Push(
            ReadOnlySpan<float> weights,
            Span<float> spotter,
            Vector3 rates,
            float seconds,
            out SpottedGesture gesture
        )
        {
            Readings.AddRates(spec, weights, spotter, rates.X, rates.Y, rates.Z, seconds);
            return Take(spotter, out gesture);
        }

        public bool Flush(ReadOnlySpan<float> weights, Span<float> spotter, out SpottedGesture gesture)
        {
            Readings.Flush(spec, weights, spotter);
            return Take(spotter, out gesture);
        }

        public bool Push(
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
        )
        {
            Readings.AddOrientation(spec, weights, spotter, x, y, z, w, seconds);
            return Candidates.Take(spotter, out label, out score, out start, out end);
        }

        public bool Encode(
            ReadOnlySpan<float> readings,
            int count,
            float seconds,
            Span<float> pattern,
            Span<float> workspace
        ) => AccelerationEncoding.Encode(spec, readings, count, seconds, pattern, workspace);

        public bool PushMotion(
            ReadOnlySpan<float> weights,
            Span<float> spotter,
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
            Readings.AddMotion(spec, weights, spotter, rateX, rateY, rateZ, seconds);
            return Candidates.Take(spotter, out label, out score, out start, out end);
        }

        public bool Explain(
            ReadOnlySpan<float> weights,
            Span<float> spotter,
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
                spec,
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

        public bool PushMotion(
            ReadOnlySpan<float> weights,
            Span<float> spotter,
            Vector3 acceleration,
            Vector3 rates,
            float seconds,
            out SpottedGesture gesture
        )
        {
            Readings.SetAcceleration(spotter, acceleration.X, acceleration.Y, acceleration.Z);
            Readings.AddMotion(spec, weights, spotter, rates.X, rates.Y, rates.Z, seconds);
            return Take(spotter, out gesture);
        }

        public bool Explain(ReadOnlySpan<float> weights, Span<float> spotter, out RejectedMotion motion)
        {
            RejectionReason reason = Explanation.Explain(
                spec,
                weights,
                spotter,
                out int label,
                out float similarity,
                out float threshold,
                out float size,
                out long start,
                out long end
            );
            motion = new(reason, label, similarity, threshold, size, start, end);
            return reason != RejectionReason.None;
        }

        public bool PushRates(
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
        )
        {
            Readings.AddRates(spec, weights, spotter, x, y, z, seconds);
            return Candidates.Take(spotter, out label, out score, out start, out end);
        }

        public bool Flush(
            ReadOnlySpan<float> weights,
            Span<float> spotter,
            out int label,
            out float score,
            out long start,
            out long end
        )
        {
            Readings.Flush(spec, weights, spotter);
            return Candidates.Take(spotter, out label, out score, out start, out end);
        }
    }

    private static bool Take(Span<float> spotter, out SpottedGesture gesture)
    {
        bool found = Candidates.Take(spotter, out int label, out float score, out long start, out long end);
        gesture = new(label, score, start, end);
        return found;
    }
}
