namespace EmbeddedQrpnn;

/// <summary>How a colour channel's byte maps to an angle.</summary>
public enum ColorMapping
{
    /// <summary>To the centre of one of 256 equal cells. Every colour survives float32 and int16.</summary>
    Centered,

    /// <summary>
    /// The paper's: 0 and 255 lie 0.0001 from the ends of the range, where float32 can wrap them around.
    /// </summary>
    Paper,
}
