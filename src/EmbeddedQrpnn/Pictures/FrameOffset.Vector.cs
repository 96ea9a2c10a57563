namespace EmbeddedQrpnn;

/// <summary>
/// Where a search found the picture, from the frame's or the crop's own position, in the model's pixels.
/// </summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Downwards.</param>
public readonly record struct FrameOffset(int X, int Y);
