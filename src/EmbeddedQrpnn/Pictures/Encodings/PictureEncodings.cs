namespace EmbeddedQrpnn;

/// <summary>How a picture's colours become neurons. The first two are the paper's angles, which wrap around.</summary>
public enum ColorMapping
{
    /// <summary>To the centre of one of 256 equal cells. Every colour survives float32 and int16.</summary>
    Centered,

    /// <summary>
    /// The paper's: 0 and 255 lie 0.0001 from the ends of the range, where float32 can wrap them around.
    /// </summary>
    Paper,

    /// <summary>The colour itself, lifted to a quaternion. For screens and stored pictures.</summary>
    Direct,

    /// <summary>
    /// The difference from the surroundings, which ignores gain, offset and uneven light. It cannot be decoded.
    /// </summary>
    Contrast,

    /// <summary>
    /// The difference from the whole picture's mean. It suits classes of small pictures, and cannot be decoded.
    /// </summary>
    GlobalContrast,
}
