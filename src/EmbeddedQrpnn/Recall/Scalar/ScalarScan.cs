namespace EmbeddedQrpnn.Recall;

/// <summary>The portable profile's overlaps, from as little of each row as will do.</summary>
internal static class ScalarScan
{
    /// <summary>A row is read in this many parts, each of at least this many floats.</summary>
    private const int Parts = 16,
        ShortestPart = 16;

    /// <summary>A guess reads one part, in up to this many pieces.</summary>
    private const int MostPieces = 4;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>The memory that best fits a part of the state, taken from places spread over it.</summary>
        public int Guess(ReadOnlyFloats weights, int count, ReadOnlyFloats state, int stateAt)
        {
            int length = spec.PatternLength,
                part = PartLength(length),
                rowLength = spec.RowLength,
                guess = 0;
            int pieces = part < MostPieces * ShortestPart ? 2 : MostPieces,
                piece = part / pieces & -4;

            // The step is one piece longer than an even share, so that the pieces do not line up in one column of a
            // picture.
            int step = ((length / (pieces + 1)) & -4) + piece,
                first = (length - ((pieces - 1) * step) - piece) / 2 & -4;
            double best = double.MinValue;
            for (int memory = 0; memory < count && length >= 4 * part; memory++)
            {
                double dot = 0;
                for (int at = first, end = first + (pieces * step); at < end; at += step)
                {
                    dot += spec.Rows!.Dot(weights, (memory * rowLength) + at, state, stateAt + at, piece);
                }

                guess = dot > best ? memory : guess;
                best = dot > best ? dot : best;
            }

            return guess;
        }

        /// <summary>
        /// A normalised state's overlap with a memory, or <see cref="Scanning.Hopeless"/> once it is sure to be below a
        /// floor.
        /// </summary>
        public float Overlap(
            ReadOnlyFloats weights,
            int memory,
            ReadOnlyFloats state,
            int stateAt,
            int known,
            float floor
        )
        {
            int length = spec.PatternLength,
                part = PartLength(length),
                rowAt = memory * spec.RowLength;
            double factor = (double)ScalarMemories.Scale(spec, weights, memory) / known,
                dot = 0;

            // An unrelated row loses about as much overlap as the share of it that has been read.
            int at = 0,
                end = floor > 0 ? ((int)((1 - floor) * length / part) + 1) * part : length;
            for (; end < length; at = end, end += part)
            {
                dot += spec.Rows!.Dot(weights, rowAt + at, state, stateAt + at, end - at);
                if (
                    (dot * factor)
                        + Allowances.UnreadOverlap((length - end) / spec.Components, known)
                        + Allowances.ScalarOverlap
                    < floor
                )
                {
                    return Scanning.Hopeless;
                }
            }

            return (float)
                ExcitationRatio.Clamp(
                    (dot + spec.Rows!.Dot(weights, rowAt + at, state, stateAt + at, length - at)) * factor
                );
        }
    }

    /// <summary>A multiple of four floats, and so of whole neurons.</summary>
    private static int PartLength(int length) => length > Parts * ShortestPart ? length / Parts & -4 : ShortestPart;
}
