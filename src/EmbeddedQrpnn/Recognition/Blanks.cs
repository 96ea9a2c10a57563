namespace EmbeddedQrpnn.Recognition;

/// <summary>Tells a cue in which nothing happens from one that shows its memory.</summary>
internal static class Blanks
{
    /// <summary>
    /// A cue whose overlap with rest is below this is not at rest, however little it is like a memory.
    /// </summary>
    private const float LowestRest = 0.9f;

    public static bool IsAtRest(ReadOnlyFloats cue, ReadOnlyFloats verdict) =>
        OverlapWithRest(cue, (int)verdict[Verdict.Known]) >= ScalarMath.Max(verdict[Verdict.Similarity], LowestRest);

    /// <summary>A motionless sensor, or a flat picture, encodes as (0, 0, 0, 1) throughout.</summary>
    private static double OverlapWithRest(ReadOnlyFloats cue, int known)
    {
        double sum = 0;
        for (int at = 0; at < cue.Length; at += 4)
        {
            double square = UnitNeurons.Square(cue, at, 4);
            sum += square > 0 ? cue[at + 3] / Elementary.Sqrt(square) : 0;
        }

        return sum / known;
    }
}
