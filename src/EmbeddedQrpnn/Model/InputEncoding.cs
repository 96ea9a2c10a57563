namespace EmbeddedQrpnn;

/// <summary>What a learning memory's patterns stand for, and so which <c>Encode</c> it gets.</summary>
public enum InputEncoding
{
    /// <summary>Patterns that are given as neurons.</summary>
    Raw,

    /// <summary>Pictures, by <see cref="ColorMapping.Direct"/>.</summary>
    Direct,

    /// <summary>Pictures, by <see cref="ColorMapping.Contrast"/>.</summary>
    Contrast,

    /// <summary>Gestures, by <see cref="MotionEncoding"/>.</summary>
    Motion,

    /// <summary>Pictures, by <see cref="ColorMapping.GlobalContrast"/>.</summary>
    GlobalContrast,

    /// <summary>Pictures, by <see cref="ColorMapping.Edges"/>.</summary>
    Edges,

    /// <summary>Pictures, by <see cref="ColorMapping.ColorEdges"/>.</summary>
    ColorEdges,

    /// <summary>Gestures from an accelerometer.</summary>
    Acceleration,

    /// <summary>Gestures from an accelerometer and a gyroscope.</summary>
    SixAxes,
}
