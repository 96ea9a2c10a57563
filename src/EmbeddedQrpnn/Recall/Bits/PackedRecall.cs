namespace EmbeddedQrpnn.Recall;

/// <summary>
/// The part of recalling a packed cue that needs no floats. Where it proves nothing, the cue is unpacked and iterated.
/// </summary>
internal static class PackedRecall
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// Writes the memory that the cue provably leads to, if there is one. The result may be the cue itself.
        /// </summary>
        public bool TryFinish(
            ReadOnlyFloats weights,
            ReadOnlyBytes cue,
            Bytes result,
            bool mayProve,
            out int index,
            out float similarity
        )
        {
            PackedBits.RequireLength(cue, spec.Neurons);
            PackedBits.RequireLength(result, spec.Neurons);
            Misuse.RequireAtLeast(nameof(weights), spec.WeightLength, weights.Length);
            index = -1;
            similarity = 0;
            if (!mayProve || spec.Horizon == 0 || !PackedProof.Run(spec, weights, cue, out index, out similarity))
            {
                return false;
            }

            Buffers.Copy(PackedProof.Rows(spec, weights), index * (spec.RowLength / 8), result, result.Length);
            return true;
        }
    }
}
