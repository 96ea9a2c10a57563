using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Evens out the time steps of readings that come from a FIFO, where one in each batch has all its time and the rest have 0.
/// </summary>
internal static class Batches
{
    /// <summary>A batch has at least this many readings, and its time counts up to this.</summary>
    private const float FewestReadings = 3,
        LongestSeconds = 2;

    /// <summary>Each time step keeps this share of the earlier ones. Under the second weight, batches have stopped.</summary>
    private const float Kept = 0.75f,
        LeastWeight = 0.3f;

    /// <summary>A step this many times a usual batch's is a gap in the stream, and stays whole.</summary>
    private const float GapRatio = 3;

    /// <summary>The time that a reading stands for.</summary>
    public static float Step(Floats spotter, float seconds)
    {
        if (seconds == 0)
        {
            spotter[BatchRun] = spotter[BatchRun] > 0 ? spotter[BatchRun] + 1 : 0;
            return IsBatched(spotter) ? spotter[BatchSeconds] / spotter[BatchReadings] : 0;
        }

        float run = spotter[BatchRun];
        bool isBatch = run >= FewestReadings;
        bool isGap =
            seconds > LongestSeconds
            || (IsBatched(spotter) && seconds * spotter[BatchWeight] > GapRatio * spotter[BatchSeconds]);
        spotter[BatchRun] = 1;
        if (isGap || !(isBatch || IsBatched(spotter)))
        {
            Buffers.Clear(spotter, BatchSeconds, BatchWeight + 1 - BatchSeconds);
            return seconds;
        }

        spotter[BatchSeconds] = (Kept * spotter[BatchSeconds]) + seconds;
        spotter[BatchReadings] = (Kept * spotter[BatchReadings]) + run;
        spotter[BatchWeight] = (Kept * spotter[BatchWeight]) + (isBatch ? 1 : 0);
        return spotter[BatchSeconds] / spotter[BatchReadings];
    }

    private static bool IsBatched(ReadOnlyFloats spotter) => spotter[BatchWeight] > LeastWeight;
}
