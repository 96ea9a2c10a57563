using EmbeddedQrpnn.Recognition;
using static EmbeddedQrpnn.MotionEncoding;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Compares a motion with a take under dynamic time warping. Two steps differ by |Δplace|² + ¼ |Δdirection|², and the
/// similarity is 1 less the cheapest path's cost, scaled so that without warping it is a weighted overlap.
/// Every method works in <see cref="Length"/> floats of scratch from the offset <c>at</c>.
/// </summary>
internal static partial class Warping
{
    public const int Length = CostsAt + ((Steps + 1) * Columns);

    /// <summary>A step may be matched with one up to this many before or after it.</summary>
    private const int Band = 6;

    /// <summary>A row holds the band, with a cell on each side that no path may use.</summary>
    private const int Columns = (2 * Band) + 3,
        Diagonal = Band + 1;

    private const float PlaceWeight = 2,
        DirectionWeight = 0.5f;

    /// <summary>
    /// With an accelerometer, the second neuron's weight for each axis, and the cost of the squared logarithm of the
    /// size.
    /// </summary>
    private const float WeightPerAxis = 1f / 3,
        SizeCost = 0.3f;
    private const float Unreachable = 1e9f;

    /// <summary>Keeps rounding from abandoning a take that would tie.</summary>
    private const float Slack = 1e-4f;

    // The scratch: the cue with its neurons weighted, each step's weight and their total, a take, and the paths' costs.
    public const int WeightsAt = PatternLength,
        TotalAt = WeightsAt + Steps,
        TakeAt = TotalAt + 1,
        CostsAt = TakeAt + PatternLength;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Takes in a finite cue. Returns false if none of its steps is known.</summary>
        public bool SetCue(ReadOnlyFloats cue, int cueAt, Floats scratch, int at)
        {
            Buffers.Clear(scratch, at + WeightsAt, Steps + 1);
            for (int i = 0; i < TravelAt; i += 4)
            {
                double square = UnitNeurons.Square(cue, cueAt + i, 4);
                float weight =
                    square == 0 ? 0
                    : i % StepLength == 0 ? PlaceWeight
                    : SecondWeight(spec);
                double factor = square > 0 ? weight / Elementary.Sqrt(square) : 0;
                for (int part = i; part < i + 4; part++)
                {
                    scratch[at + part] = (float)(cue[cueAt + part] * factor);
                }

                int weightAt = at + WeightsAt + (i / StepLength);
                scratch[weightAt] = scratch[weightAt] + weight;
                scratch[at + TotalAt] = scratch[at + TotalAt] + weight;
            }

            Buffers.Copy(cue, cueAt + TravelAt, scratch, at + TravelAt, 4);
            return scratch[at + TotalAt] > 0;
        }

        /// <summary>The take whose places best fit the cue's at a few steps, without warping.</summary>
        public int Guess(ReadOnlyFloats weights, int count, ReadOnlyFloats scratch, int at)
        {
            const int Apart = 6 * StepLength;
            int guess = 0;
            float best = float.MinValue;
            for (int position = 0; position < count; position++)
            {
                float fit = 0;
                for (int i = Apart / 2; i < TravelAt; i += Apart)
                {
                    MemoryReader.ReadQuaternion(
                        spec,
                        weights,
                        (position * PatternLength) + i,
                        out float x,
                        out float y,
                        out float z,
                        out float w
                    );
                    fit +=
                        (x * scratch[at + i])
                        + (y * scratch[at + i + 1])
                        + (z * scratch[at + i + 2])
                        + (w * scratch[at + i + 3]);
                }

                guess = fit > best ? position : guess;
                best = fit > best ? fit : best;
            }

            return guess;
        }

        /// <summary>The cue's similarity to a take, or hopeless as soon as it is sure to be below a floor.</summary>
        public float Similarity(ReadOnlyFloats weights, int position, float floor, Floats scratch, int at)
        {
            float most = Most(spec, weights, position, scratch, at),
                total = scratch[at + TotalAt],
                limit = (most + Slack - floor) * total;
            ReadOnlyFloats take = Take(spec, weights, position, scratch, at, out int takeAt);
            float cost = Cost(take, takeAt, limit, scratch, at);
            return cost > limit ? Scanning.Hopeless : (float)ExcitationRatio.Clamp(most - (cost / total));
        }

        /// <summary>The similarity that is left when the cost of an acceleration's size has been paid.</summary>
        private float Most(ReadOnlyFloats weights, int position, ReadOnlyFloats scratch, int at)
        {
            float logSize = spec.Axes > 0 ? Takes.LogSize(spec, weights, position, scratch, at) : 0;
            return spec.Axes > 0 ? (float)ScalarMath.Max(0, 1 - (SizeCost / spec.Axes * logSize * logSize)) : 1;
        }

        /// <summary>The floats that hold a take at unit length, and where: the weights, unless they are narrow.</summary>
        private ReadOnlyFloats Take(ReadOnlyFloats weights, int position, Floats scratch, int at, out int takeAt)
        {
            if (spec.ScalesAt == ModelSpec.Absent)
            {
                takeAt = position * PatternLength;
                return weights;
            }

            takeAt = at + TakeAt;
            MemoryReader.Write(spec, weights, position, scratch, takeAt);
            return scratch;
        }

        private float SecondWeight() => spec.Axes > 0 ? WeightPerAxis * spec.Axes : DirectionWeight;
    }

    /// <summary>
    /// Writes the cue as it lies along the path of the last comparison, which must have run to its end: each of the
    /// take's steps gets the mean of the cue's steps that were matched with it.
    /// </summary>
    public static void WriteAligned(ReadOnlyFloats scratch, int at, Floats pattern)
    {
        Buffers.Clear(pattern, 0, TravelAt);
        for (int row = Steps, column = Diagonal; row > 0; )
        {
            int cueAt = at + ((row - 1) * StepLength),
                takeAt = (row - 1 + column - Diagonal) * StepLength;
            for (int i = 0; i < StepLength; i++)
            {
                pattern[takeAt + i] = pattern[takeAt + i] + scratch[cueAt + i];
            }

            int cell = at + CostsAt + (row * Columns) + column;
            float both = scratch[cell - Columns],
                cueOnly = scratch[cell - Columns + 1],
                takeOnly = scratch[cell - 1];
            bool takeMoves = takeOnly < both && takeOnly < cueOnly;
            column +=
                takeMoves ? -1
                : cueOnly < both ? 1
                : 0;
            row -= takeMoves ? 0 : 1;
        }

        Buffers.Copy(scratch, at + TravelAt, pattern, TravelAt, 4);
        UnitNeurons.Activate(pattern, 0, pattern, 0, PatternLength, 4);
    }

    /// <summary>
    /// Costs only grow along a path, so a cell that can be reached only above the limit is not computed.
    /// </summary>
    private static float Cost(ReadOnlyFloats take, int takeAt, float limit, Floats scratch, int at)
    {
        int rowAt = at + CostsAt;
        for (int column = 0; column < Columns; column++)
        {
            scratch[rowAt + column] = column == Diagonal ? 0 : Unreachable;
        }

        for (int step = 0; step < Steps; step++)
        {
            rowAt += Columns;
            if (FillRow(take, takeAt, step, limit, scratch, at, rowAt) > limit)
            {
                return Unreachable;
            }
        }

        return scratch[rowAt + Diagonal];
    }

    /// <summary>
    /// Matches one of the cue's steps with the take's steps in its band, and returns the row's lowest cost.
    /// </summary>
    private static float FillRow(
        ReadOnlyFloats take,
        int takeAt,
        int step,
        float limit,
        Floats scratch,
        int at,
        int rowAt
    )
    {
        int cueAt = at + (step * StepLength);
        float placeX = scratch[cueAt],
            placeY = scratch[cueAt + 1],
            placeZ = scratch[cueAt + 2],
            placeW = scratch[cueAt + 3];
        float wayX = scratch[cueAt + 4],
            wayY = scratch[cueAt + 5],
            wayZ = scratch[cueAt + 6],
            wayW = scratch[cueAt + 7];
        float weight = scratch[at + WeightsAt + step],
            lowest = Unreachable,
            cost = Unreachable;
        int takeEnd = takeAt + TravelAt,
            i = takeAt + ((step - Band) * StepLength),
            rowEnd = rowAt + Columns - 1;
        float above = scratch[rowAt - Columns + 1];
        scratch[rowAt] = Unreachable;
        scratch[rowEnd] = Unreachable;
        for (int cell = rowAt + 1; cell < rowEnd; cell++, i += StepLength)
        {
            cost = above < cost ? above : cost;
            above = scratch[cell - Columns + 1];
            cost = above < cost ? above : cost;
            if (cost > limit || i < takeAt || i >= takeEnd)
            {
                scratch[cell] = cost = Unreachable;
                continue;
            }

            float place = (placeX * take[i]) + (placeY * take[i + 1]) + (placeZ * take[i + 2]) + (placeW * take[i + 3]);
            float way = (wayX * take[i + 4]) + (wayY * take[i + 5]) + (wayZ * take[i + 6]) + (wayW * take[i + 7]);
            float difference = weight - place - way;
            scratch[cell] = cost += difference > 0 ? difference : 0;
            lowest = cost < lowest ? cost : lowest;
        }

        return lowest;
    }
}
