using EmbeddedQrpnn.Encodings;

namespace EmbeddedQrpnn.Learning;

/// <summary>Stores and forgets a learning memory's patterns, in its caller's storage.</summary>
internal static class PatternStore
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public void Clear(Floats storage)
        {
            StorageCheck.RequireLength(spec, storage);
            Buffers.Clear(storage, 0, storage.Length);
        }

        /// <summary>Stores a pattern under the lowest free index, in O(np + p²).</summary>
        public StoreStatus Store(Floats storage, ReadOnlyFloats pattern, out int index) =>
            Add(spec, storage, pattern, labelEntry: 0, out index);

        /// <summary>The same, with a label's number.</summary>
        public StoreStatus Store(Floats storage, ReadOnlyFloats pattern, int label, out int index) =>
            label is >= 0 and < Limits.LabelNumbers
                ? Add(spec, storage, pattern, ModelSpec.FirstLabel + label, out index)
                : throw new System.ArgumentException("A label's number must be from 0 to 16,383.", nameof(label));

        private StoreStatus Add(Floats storage, ReadOnlyFloats pattern, int labelEntry, out int index)
        {
            int count = Memories.Count(spec, storage);
            UnitNeurons.RequireLength(pattern, spec.PatternLength, nameof(pattern));
            index = -1;
            if (UnitNeurons.CountKnown(pattern, spec.Components) != spec.Neurons)
            {
                return StoreStatus.InvalidPattern;
            }

            if (count == spec.Capacity)
            {
                index = Memories.IndexAt(spec, storage, FindTwin(spec, storage, pattern));
                return index >= 0 ? StoreStatus.Duplicate : StoreStatus.Full;
            }

            if (count == 0)
            {
                // Storage that was never cleared can look empty, and recall reads a little past the patterns.
                Buffers.Clear(storage, 0, spec.CountAt);
            }

            UnitNeurons.Normalize(pattern, 0, storage, count * spec.PatternLength, spec.PatternLength, spec.Components);
            int twin = MeasureGramRow(spec, storage, count);
            if (twin >= 0 || !RunningInverse.TryGrow(spec, storage, count))
            {
                Vacate(spec, storage, count);
                index = Memories.IndexAt(spec, storage, twin);
                return twin >= 0 ? StoreStatus.Duplicate : StoreStatus.IllConditioned;
            }

            index = LowestFreeIndex(spec, storage, count);
            storage[spec.IndicesAt + count] = index;
            storage[spec.LabelsAt + count] = labelEntry;
            SetCount(spec, storage, count + 1);
            Comparison.AfterStoring(spec, storage, count + 1);

            return StoreStatus.Stored;
        }

        /// <summary>Forgets the pattern under an index, in O(n + p²). The last pattern takes its position.</summary>
        public bool Forget(Floats storage, int index)
        {
            int position = Memories.PositionOf(spec, storage, index);
            if (position < 0)
            {
                return false;
            }

            int last = Memories.Count(spec, storage) - 1,
                length = spec.PatternLength,
                stride = spec.Capacity;
            RunningInverse.Shrink(spec, storage, position, last + 1);
            Buffers.Copy(storage, last * length, storage, position * length, length);
            storage[spec.IndicesAt + position] = storage[spec.IndicesAt + last];
            storage[spec.LabelsAt + position] = storage[spec.LabelsAt + last];
            for (int matrixAt = spec.GramAt; matrixAt < spec.CountAt; matrixAt += stride * stride)
            {
                Buffers.Copy(storage, matrixAt + (last * stride), storage, matrixAt + (position * stride), last + 1);
                for (int rowAt = matrixAt; rowAt < matrixAt + (last * stride); rowAt += stride)
                {
                    storage[rowAt + position] = storage[rowAt + last];
                }
            }

            Vacate(spec, storage, last);
            SetCount(spec, storage, last);
            Comparison.AfterChange(spec, storage, last);

            return true;
        }

        private int LowestFreeIndex(ReadOnlyFloats storage, int count)
        {
            int index = 0;
            for (int position = 0; position < count; position++)
            {
                if (storage[spec.IndicesAt + position] == index)
                {
                    index++;
                    position = -1;
                }
            }

            return index;
        }

        /// <summary>
        /// The position of a pattern's duplicate, or -1, for a full memory: it has no room to normalise the pattern in.
        /// </summary>
        private int FindTwin(ReadOnlyFloats storage, ReadOnlyFloats pattern)
        {
            double limit = 2 * spec.Neurons * Tolerances.DuplicateGap;
            for (int position = 0; position < spec.Capacity; position++)
            {
                double squaredDistance = 0;
                for (int at = 0; at < pattern.Length && squaredDistance < limit; at += spec.Components)
                {
                    double length = Elementary.Sqrt(UnitNeurons.Square(pattern, at, spec.Components));
                    for (int i = at; i < at + spec.Components; i++)
                    {
                        double difference = (pattern[i] / length) - storage[(position * spec.PatternLength) + i];
                        squaredDistance += difference * difference;
                    }
                }

                if (squaredDistance < limit)
                {
                    return position;
                }
            }

            return -1;
        }

        /// <summary>
        /// Fills in the row and column of C for a new pattern. Returns the position of a duplicate, or -1.
        /// </summary>
        private int MeasureGramRow(Floats storage, int row)
        {
            for (int other = 0; other < row; other++)
            {
                double gap = Memories.Gap(spec, storage, row, other);
                if (gap < Tolerances.DuplicateGap)
                {
                    return other;
                }

                float entry = UnitNeurons.Flush(
                    ExcitationRatio.Of(spec.Excitation, spec.Sharpness, ExcitationRatio.Clamp(1 - gap), 1)
                );
                storage[spec.GramAt + (row * spec.Capacity) + other] = entry;
                storage[spec.GramAt + (other * spec.Capacity) + row] = entry;
            }

            storage[spec.GramAt + (row * spec.Capacity) + row] = 1;
            return -1;
        }

        /// <summary>Any change voids the radii.</summary>
        private void SetCount(Floats storage, int count)
        {
            storage[spec.CountAt] = count;
            storage[spec.CountAt + StorageLayout.Horizon] = 0;
            Buffers.Clear(storage, spec.GainsAt, spec.Capacity);
            Buffers.Clear(storage, spec.RadiiAt, spec.Capacity);
        }

        /// <summary>Zeroes the position after the last, so that a refused or forgotten pattern leaves no trace.</summary>
        private void Vacate(Floats storage, int position)
        {
            int stride = spec.Capacity;
            Buffers.Clear(storage, position * spec.PatternLength, spec.PatternLength);
            storage[spec.IndicesAt + position] = 0;
            storage[spec.LabelsAt + position] = 0;
            for (int matrixAt = spec.GramAt; matrixAt < spec.CountAt; matrixAt += stride * stride)
            {
                for (int other = 0; other <= position; other++)
                {
                    storage[matrixAt + (position * stride) + other] = 0;
                    storage[matrixAt + (other * stride) + position] = 0;
                }
            }
        }
    }
}
