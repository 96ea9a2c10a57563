using System;
using System.Numerics;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn;

public static partial class MotionEncoding
{
    /// <summary>Encodes a recording.</summary>
    /// <param name="readings">The orientations. Those that are zero or not finite are skipped.</param>
    /// <param name="pattern">Receives the neurons. It must not overlap the readings.</param>
    /// <returns>False if no reading is usable. The pattern is then zero, which is an invalid cue.</returns>
    public static bool Encode(ReadOnlySpan<Quaternion> readings, Span<Quaternion> pattern) =>
        Encode(
            MemoryMarshal.Cast<Quaternion, float>(readings),
            readings.Length,
            MemoryMarshal.Cast<Quaternion, float>(pattern)
        );

    /// <inheritdoc cref="Encode(ReadOnlySpan{float}, int, Span{float})"/>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public static bool Encode(float[] readings, int count, float[] pattern) =>
        Encode(readings.AsSpan(), count, pattern.AsSpan());
}
