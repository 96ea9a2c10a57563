namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// The places of a classification's numbers, at the start of the workspace. On nanoFramework a struct would allocate.
/// </summary>
internal static class Verdict
{
    /// <summary>The position of the best label's most similar memory; -1 if there is none.</summary>
    public const int Position = 0;

    public const int Score = 1,
        Margin = 2,
        Similarity = 3,
        Known = 4,
        Length = 5;

    /// <summary>The answer to an invalid cue, or of an empty memory.</summary>
    public static void WriteNone(Floats verdict, int known)
    {
        verdict[Position] = -1;
        Buffers.Clear(verdict, Score, Known - Score);
        verdict[Known] = known;
    }
}
