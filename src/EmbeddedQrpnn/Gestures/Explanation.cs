using EmbeddedQrpnn.Recognition;
using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>Says why a spotter turned a motion away. It compares the motion again, so that pushing pays nothing for it.</summary>
internal static class Explanation
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// The reason, if the last reading ended a motion that held no gesture, and its nearest take's position or -1.
        /// </summary>
        private RejectionReason Find(ReadOnlyFloats weights, Floats spotter, out int nearest, out float similarity)
        {
            Spotter.Require(spotter);
            nearest = -1;
            similarity = 0;
            if (Speeding.BeganNow(spotter))
            {
                return RejectionReason.WrongUnit;
            }

            if (spotter[MotionEnded] == 0 || spotter[MotionFound] != 0 || Speeding.WasExplained(spotter))
            {
                return RejectionReason.None;
            }

            for (int position = 0, count = Memories.Count(spec, weights); position < count; position++)
            {
                float own = Warping.Similarity(
                    spec,
                    weights,
                    position,
                    nearest < 0 ? Scanning.Hopeless : similarity,
                    spotter,
                    WarpingScratch
                );
                if (nearest < 0 || own > similarity)
                {
                    nearest = position;
                    similarity = own;
                }
            }

            // The size of an acceleration is part of its similarity, so it is the first cause.
            bool isAlike = nearest >= 0 && similarity >= Candidates.Threshold(spec, weights, spotter, nearest);
            return nearest < 0 ? RejectionReason.NoMemories
                : (isAlike || spec.Axes > 0) && !Takes.SizeFits(spec, weights, nearest, spotter, WarpingScratch)
                    ? RejectionReason.WrongSize
                : RejectionReason.Unfamiliar;
        }

        public RejectionReason Explain(
            ReadOnlyFloats weights,
            Floats spotter,
            out int label,
            out float similarity,
            out float threshold,
            out float size,
            out long start,
            out long end
        )
        {
            RejectionReason reason = Find(spec, weights, spotter, out int nearest, out similarity);
            bool isNow = reason is RejectionReason.WrongUnit or RejectionReason.None;
            label = MemoryLabels.LabelAt(spec, weights, nearest);
            threshold = nearest < 0 ? 0 : Candidates.Threshold(spec, weights, spotter, nearest);
            size = nearest < 0 ? 0 : Takes.Size(spec, weights, nearest, spotter, WarpingScratch);
            start = Readings.Number(spotter, spotter[isNow ? Stamp : MotionStart]);
            end = Readings.Number(spotter, spotter[isNow ? Stamp : MotionEnd]);
            return reason;
        }
    }
}
