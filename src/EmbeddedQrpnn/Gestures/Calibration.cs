using EmbeddedQrpnn.Recognition;
using static EmbeddedQrpnn.MotionEncoding;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Sets each label's threshold midway between how similar its takes are to each other, and how similar to other
/// labels' takes. Training and learning memories both use it. From ThresholdsAt, the floats hold a row of thresholds, a
/// row of each take's nearest sibling's similarity, a row of its nearest rival's, and scratch.
/// </summary>
internal static class Calibration
{
    /// <summary>How similar two takes of a gesture are assumed to be, where there is only one.</summary>
    public const float TypicalSibling = 0.96f;

    /// <summary>
    /// A threshold stays in this range: below it fidgets pass, and above it an ordinary repeat fails.
    /// </summary>
    private const float Loosest = 0.84f,
        Tightest = 0.932f;

    /// <summary>
    /// Other movement gets this similar to any gesture, so a rival that is further off does not count.
    /// </summary>
    private const float AnyMovement = 0.74f;

    /// <summary>
    /// Accelerations repeat less exactly than orientations do, so the above are this much lower for them, and the
    /// tightest twice as much.
    /// </summary>
    private const float AccelerationLeeway = 0.04f;

    public static int Length(int capacity) => (3 * capacity) + Warping.Length;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public int SiblingsAt() => spec.ThresholdsAt + spec.Capacity;

        /// <summary>Takes the last of the takes into account, in as many comparisons as there are takes.</summary>
        public void AddLast(Floats weights, int count)
        {
            Compare(spec, weights, count - 1);
            SetThresholds(spec, weights, count);
        }

        /// <summary>Starts again, with every pair of takes.</summary>
        public void Redo(Floats weights, int count)
        {
            Buffers.Clear(weights, spec.ThresholdsAt, Length(spec.Capacity));
            for (int position = 0; position < count; position++)
            {
                Compare(spec, weights, position);
            }

            SetThresholds(spec, weights, count);
        }

        public float Leeway() => spec.Axes > 0 ? AccelerationLeeway : 0;

        private void Compare(Floats weights, int position)
        {
            int siblingsAt = SiblingsAt(spec),
                rivalsAt = siblingsAt + spec.Capacity,
                scratchAt = rivalsAt + spec.Capacity;
            int label = MemoryLabels.LabelAt(spec, weights, position);
            weights[siblingsAt + position] = Scanning.Hopeless;
            weights[rivalsAt + position] = AnyMovement - Leeway(spec);
            Warping.SetCue(spec, weights, position * PatternLength, weights, scratchAt);
            for (int other = 0; other < position; other++)
            {
                int rowAt = MemoryLabels.LabelAt(spec, weights, other) == label ? siblingsAt : rivalsAt;
                float mine = weights[rowAt + position],
                    theirs = weights[rowAt + other];
                float similarity = Warping.Similarity(
                    spec,
                    weights,
                    other,
                    mine < theirs ? mine : theirs,
                    weights,
                    scratchAt
                );
                weights[rowAt + position] = similarity > mine ? similarity : mine;
                weights[rowAt + other] = similarity > theirs ? similarity : theirs;
            }
        }

        private void SetThresholds(Floats weights, int count)
        {
            int siblingsAt = SiblingsAt(spec),
                rivalsAt = siblingsAt + spec.Capacity;
            for (int position = 0; position < count; position++)
            {
                int label = MemoryLabels.LabelAt(spec, weights, position),
                    takes = 0;
                float sum = 0;
                for (int other = 0; other < count; other++)
                {
                    if (MemoryLabels.LabelAt(spec, weights, other) == label)
                    {
                        float sibling = weights[siblingsAt + other];
                        sum +=
                            (sibling > Scanning.Hopeless ? sibling : TypicalSibling - Leeway(spec))
                            + weights[rivalsAt + other];
                        takes++;
                    }
                }

                float midway = sum / (2 * takes);
                weights[spec.ThresholdsAt + position] = (float)
                    ScalarMath.Max(Loosest - Leeway(spec), ScalarMath.Min(midway, Tightest - (2 * Leeway(spec))));
            }
        }
    }
}
