using System;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn;

// What a library compiled against netstandard2.0 calls. Source compiled for .NET 10 prefers the spans.
public static partial class ColorEncoding
{
    /// <inheritdoc cref="Encode(ReadOnlySpan{byte}, Span{float}, ColorMapping)"/>
    [OverloadResolutionPriority(-1)]
    public static void Encode(byte[] rgb, float[] pattern, ColorMapping mapping = ColorMapping.Centered) =>
        Encode(rgb.AsSpan(), pattern.AsSpan(), mapping);

    /// <inheritdoc cref="Decode(ReadOnlySpan{float}, Span{byte}, ColorMapping)"/>
    [OverloadResolutionPriority(-1)]
    public static void Decode(float[] pattern, byte[] rgb, ColorMapping mapping = ColorMapping.Centered) =>
        Decode(pattern.AsSpan(), rgb.AsSpan(), mapping);
}

public static partial class OrientationEncoding
{
    /// <inheritdoc cref="Encode(ReadOnlySpan{float}, int, Span{float}, Resampling, OrientationFrame)"/>
    [OverloadResolutionPriority(-1)]
    public static bool Encode(
        float[] readings,
        int count,
        float[] pattern,
        Resampling resampling = Resampling.Rotation,
        OrientationFrame frame = OrientationFrame.Relative
    ) => Encode(readings.AsSpan(), count, pattern.AsSpan(), resampling, frame);
}
