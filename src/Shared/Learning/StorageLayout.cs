namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// Where things lie, in floats, in a learning memory's storage. Patterns come first, packed without holes;
/// matrices have a row of <c>capacity</c> floats for each. All zeros is an empty memory.
/// </summary>
internal static class StorageLayout
{
    public const int ImageHeaderBytes = 32;

    public static int GainsAt(int length, int capacity) => length * capacity;

    public static int RadiiAt(int length, int capacity) => (length + 1) * capacity;

    /// <summary>The index that callers know each position by. It stays the same while positions move.</summary>
    public static int IndicesAt(int length, int capacity) => (length + 2) * capacity;

    public static int ScratchAt(int length, int capacity) => (length + 3) * capacity;

    public static int GramAt(int length, int capacity) => (length + 4) * capacity;

    public static int InverseAt(int length, int capacity) => (length + 4 + capacity) * capacity;

    /// <summary>What rounding to float32 took from the inverse. With it, updates work to 48 bits and do not drift.</summary>
    public static int RemainderAt(int length, int capacity) => (length + 4 + (2 * capacity)) * capacity;

    public static int CountAt(int length, int capacity) => (length + 4 + (3 * capacity)) * capacity;

    public static int HorizonAt(int length, int capacity) => CountAt(length, capacity) + 1;

    /// <summary>Ends with room for a vector load that starts in the last row.</summary>
    public static long Length(int length, int capacity) => ((length + 4 + (3L * capacity)) * capacity) + 16;

    public static long ImageBytes(int length, int count) => ImageHeaderBytes + (4L * count * (3 + length + (3 * count))) + 4;
}
