namespace EmbeddedQrpnn.Model;

/// <summary>
/// Which memories a model holds. Algorithms work on positions, from 0 to the count; callers know a memory by its index.
/// The two differ only in a learning memory.
/// </summary>
internal static class Memories
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>The number of memories, after checking that the weights fit the model.</summary>
        public int Count(ReadOnlyFloats weights)
        {
#if NET
            Contract.Require(spec.Contract);
#endif
            if (!spec.Learns)
            {
                return weights.Length >= spec.WeightLength
                    ? spec.Capacity
                    : throw Misuse.TooShort(nameof(weights), spec.WeightLength, weights.Length);
            }

            return StorageCheck.HoldsAMemory(spec, weights)
                ? (int)weights[spec.CountAt]
                : throw Misuse.NotAMemory("storage");
        }

        /// <summary>A negative position, which means no memory, stays as it is.</summary>
        public int IndexAt(ReadOnlyFloats weights, int position) =>
            spec.Learns && position >= 0 ? (int)weights[spec.IndicesAt + position] : position;

        /// <summary>The position of the memory that has an index, or -1.</summary>
        public int PositionOf(ReadOnlyFloats weights, int index)
        {
            int count = Count(spec, weights);
            if (!spec.Learns)
            {
                return index >= 0 && index < count ? index : -1;
            }

            int position = count - 1;
            while (position >= 0 && (int)weights[spec.IndicesAt + position] != index)
            {
                position--;
            }

            return position;
        }

        public int RequirePosition(ReadOnlyFloats weights, int index)
        {
            int position = PositionOf(spec, weights, index);
            return position >= 0 ? position : throw Misuse.NoSuchMemory(nameof(index), index);
        }

        /// <summary>For float32 memories, 1 − overlap. It is taken from the distance to stay accurate for close ones.</summary>
        public double Gap(ReadOnlyFloats storage, int first, int second)
        {
            int length = spec.PatternLength;
            return Buffers.SquaredDistance(storage, first * length, second * length, length) / (2.0 * spec.Neurons);
        }
    }

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public int Horizon(ReadOnlyFloats weights) =>
            spec.Learns ? (int)weights[spec.CountAt + StorageLayout.Horizon] : spec.Horizon;
    }
}
