namespace EmbeddedQrpnn.Recall;

/// <summary>The portable profile's reads of the memories.</summary>
internal static class ScalarMemories
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// s = Uᵀx / n, written from <paramref name="at"/>. Returns the first memory with the largest overlap.
        /// </summary>
        public int Overlaps(ReadOnlyFloats weights, ReadOnlyFloats state, int known, Floats overlaps, int at)
        {
            int nearest = 0;
            for (int memory = 0, count = Memories.Count(spec, weights); memory < count; memory++)
            {
                overlaps[at + memory] = ScalarScan.Overlap(spec, weights, memory, state, 0, known, Scanning.Hopeless);
                nearest = overlaps[at + memory] > overlaps[at + nearest] ? memory : nearest;
            }

            return nearest;
        }

        /// <summary>Writes a memory with its neurons at unit length.</summary>
        public void Write(ReadOnlyFloats weights, int memory, Floats target, int at)
        {
            int length = spec.PatternLength;
            if (spec.ScalesAt == ModelSpec.Absent)
            {
                Buffers.Copy(weights, memory * length, target, at, length);
                return;
            }

            Buffers.Clear(target, at, length);
            spec.Rows!.Add(weights, memory * spec.RowLength, 1, target, at, length);
            if (spec.Components > 1)
            {
                UnitNeurons.Normalize(target, at, target, at, length, spec.Components);
            }
        }

        public float Scale(ReadOnlyFloats weights, int memory) =>
            spec.ScalesAt == ModelSpec.Absent ? 1 : weights[spec.ScalesAt + memory];
    }
}
