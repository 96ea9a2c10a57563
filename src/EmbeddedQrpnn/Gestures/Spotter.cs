using System;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn;

/// <summary>
/// Prepares the buffer in which a model's <c>Push</c> follows one stream of readings. You own the buffer; one of all
/// zeros is ready, and cuts at pauses.
/// </summary>
public static class Spotter
{
    private const float Started = 0x51_5250;

    /// <summary>The floats in a spotter's buffer, for any model.</summary>
    public static int Length => SpotterLayout.Length;

    /// <summary>Starts a new stream, whatever the buffer held.</summary>
    /// <param name="spotter">The buffer.</param>
    /// <param name="mode">How to find a gesture's ends.</param>
    /// <param name="minSimilarity">Overrides the model's thresholds, unless it is NaN.</param>
    public static void Start(Floats spotter, SpotMode mode = SpotMode.AtPauses, float minSimilarity = float.NaN)
    {
        Misuse.RequireAtLeast(nameof(spotter), Length, spotter.Length);
        Buffers.Clear(spotter, 0, Length);
        spotter[SpotterLayout.Mark] = Started;
        spotter[SpotterLayout.Mode] = (int)mode;
        spotter[SpotterLayout.MinSimilarity] = minSimilarity;
        spotter[SpotterLayout.Stamp] = -1;
    }

    /// <summary>
    /// If the last reading ended a motion at a pause, known or not, writes that motion's pattern and returns true.
    /// Store the pattern to teach a gesture. A twitch of under about 10°, or of a quarter of a second, does not count. Nor
    /// does a continuous motion that is longer than the spotter keeps: about one and a half times the longest take.
    /// </summary>
    public static bool CopyMotion(ReadOnlyFloats spotter, Floats pattern)
    {
        Misuse.RequireAtLeast(nameof(spotter), Length, spotter.Length);
        UnitNeurons.RequireLength(pattern, MotionEncoding.PatternLength, nameof(pattern));
        if (!IsStarted(spotter) || spotter[SpotterLayout.MotionEnded] == 0)
        {
            return false;
        }

        UnitNeurons.Activate(spotter, SpotterLayout.WarpingScratch, pattern, 0, pattern.Length, 4);
        return true;
    }

#if NET
    /// <inheritdoc cref="Start(Span{float}, SpotMode, float)"/>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public static void Start(float[] spotter, SpotMode mode = SpotMode.AtPauses, float minSimilarity = float.NaN) =>
        Start(spotter.AsSpan(), mode, minSimilarity);

    /// <inheritdoc cref="CopyMotion(ReadOnlySpan{float}, Span{float})"/>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public static bool CopyMotion(float[] spotter, float[] pattern) => CopyMotion(spotter.AsSpan(), pattern.AsSpan());
#endif

    /// <summary>Checks a buffer, and starts it if it is new.</summary>
    internal static void Require(Floats spotter)
    {
        Misuse.RequireAtLeast(nameof(spotter), Length, spotter.Length);
        if (IsStarted(spotter))
        {
            return;
        }

        float mark = spotter[SpotterLayout.Mark];
        if (float.IsNaN(mark) || mark != 0)
        {
            throw new ArgumentException(
                "The buffer does not hold a spotter. Call Spotter.Start first.",
                nameof(spotter)
            );
        }

        Start(spotter);
    }

    private static bool IsStarted(ReadOnlyFloats spotter) =>
        !float.IsNaN(spotter[SpotterLayout.Mark]) && spotter[SpotterLayout.Mark] == Started;
}
