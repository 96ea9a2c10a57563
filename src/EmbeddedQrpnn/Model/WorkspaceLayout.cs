namespace EmbeddedQrpnn.Model;

/// <summary>
/// The scratch that one recall needs, in floats. The state is not part of it: it lives in the caller's result.
/// </summary>
internal static class WorkspaceLayout
{
    /// <summary>
    /// Potentials are summed and normalised this many floats at a time, which stay in the first-level cache.
    /// </summary>
    public const int Tile = 1024;

    /// <summary>
    /// The cue's overlaps, the state's, excitations, coefficients, and the indices of the columns that matter.
    /// </summary>
    public const int VectorsPerMemory = 5;

    /// <summary>Rounds up to whole cache lines.</summary>
    public static int Pad(int floats) => (floats + 15) & ~15;

    /// <summary>
    /// The vector profile's need. The int8 cue shares its place with the tile, and 16 floats allow for alignment.
    /// </summary>
#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
#endif
    public static int Vector(int patternLength, int memories, bool screen)
    {
        int tile = patternLength < Tile ? patternLength : Tile,
            bytes = screen ? (patternLength + 3) / 4 : 0;
        return (VectorsPerMemory * Pad(memories)) + Pad(tile > bytes ? tile : bytes) + 16;
    }

    /// <summary>The portable profile's need: four vectors over the memories, and the potentials.</summary>
    public static int Portable(int patternLength, int memories) => (4 * memories) + patternLength;

    /// <summary>
    /// Scratch for a program whose constant is smaller than today's need. Regenerating it ends the allocation.
    /// </summary>
    public static float[] ForEarlierContract(int length) => new float[length];
}
