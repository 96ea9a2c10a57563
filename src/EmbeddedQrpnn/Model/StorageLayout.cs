namespace EmbeddedQrpnn.Model;

/// <summary>
/// The sizes of a learning memory's storage, in floats. All zeros is an empty memory. It holds, in this order:
/// the patterns, packed without holes; their gains, radii, indices and labels; C, its inverse, and what rounding
/// took from the inverse; a trailer; and for gestures, their calibration. An index is what callers know a pattern by,
/// and stays while positions move.
/// </summary>
internal static class StorageLayout
{
    /// <summary>Also leaves room for a vector load that starts in the last row.</summary>
    public const int TrailerLength = 16;

    /// <summary>The trailer starts with the count. This is the horizon's place in it.</summary>
    public const int Horizon = 1;

    /// <summary>One more than the colour behind transparent pixels, which an exported model brings; or zero.</summary>
    public const int Background = 2;

    /// <summary>1 if an exported model of grey pictures has been loaded; or zero.</summary>
    public const int Gray = 3;

    /// <summary>The trailer is zero from here on, which storage that was never cleared is unlikely to be.</summary>
    public const int Zeros = 4;

    public const int ImageHeaderBytes = 32;

    public static long Length(int length, int capacity) => ((length + 4 + (3L * capacity)) * capacity) + TrailerLength;

    public static long ImageBytes(int length, int count) =>
        ImageHeaderBytes + (4L * count * (3 + length + (3 * count))) + 4;
}
