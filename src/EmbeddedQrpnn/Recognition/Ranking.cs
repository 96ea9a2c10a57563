namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// Lists the memories that are most similar to a cue, best first. Of equals, the earlier comes first.
/// </summary>
internal static class Ranking
{
    /// <summary>Below every similarity.</summary>
    private const float Taken = -2;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, ILabels, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Returns the position of the best memory that has not been taken.</summary>
        public int Take(ReadOnlyFloats weights, Floats workspace, out float similarity)
        {
            int position = Scanning.Largest(workspace, Memories.Count(spec, weights));
            similarity = workspace[position];
            workspace[position] = Taken;
            return position;
        }
    }
}
