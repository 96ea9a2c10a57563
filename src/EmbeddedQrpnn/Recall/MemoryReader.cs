namespace EmbeddedQrpnn.Recall;

/// <summary>Reads the memories as floats, in whichever form the profile holds them.</summary>
internal static class MemoryReader
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Writes a memory as a pattern.</summary>
        public void Copy(ReadOnlyFloats weights, int index, Floats pattern)
        {
            UnitNeurons.RequireLength(pattern, spec.PatternLength, nameof(pattern));
            Write(spec, weights, Memories.RequirePosition(spec, weights, index), pattern, 0);
        }

        /// <summary>Writes the memory at a position, with its neurons at unit length.</summary>
        public void Write(ReadOnlyFloats weights, int position, Floats target, int at)
        {
#if NET
            if (spec.Rows is null)
            {
                VectorMemories.Copy(spec, weights, position, target.Slice(at, spec.PatternLength));
                return;
            }
#endif
            ScalarMemories.Write(spec, weights, position, target, at);
        }

        /// <summary>Four stored components, before scaling.</summary>
        public void ReadQuaternion(ReadOnlyFloats weights, int at, out float x, out float y, out float z, out float w)
        {
#if NET
            if (spec.Rows is null)
            {
                (x, y, z, w) = VectorMemories.ReadQuaternion(spec, weights, at);
                return;
            }
#endif
            MemoryRows rows = spec.Rows!;
            x = rows.Read(weights, at);
            y = rows.Read(weights, at + 1);
            z = rows.Read(weights, at + 2);
            w = rows.Read(weights, at + 3);
        }

        /// <summary>The dot product of stored components, from <paramref name="at"/>, with part of a state.</summary>
        public double Dot(ReadOnlyFloats weights, int at, ReadOnlyFloats state, int stateAt, int length)
        {
#if NET
            if (spec.Rows is null)
            {
                return VectorMemories.Dot(spec, weights, at, state.Slice(stateAt, length));
            }
#endif
            return spec.Rows!.Dot(weights, at, state, stateAt, length);
        }
    }
}
