namespace EmbeddedQrpnn.Model;

/// <summary>Tells a learning memory's storage from floats that were never cleared, in constant time.</summary>
internal static class StorageCheck
{
    private const int Colors = 1 << 24;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public void RequireLength(ReadOnlyFloats storage) =>
            UnitNeurons.RequireLength(storage, spec.WeightLength, nameof(storage));

        public bool HoldsAMemory(ReadOnlyFloats storage)
        {
            RequireLength(spec, storage);
            float count = storage[spec.CountAt],
                horizon = storage[spec.CountAt + StorageLayout.Horizon];
            if (
                !IsWhole(count, spec.Capacity)
                || !IsWhole(horizon, Tolerances.DefaultIterations)
                || !IsWhole(storage[spec.CountAt + StorageLayout.Background], Colors)
                || !IsWhole(storage[spec.CountAt + StorageLayout.Gray], 1)
            )
            {
                return false;
            }

            double trailer = UnitNeurons.Square(
                storage,
                spec.CountAt + StorageLayout.Zeros,
                StorageLayout.TrailerLength - StorageLayout.Zeros
            );
            if (double.IsNaN(trailer) || trailer > 0)
            {
                return false;
            }

            int last = (int)count - 1;
            if (last < 0)
            {
                return horizon == 0;
            }

            return UnitNeurons.IsUnit(storage[GramAt(spec) + (last * spec.Capacity) + last])
                && UnitNeurons.IsUnit(UnitNeurons.Square(storage, last * spec.PatternLength, spec.Components));
        }

        /// <summary>C follows the indices and the labels.</summary>
        private int GramAt() => spec.IndicesAt + (2 * spec.Capacity);
    }

    public static bool IsWhole(float value, int highest) =>
        !float.IsNaN(value) && value >= 0 && value <= highest && value == (int)value;
}
