namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Estimates the overlaps at the offsets above and below an encoded one, by sliding the cue along the memories' middle rows.
/// The workspace gets each memory's best, and after those, each slide's for the last memory that was measured.
/// </summary>
internal static partial class Slides
{
    public const int EveryMemory = -1;

    /// <summary>The most rows that a cue slides each way. It gives up as many at the top and the bottom.</summary>
    public const int MostReach = 2;

    private const int RowsPerReach = 8;

    /// <summary>A memory is read in pieces of this many components: a cache line, in int8.</summary>
    public const int Piece = 64;

    /// <summary>A sample takes one piece in at most this many, and about this many pieces at least.</summary>
    private const int LongestStep = 7,
        FewestPieces = 4;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public int Reach(int search)
        {
            int most = spec.ImageHeight >= MostReach * RowsPerReach ? MostReach : 1;
            return search < most ? search : most;
        }

        /// <summary>The pieces from one in a sample to the next. It is odd, so that they do not line up in a column.</summary>
        public int SamplingStep()
        {
            int step = spec.PatternLength / (Piece * FewestPieces);
            return step > LongestStep ? LongestStep : (step - 1) | 1;
        }

        /// <summary>The place of the estimate for the cue as it is. A slide down adds to it.</summary>
#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        public int MiddleAt() => spec.Capacity + MostReach;

        /// <summary>Measures one memory or every one, on one piece in each step.</summary>
        public void Measure(
            ReadOnlyFloats weights,
            ReadOnlyFloats cue,
            Floats workspace,
            int reach,
            int step,
            int memory
        )
        {
            int first = memory == EveryMemory ? 0 : memory,
                end = memory == EveryMemory ? Memories.Count(spec, weights) : memory + 1;
            int row = 4 * spec.ImageWidth,
                inner = spec.PatternLength - (2 * reach * row),
                stride = step * Piece;
            int pieces = ((inner - Piece) / stride) + 1;
            int start = (reach * row) + ((inner - Piece - ((pieces - 1) * stride)) / (2 * Piece) * Piece);
#if NET
            if (ByteSlides<TModel>.TryMeasure(spec, weights, workspace, new(start, pieces, stride, reach), first..end))
            {
                return;
            }
#endif
            int length = step == 1 ? pieces * Piece : Piece,
                last = start + (step == 1 ? 0 : (pieces - 1) * stride);
            for (memory = first; memory < end; memory++)
            {
                double perDot = 4.0 * ScalarMemories.Scale(spec, weights, memory) / (pieces * Piece);
                float best = Scanning.Hopeless;
                for (int slide = -reach; slide <= reach; slide++)
                {
                    double dot = 0;
                    for (int at = start; at <= last; at += stride)
                    {
                        dot += MemoryReader.Dot(
                            spec,
                            weights,
                            (memory * spec.PatternLength) + at,
                            cue,
                            at + (slide * row),
                            length
                        );
                    }

                    float estimate = workspace[MiddleAt(spec) + slide] = (float)(dot * perDot);
                    best = estimate > best ? estimate : best;
                }

                workspace[memory] = best;
            }
        }

        /// <summary>The whole cue's overlap with a memory.</summary>
        public double Exact(ReadOnlyFloats weights, ReadOnlyFloats cue, int memory) =>
            MemoryReader.Dot(spec, weights, memory * spec.PatternLength, cue, 0, spec.PatternLength)
            * ScalarMemories.Scale(spec, weights, memory)
            / spec.Neurons;
    }
}
