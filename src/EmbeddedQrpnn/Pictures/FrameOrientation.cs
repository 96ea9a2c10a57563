namespace EmbeddedQrpnn;

/// <summary>What makes a frame upright. The numbers are those of EXIF's orientation tag.</summary>
#pragma warning disable CA1008 // EXIF counts from 1.
public enum FrameOrientation
{
    /// <summary>It is upright already.</summary>
    Normal = 1,

    /// <summary>Swap left and right.</summary>
    MirrorHorizontal,

    /// <summary>Turn it half way round.</summary>
    Rotate180,

    /// <summary>Swap top and bottom.</summary>
    MirrorVertical,

    /// <summary>Mirror it in the diagonal from the top left.</summary>
    Transpose,

    /// <summary>Turn it a quarter clockwise.</summary>
    Rotate90,

    /// <summary>Mirror it in the diagonal from the top right.</summary>
    Transverse,

    /// <summary>Turn it a quarter anticlockwise.</summary>
    Rotate270,
}
