namespace EmbeddedQrpnn.Training;

/// <summary>Inverts C, or says which memories prevent it.</summary>
internal static class GramInverse
{
    /// <summary>C may have several rows for each memory, as it does for a Hopfield network.</summary>
    public static Matrix Of(Matrix gram, StoredMemories memories, NetworkOptions options)
    {
        RefuseDuplicates(memories, 1e-13);
        var factors = new LuFactors(gram);
        if (factors.Dependent.Length == 0)
        {
            return factors.Inverse();
        }

        string names = MemoryNames.Of(
            memories.Sources,
            [.. factors.Dependent.Select(row => row / (gram.Rows / memories.Count)).Distinct()]
        );
        string remedy =
            options.Excitation == Excitation.Identity
                ? "use the projection rule with exponential excitation"
                : "raise the sharpness";
        throw new TrainingException(
            $"These memories are linearly dependent, so C has no inverse: {names}. Remove one of them, or {remedy}."
        );
    }

    public static void RefuseDuplicates(StoredMemories memories, double gap)
    {
        if (memories.NameDuplicates(gap) is string pairs)
        {
            throw new TrainingException(
                $"These memories are duplicates, or too alike to tell apart: {pairs}. ",
                $"Remove one of each pair, or train with --duplicates first."
            );
        }
    }
}
