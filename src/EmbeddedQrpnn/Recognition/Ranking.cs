namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// Lists the memories that are most similar to a cue, best first. Of equals, the earlier comes first.
/// </summary>
internal static class Ranking
{
    /// <summary>Below every similarity.</summary>
    private const float Taken = -2;

    /// <summary>
    /// Measures the similarities, and returns how many of the <paramref name="wanted"/> best there are to take.
    /// </summary>
    public static int Begin(in ModelSpec spec, ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace, int wanted)
    {
        int known = Overlaps.Measure(spec, weights, cue, workspace, wanted);
        int count = known > 0 ? Memories.Count(spec, weights) : 0;
        return count < wanted ? count : wanted;
    }

    /// <summary>Returns the position of the best memory that has not been taken.</summary>
    public static int Take(in ModelSpec spec, ReadOnlyFloats weights, Floats workspace, out float similarity)
    {
        int position = Scanning.Largest(workspace, Memories.Count(spec, weights));
        similarity = workspace[position];
        workspace[position] = Taken;
        return position;
    }

    public static int Rank(
        in ModelSpec spec,
        ReadOnlyFloats weights,
        ReadOnlyFloats cue,
        Floats workspace,
        Ints indices,
        Floats similarities
    )
    {
        UnitNeurons.RequireLength(similarities, indices.Length, nameof(similarities));
        int count = Begin(spec, weights, cue, workspace, indices.Length);
        for (int rank = 0; rank < count; rank++)
        {
            indices[rank] = Memories.IndexAt(spec, weights, Take(spec, weights, workspace, out float similarity));
            similarities[rank] = similarity;
        }

        return count;
    }
}
