namespace EmbeddedQrpnn;

/// <summary>What the orientations in a pattern are measured from.</summary>
public enum OrientationFrame
{
    /// <summary>The recording's mean orientation, so that the way the user faces does not matter.</summary>
    Relative,

    /// <summary>The sensor's own world frame.</summary>
    Absolute,
}
