using System;
using System.Numerics;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn;

public static partial class OrientationEncoding
{
    /// <summary>Encodes a recording.</summary>
    /// <param name="readings">The orientations. Those that are zero or not finite are skipped.</param>
    /// <param name="pattern">Receives the samples. It must not overlap the readings.</param>
    /// <param name="resampling">How the samples are spread over the recording.</param>
    /// <param name="frame">What the orientations are measured from.</param>
    /// <returns>
    /// False if no reading is usable. The pattern is then zero, which recall reports as an invalid cue.
    /// </returns>
    public static bool Encode(
        ReadOnlySpan<Quaternion> readings,
        Span<Quaternion> pattern,
        Resampling resampling = Resampling.Rotation,
        OrientationFrame frame = OrientationFrame.Relative
    ) =>
        Encode(
            MemoryMarshal.Cast<Quaternion, float>(readings),
            readings.Length,
            MemoryMarshal.Cast<Quaternion, float>(pattern),
            resampling,
            frame
        );
}
