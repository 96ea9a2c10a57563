namespace EmbeddedQrpnn;

/// <summary>How the samples of a pattern are spread over an orientation recording.</summary>
public enum Resampling
{
    /// <summary>Evenly along the rotation travelled, so that speed and pauses do not matter.</summary>
    Rotation,

    /// <summary>Evenly over the readings, which are taken to arrive at a steady rate.</summary>
    Time,
}
