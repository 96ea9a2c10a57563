#if NET || GENERATOR
namespace EmbeddedQrpnn.Model;

/// <summary>
/// A quarter-size int8 copy of smooth memories, such as pictures: the mean of each four neighbouring neurons. Taking
/// means is a projection, so a dot product is that of the means plus at most the product of the lengths of the detail
/// that they leave out. The table holds each memory's length of detail, the mean of those, the front quarter of
/// every row, and then the rest of every row.
/// </summary>
internal static class SketchLayout
{
    public const int Group = 4,
        Levels = sbyte.MaxValue,
        CueLevels = 100;

    /// <summary>
    /// Shorter rows are read whole in less time than a guess takes. Longer ones could overflow an int32.
    /// </summary>
    public const int ShortestGuessed = 1024,
        LongestGuessed = 1 << 18;

    /// <summary>Where the rows start, in floats.</summary>
    public static int RowsAt(int memories) => WorkspaceLayout.Pad(memories + 1);

    /// <summary>
    /// A row starts here and wraps around, so that its front is the middle of the memory, where a picture has most.
    /// </summary>
    public static int Start(int rowBytes) => ((rowBytes - FrontLength(rowBytes)) / 2) & -4;

    /// <summary>Whole cache lines.</summary>
    public static int FrontLength(int rowBytes) => (rowBytes / 4) & -64;

    /// <summary>The rows, in whole groups of four.</summary>
    public static int Slots(int memories) => (memories + 3) & -4;

    /// <summary>
    /// Where a memory's row lies. Four rows are read at a time, and this makes each of the four run on through memory.
    /// </summary>
    public static int Slot(int memory, int memories) => ((memory & 3) * (Slots(memories) >> 2)) + (memory >> 2);
}
#endif
