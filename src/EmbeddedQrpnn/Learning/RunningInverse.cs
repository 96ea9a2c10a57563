namespace EmbeddedQrpnn.Learning;

/// <summary>
/// Keeps the inverse of C up to date by its Schur complement. C is kept positive definite, so that forgetting can only
/// improve its conditioning and never has to be refused. With its remainder, an entry has 48 bits and does not drift.
/// </summary>
internal static class RunningInverse
{
    /// <summary>Float32 recall loses about this many roundings when the inverse of C has an entry this large.</summary>
    private const double LargestInverseEntry = 500;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#elif NANOFRAMEWORK
    extension(ModelSpec spec)
#else
    // By reference, since a copy of the struct would cost more than an entry.
    extension(in ModelSpec spec)
#endif
    {
        /// <summary>
        /// Borders the inverse with C's new row c. On failure only the new row and column have been written.
        /// </summary>
        public bool TryGrow(Floats storage, int last)
        {
            // z = C⁻¹ c waits in the new row.
            int borderAt = spec.GramAt + (last * spec.Capacity);
            double schur = 1;
            for (int row = 0; row < last; row++)
            {
                double z = 0;
                for (int column = 0; column < last; column++)
                {
                    z += Get(spec, storage, row, column) * storage[borderAt + column];
                }

                Set(spec, storage, last, row, z);
                schur -= z * storage[borderAt + row];
            }

            if (schur * LargestInverseEntry < 1)
            {
                return false;
            }

            for (int row = 0; row < last; row++)
            {
                double z = Get(spec, storage, last, row);
                if (Get(spec, storage, row, row) + (z * z / schur) > LargestInverseEntry)
                {
                    return false;
                }
            }

            AddOuterProduct(spec, storage, last, 1 / schur, last);
            for (int row = 0; row < last; row++)
            {
                Set(spec, storage, last, row, -Get(spec, storage, last, row) / schur);
            }

            Set(spec, storage, last, last, 1 / schur);
            return true;
        }

        /// <summary>Makes the other rows and columns the inverse of C without <paramref name="position"/>.</summary>
        public void Shrink(Floats storage, int position, int count)
        {
            double pivot = Get(spec, storage, position, position);
            AddOuterProduct(spec, storage, position, pivot > 0 ? -1 / pivot : 0, count);
        }

        /// <summary>
        /// Adds factor · m mᵀ, where m is the row <paramref name="source"/>, to the other rows and columns.
        /// </summary>
        private void AddOuterProduct(Floats storage, int source, double factor, int count)
        {
            for (int row = 0; row < count; row++)
            {
                double scaled = row == source ? 0 : factor * Get(spec, storage, source, row);
                for (int column = 0; column <= row && scaled != 0; column++)
                {
                    if (column != source)
                    {
                        Set(
                            spec,
                            storage,
                            row,
                            column,
                            Get(spec, storage, row, column) + (scaled * Get(spec, storage, source, column))
                        );
                    }
                }
            }
        }

        public double Get(ReadOnlyFloats storage, int row, int column) =>
            (double)storage[spec.OutputAt + (row * spec.Capacity) + column]
            + storage[spec.RemainderAt + (row * spec.Capacity) + column];

        /// <summary>Sets an entry and its mirror image.</summary>
        private void Set(Floats storage, int row, int column, double value)
        {
            int at = (row * spec.Capacity) + column,
                mirror = (column * spec.Capacity) + row;
            float rounded = UnitNeurons.Flush(value),
                remainder = UnitNeurons.Flush(value - rounded);
            storage[spec.OutputAt + at] = rounded;
            storage[spec.OutputAt + mirror] = rounded;
            storage[spec.RemainderAt + at] = remainder;
            storage[spec.RemainderAt + mirror] = remainder;
        }
    }
}
