namespace EmbeddedQrpnn.Learning;

/// <summary>
/// Computes a learning memory's gains and radii, in O(np²), so that recall can finish early until the next change.
/// </summary>
internal static class Certification
{
    /// <summary>Where the other patterns have at most this share in a column of V, it is not multiplied out.</summary>
    private const double SmallShare = 1e-3;

    /// <summary>A gap is measured in this many parts, each a multiple of this many floats.</summary>
    private const int GapParts = 8,
        ShortestPart = 16;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public void Certify(Floats storage)
        {
            int count = Memories.Count(spec, storage),
                horizon = 0;
            if (spec.Excitation == Excitation.Identity)
            {
                return;
            }

            for (int row = 0; row < count; row++)
            {
                storage[spec.GainsAt + row] = Gain(spec, storage, row, count);
            }

            double faintGap = CertifiedRadius.FaintGap(spec, count);
            for (int row = 0; row < count; row++)
            {
                // The gaps borrow this row of C, which its column restores.
                int gapsAt = spec.GramAt + (row * spec.Capacity);
                float nearest = WriteGaps(spec, storage, row, count, faintGap, gapsAt);
                storage[spec.RadiiAt + row] =
                    count > 1 && nearest >= faintGap && spec.Excitation == Excitation.Exponential
                        ? CertifiedRadius.FindAmongFaint(spec, storage, gapsAt, count, row, nearest, out int updates)
                        : CertifiedRadius.Find(spec, storage, gapsAt, count, row, excess: 0, out updates);
                horizon = updates > horizon ? updates : horizon;
                for (int other = 0; other < count; other++)
                {
                    storage[gapsAt + other] = other == row ? 1 : storage[spec.GramAt + (other * spec.Capacity) + row];
                }
            }

            storage[spec.CountAt + StorageLayout.Horizon] = horizon;
        }

        public float Radius(ReadOnlyFloats storage, int index) =>
            storage[spec.RadiiAt + Memories.RequirePosition(spec, storage, index)];

        /// <summary>
        /// Far patterns are bounded all together, so a pattern's gap is measured only until it is known to be far. Returns
        /// the smallest.
        /// </summary>
        private float WriteGaps(Floats storage, int row, int count, double faintGap, int gapsAt)
        {
            int length = spec.PatternLength,
                part = length < GapParts * ShortestPart ? ShortestPart : length / GapParts & -ShortestPart;
            double nearest = float.MaxValue,
                perGap = 2.0 * spec.Neurons;

            // Takes of one gesture are stored one after another, so the nearest is likely to come first.
            for (int step = 1; step < count; step++)
            {
                int other = (row + count + ((step & 1) == 1 ? (step + 1) / 2 : -step / 2)) % count;
                double square = 0,
                    far = perGap * CertifiedRadius.FarGap(faintGap, nearest);
                for (int at = 0; at < length && square <= far; at += part)
                {
                    square += Buffers.SquaredDistance(
                        storage,
                        (row * length) + at,
                        (other * length) + at,
                        at + part < length ? part : length - at
                    );
                }

                storage[gapsAt + other] = (float)(square / perGap);
                nearest = ScalarMath.Min(nearest, square / perGap);
            }

            return (float)nearest;
        }

        /// <summary>The gain of the column v = Σ m u, where m is a row of C⁻¹.</summary>
        private float Gain(ReadOnlyFloats storage, int row, int count)
        {
            int entriesAt = spec.OutputAt + (row * spec.Capacity);
            double own = ScalarMath.Abs(storage[entriesAt + row]),
                total = 0;
            for (int other = 0; other < count; other++)
            {
                total += ScalarMath.Abs(storage[entriesAt + other]);
            }

            // Each pattern has a length of 1 per neuron, so the total is a bound too.
            double length = total;
            if (total - own > SmallShare * own)
            {
                double square = Buffers.SquaredCombination(storage, spec.PatternLength, entriesAt, count);
                length = Elementary.Sqrt(square / spec.Neurons) + (total * (count + 2) * Allowances.Rounding);
            }

            return NextStateBound.Gain(length * length, narrow: false);
        }
    }
}
