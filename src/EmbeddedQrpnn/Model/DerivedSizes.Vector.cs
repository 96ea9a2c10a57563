using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Model;

/// <summary>What follows from a model's parts. A <see cref="ModelSpec"/> has the same as members.</summary>
internal static class DerivedSizes
{
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
    {
        public int PatternLength
        {
            [MethodImpl(AggressiveInlining)]
            get => spec.Neurons * spec.Components;
        }

        /// <summary>The components from one memory to the next.</summary>
        public int RowLength
        {
            [MethodImpl(AggressiveInlining)]
            get => spec.WeightType == WeightType.Bit ? BitRows.Pad(spec.Neurons) : spec.PatternLength;
        }

        /// <summary>In a learning memory, the indices follow the patterns, the gains and the radii.</summary>
        public int IndicesAt
        {
            [MethodImpl(AggressiveInlining)]
            get => (spec.PatternLength + 2) * spec.Capacity;
        }

        /// <summary>The remainder follows the indices, the labels, C and its inverse.</summary>
        public int RemainderAt
        {
            [MethodImpl(AggressiveInlining)]
            get => spec.IndicesAt + (2 * (1 + spec.Capacity) * spec.Capacity);
        }

        public int CountAt
        {
            [MethodImpl(AggressiveInlining)]
            get => spec.RemainderAt + (spec.Capacity * spec.Capacity);
        }
    }
}
