namespace EmbeddedQrpnn;

/// <summary>
/// Turns a recording of orientations into a pattern that ignores its speed, its pauses and the way the user faces.
/// The path is cut into 24 equal steps, and each has a neuron for its place and one for its direction. A last neuron
/// holds the path's length. It allocates nothing.
/// </summary>
public static partial class MotionEncoding
{
    /// <summary>The neurons in a pattern.</summary>
    public const int Neurons = (2 * Steps) + 1;

    internal const int Steps = 24,
        StepLength = 8,
        PatternLength = 4 * Neurons;

    /// <summary>Where the last neuron starts. Its x divided by its w is the length of the path.</summary>
    internal const int TravelAt = Steps * StepLength;

    /// <summary>
    /// A reading within this of the last one kept, on the unit sphere, is jitter. That is about half a degree.
    /// </summary>
    internal const double Jitter = 0.005;

    /// <summary>
    /// A place is its offset from the mean times this, or times more if that leaves it under the least spread.
    /// </summary>
    private const double PlaceGain = 4,
        LeastSpread = 0.25;

    private const int SamplesEnd = 4 * (Steps + 1);

    /// <summary>Encodes a recording.</summary>
    /// <param name="readings">
    /// Four floats for each reading: x, y, z, w. Readings that are zero or not finite are skipped.
    /// </param>
    /// <param name="count">How many readings, from the start, to use.</param>
    /// <param name="pattern">Receives four floats for each neuron. It must not overlap the readings.</param>
    /// <returns>False if no reading is usable. The pattern is then zero, which is an invalid cue.</returns>
    public static bool Encode(ReadOnlyFloats readings, int count, Floats pattern)
    {
        if (count < 0 || count > readings.Length / 4)
        {
            throw Misuse.TooShort(nameof(readings), 4 * count, readings.Length);
        }

        UnitNeurons.RequireLength(pattern, PatternLength, nameof(pattern));
        if (Buffers.Overlap(readings, pattern))
        {
            throw Misuse.Overlapping(nameof(pattern));
        }

        int end = 4 * count,
            first = Rotations.NextUsable(readings, 0, end);
        if (first == end)
        {
            Buffers.Clear(pattern, 0, PatternLength);
            return false;
        }

        Encode(readings, first, end, Walk(readings, first, end, spacing: 0, pattern, 0), pattern, 0);
        return true;
    }

    /// <summary>
    /// Encodes the readings between two offsets, given how far they travel. The first must be usable.
    /// </summary>
    internal static void Encode(ReadOnlyFloats readings, int first, int end, double travel, Floats pattern, int at)
    {
        if (travel > 0)
        {
            Walk(readings, first, end, travel / Steps, pattern, at);
            Rotations.RelateToMean(pattern, at, at + SamplesEnd);
            MakeSteps(pattern, at);
        }
        else
        {
            for (int neuron = at; neuron < at + TravelAt; neuron += 4)
            {
                Rotations.WriteUnit(0, 0, 0, 1, pattern, neuron);
            }
        }

        Rotations.WriteUnit(travel, 0, 0, 1, pattern, at + TravelAt);
    }

    /// <summary>
    /// Follows the path, and returns its length. With a spacing, it writes the samples that far apart along it.
    /// </summary>
    private static double Walk(ReadOnlyFloats readings, int first, int end, double spacing, Floats samples, int at)
    {
        int samplesEnd = spacing > 0 ? at + SamplesEnd : at,
            from = first;
        double travelled = 0,
            nextSample = 0,
            sign = 1,
            fromSquare = UnitNeurons.Square(readings, from, 4);
        for (int to = first + 4; to < end; to += 4)
        {
            double x = readings[to],
                y = readings[to + 1],
                z = readings[to + 2],
                w = readings[to + 3];
            double square = (x * x) + (y * y) + (z * z) + (w * w);
            if (!Rotations.IsUsable(square))
            {
                continue;
            }

            // For such short arcs the sine stands in for the angle, and it needs neither reading normalised.
            double dot =
                (x * readings[from]) + (y * readings[from + 1]) + (z * readings[from + 2]) + (w * readings[from + 3]);
            double sineSquared = 1 - (dot * dot / (square * fromSquare));
            if (sineSquared <= Jitter * Jitter)
            {
                continue;
            }

            // q and −q are one orientation.
            double length = Elementary.Sqrt(sineSquared),
                nextSign = dot < 0 ? -sign : sign;
            for (; at < samplesEnd && nextSample < travelled + length; at += 4, nextSample += spacing)
            {
                double share = (nextSample - travelled) / length;
                double after = nextSign * share * Elementary.Sqrt(fromSquare / square);
                Rotations.Blend(readings, from, sign * (1 - share), to, after, samples, at);
            }

            travelled += length;
            from = to;
            fromSquare = square;
            sign = nextSign;
        }

        for (; at < samplesEnd; at += 4)
        {
            Rotations.Blend(readings, from, sign, from, 0, samples, at);
        }

        return travelled;
    }

    /// <summary>
    /// Replaces the samples with the steps between them: from the last, since a step takes twice the room.
    /// </summary>
    private static void MakeSteps(Floats pattern, int at)
    {
        double halfGain = Gain(pattern, at) / 2;
        for (int step = Steps - 1; step >= 0; step--)
        {
            int sample = at + (4 * step),
                place = at + (StepLength * step);
            double x = pattern[sample],
                y = pattern[sample + 1],
                z = pattern[sample + 2];
            double nextX = pattern[sample + 4],
                nextY = pattern[sample + 5],
                nextZ = pattern[sample + 6];
            Rotations.WriteUnit(
                halfGain * (x + nextX),
                halfGain * (y + nextY),
                halfGain * (z + nextZ),
                1,
                pattern,
                place
            );

            // A step that turns back on itself has no direction.
            bool returns = x == nextX && y == nextY && z == nextZ;
            Rotations.WriteUnit(nextX - x, nextY - y, nextZ - z, returns ? 1 : 0, pattern, place + 4);
        }
    }

    /// <summary>A small gesture is magnified, or its places would all look alike.</summary>
    private static double Gain(ReadOnlyFloats samples, int at)
    {
        double square = 0;
        for (int sample = at; sample < at + SamplesEnd; sample += 4)
        {
            square += UnitNeurons.Square(samples, sample, 3);
        }

        double spread = Elementary.Sqrt(square / (Steps + 1));
        return spread > 0 ? ScalarMath.Max(PlaceGain, LeastSpread / spread) : PlaceGain;
    }
}
