using EmbeddedQrpnn.Recognition;
using static EmbeddedQrpnn.MotionEncoding;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// A model's memories as takes of gestures: which is nearest to a motion, and whether that is near enough.
/// </summary>
internal static class Takes
{
    /// <summary>A motion may travel this many times further than its take, or as many times less.</summary>
    private const float TravelRatio = 1.75f;

    /// <summary>The same for an accelerometer's time, and for its size and its turn.</summary>
    private const float TimeRatio = 3,
        SizeRatio = 2.5f;

    /// <summary>The travel of a take whose last neuron has lost its w to rounding.</summary>
    private const float LongestTravel = 1000;

    /// <summary>The similarities come first, and then the warping's scratch.</summary>
    public static int WorkspaceLength(int capacity) => capacity + Warping.Length;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// Writes the cue's similarity to each take at the start of the workspace, and returns its known neurons, or 0 if
        /// it is invalid. Takes that cannot be among the <paramref name="wanted"/> best are abandoned.
        /// </summary>
        public int Measure(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace, int wanted)
        {
            int count = Overlaps.Check(spec, weights, cue, workspace),
                known = UnitNeurons.CountKnown(cue, spec.Components);
            if (known <= 0 || !Warping.SetCue(spec, cue, 0, workspace, spec.Capacity))
            {
                return 0;
            }

#if NET
            if (Warping.TryMeasureAll(spec, weights, count, workspace, spec.Capacity))
            {
                return known;
            }

#endif
            float floor = Scanning.Hopeless;
            Contenders.Begin(workspace, count);
            int guess = wanted < count ? Warping.Guess(spec, weights, count, workspace, spec.Capacity) : 0;
            for (int step = 0, best = -1; step < count; step++)
            {
                int position = Scanning.InTurn(step, guess);
                float own = Contenders.FloorFor(spec, weights, workspace, position, wanted, best, floor);
                workspace[position] = Warping.Similarity(spec, weights, position, own, workspace, spec.Capacity);
                Contenders.Admit(spec, weights, workspace, position, wanted, ref best, ref floor);
            }

            return known;
        }

        /// <summary>
        /// Warps a cue onto its nearest take, and returns that take's index. Without one it returns -1 and writes nothing.
        /// </summary>
        public int Align(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats pattern, Floats workspace)
        {
            UnitNeurons.RequireLength(pattern, PatternLength, nameof(pattern));
            if (Buffers.Overlap(pattern, workspace))
            {
                throw Misuse.Overlapping(nameof(workspace));
            }

            int count = Memories.Count(spec, weights);
            if (Measure(spec, weights, cue, workspace, wanted: 1) == 0 || count == 0)
            {
                return -1;
            }

            int position = Scanning.Largest(workspace, count);
            Warping.Similarity(spec, weights, position, Scanning.Hopeless, workspace, spec.Capacity);
            Warping.WriteAligned(workspace, spec.Capacity, pattern);
            return Memories.IndexAt(spec, weights, position);
        }

        /// <summary>
        /// The length of a take's path on the unit sphere, which is half the rotation in radians; or its seconds.
        /// </summary>
        public float Travel(ReadOnlyFloats weights, int position)
        {
            MemoryReader.ReadQuaternion(
                spec,
                weights,
                (position * PatternLength) + TravelAt,
                out float x,
                out _,
                out _,
                out float w
            );
            return TravelOf(x, w) * (spec.Axes > 0 ? AccelerationEncoding.SecondsUnit : 1);
        }

        /// <summary>Whether a cue is about as large as a take. One whose size is unknown passes.</summary>
        public bool SizeFits(ReadOnlyFloats weights, int position, ReadOnlyFloats cue, int at = 0)
        {
            at += TravelAt;
            if (UnitNeurons.Square(cue, at, 4) == 0)
            {
                return true;
            }

            MemoryReader.ReadQuaternion(
                spec,
                weights,
                (position * PatternLength) + TravelAt,
                out float x,
                out float y,
                out float z,
                out float w
            );
            return AreWithin(TravelOf(cue[at], cue[at + 3]), TravelOf(x, w), spec.Axes > 0 ? TimeRatio : TravelRatio)
                && (
                    spec.Axes == 0
                    || ScalarMath.Max(
                        ScalarMath.Abs(AccelerationEncoding.SizeUnit * Gap(cue[at + 1], cue[at + 3], y, w)),
                        ScalarMath.Abs(AccelerationEncoding.TurnUnit * Gap(cue[at + 2], cue[at + 3], z, w))
                    ) < Elementary.Log(SizeRatio)
                );
        }

        /// <summary>The logarithm of how many times larger than a take an accelerometer's cue is; 0 if that is unknown.</summary>
        public float LogSize(ReadOnlyFloats weights, int position, ReadOnlyFloats cue, int at)
        {
            MemoryReader.ReadQuaternion(
                spec,
                weights,
                (position * PatternLength) + TravelAt,
                out _,
                out float y,
                out _,
                out float w
            );
            return AccelerationEncoding.SizeUnit * Gap(cue[at + TravelAt + 1], cue[at + TravelAt + 3], y, w);
        }

        /// <summary>How many times larger than a take a cue is: in its rotation, or in its acceleration.</summary>
        public float Size(ReadOnlyFloats weights, int position, ReadOnlyFloats cue, int at) =>
            spec.Axes > 0
                ? (float)Elementary.Exp(LogSize(spec, weights, position, cue, at))
                : TravelOf(cue[at + TravelAt], cue[at + TravelAt + 3]) / Travel(spec, weights, position);
    }

    /// <summary>No travel at all is like nothing, so a motionless sensor is never accepted.</summary>
    public static bool AreWithin(float travel, float other, float ratio) =>
        travel < ratio * other && other < ratio * travel;

    public static float TravelOf(float x, float w) => w > 0 && w * LongestTravel > x ? x / w : LongestTravel;

    /// <summary>The difference between two of the numbers that last neurons hold, each as a part over its w.</summary>
    private static float Gap(float part, float w, float otherPart, float otherW) =>
        w > 0 && otherW > 0 ? (part / w) - (otherPart / otherW) : 0;
}
