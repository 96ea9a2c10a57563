namespace EmbeddedQrpnn.Recall;

/// <summary>
/// Guess, then prove, on bit weights and a packed cue. Mismatches only add up, so a row is left once it has too many.
/// </summary>
internal static class PackedProof
{
    /// <summary>A guess reads this share of each row, and at least this many bytes.</summary>
    private const int RowsPerGuess = 16,
        FewestGuessed = 16;

    /// <summary>
    /// An unrelated row differs in half of its bits. Reading this many bits for each mismatch needed nearly always
    /// finds them.
    /// </summary>
    private const float BitsPerMismatch = 2.12f;

    private const int MostGuesses = 3,
        Block = 32;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// Whether the iteration from a cue provably ends at a memory, which the cue overlaps by <paramref name="peak"/>.
        /// </summary>
        public bool Run(ReadOnlyFloats weights, ReadOnlyBytes cue, out int nearest, out float peak)
        {
            ReadOnlyBytes rows = Rows(spec, weights);
            nearest = Guess(spec, rows, cue);
            for (int attempt = 1; ; attempt++)
            {
                peak = Overlap(spec, Mismatches(spec, rows, nearest, cue, 0));
                float radius = weights[spec.RadiiAt + nearest];
                if (Allowances.IsInsideRadius(peak, Allowances.ScalarOverlap, radius))
                {
                    return true;
                }

                if (spec.GainsAt == ModelSpec.Absent || peak < Allowances.LowestProvableOverlap)
                {
                    return false;
                }

                double bound = BoundNextDistance(spec, weights, cue, nearest, peak, out int better);
                if (better == nearest || attempt == MostGuesses)
                {
                    return ScalarMath.IsFinite(bound) && bound < radius;
                }

                nearest = better;
            }
        }

        /// <summary>B, and the memory that is in fact the nearest.</summary>
#if NET
        [System.Runtime.CompilerServices.MethodImpl(Jit.Kernel)]
#endif
        public double BoundNextDistance(
            ReadOnlyFloats weights,
            ReadOnlyBytes cue,
            int nearest,
            float peak,
            out int better
        )
        {
            ReadOnlyBytes rows = Rows(spec, weights);
            int count = spec.Capacity,
                rowBytes = spec.RowLength / 8,
                whole = spec.Neurons / 8;
            float floor = ScalarProof.Floor(
                    spec.Excitation,
                    spec.Sharpness,
                    count,
                    peak,
                    weights[spec.RadiiAt + nearest]
                ),
                best = peak;
            int tooMany = (int)((1.0 - floor) * spec.Neurons / 2) + 1,
                first = ((int)(BitsPerMismatch * tooMany / 8) + Block - 1) & -Block;
            first = first < whole ? first : whole;
            double atFloor = ScalarProof.ExcitationAt(spec, floor, peak),
                bound = 0;
            better = nearest;
            for (int memory = 0; memory < count; memory++)
            {
                int mismatches = Hamming.Distance(rows, memory * rowBytes, cue, 0, first);
                mismatches += mismatches < tooMany ? Mismatches(spec, rows, memory, cue, first) : 0;
                if (mismatches >= tooMany)
                {
                    bound += ScalarProof.ShareOfLeft(spec, weights, nearest, memory, atFloor);
                }
                else if (memory != nearest)
                {
                    float overlap = Overlap(spec, mismatches);
                    bound += ScalarProof.Share(spec, weights, nearest, memory, overlap, peak);
                    better = overlap > best ? memory : better;
                    best = overlap > best ? overlap : best;
                }
            }

            return bound;
        }

        /// <summary>
        /// The mismatches from a byte to the end of a row. The spare bits of the cue's last byte do not count.
        /// </summary>
        public int Mismatches(ReadOnlyBytes rows, int memory, ReadOnlyBytes cue, int start)
        {
            int rowAt = memory * (spec.RowLength / 8),
                whole = spec.Neurons / 8,
                last = (1 << (spec.Neurons & 7)) - 1;
            return Hamming.Distance(rows, rowAt, cue, start, whole)
                + (last == 0 ? 0 : Hamming.Ones((rows[rowAt + whole] ^ cue[whole]) & last));
        }

        public float Overlap(int mismatches) => (float)(spec.Neurons - (2 * mismatches)) / spec.Neurons;

        public ReadOnlyBytes Rows(ReadOnlyFloats weights) =>
#if NET
            spec.Rows is null
                ? System.Runtime.InteropServices.MemoryMarshal.AsBytes(weights)
                : ((BitRows)spec.Rows).Bytes;
#else
            ((BitRows)spec.Rows!).Bytes;
#endif

        /// <summary>From the middle of the rows, since a glyph's edges are mostly blank.</summary>
#if NET
        [System.Runtime.CompilerServices.MethodImpl(Jit.Kernel)]
#endif
        private int Guess(ReadOnlyBytes rows, ReadOnlyBytes cue)
        {
            int whole = spec.Neurons / 8,
                rowBytes = spec.RowLength / 8,
                guess = 0,
                fewest = int.MaxValue;
            int length =
                whole / RowsPerGuess > FewestGuessed ? whole / RowsPerGuess
                : whole < FewestGuessed ? whole
                : FewestGuessed;
            int start = (whole - length) / 2 & -8;
            for (int memory = 0, count = spec.Capacity; memory < count; memory++)
            {
                int mismatches = Hamming.Distance(rows, memory * rowBytes, cue, start, start + length);
                if (mismatches < fewest)
                {
                    guess = memory;
                    fewest = mismatches;
                }
            }

            return guess;
        }
    }
}
