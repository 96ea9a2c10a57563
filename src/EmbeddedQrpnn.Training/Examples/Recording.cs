using System.Numerics;
using System.Runtime.InteropServices;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Training;

/// <summary>The readings of a log, one for each of its rows.</summary>
/// <param name="Readings">
/// Orientations as x, y, z, w; or angular rates as x, y, z, in radians a second. A missing one is NaN.
/// </param>
/// <param name="AreRates">Which of the two they are.</param>
/// <param name="Steps">The seconds before each reading. Null if they were not asked for, or are not known.</param>
internal sealed record Recording(ReadOnlyMemory<Vector4> Readings, bool AreRates, float[]? Steps)
{
    /// <summary>What a log of orientations is taken to have, where it has no times and --rate is not given.</summary>
    public const int AssumedRate = 100;

    /// <summary>Across a longer gap, rates say nothing of the path.</summary>
    private const float LongestStep = 0.5f;

    /// <summary>An accelerometer's readings, if those are what was read. The others are then rates, or zero.</summary>
    public Vector3[]? Accelerations { get; init; }

    public AccelerationUnit Unit { get; init; }

    /// <summary>The readings that follow a blank line.</summary>
    public int[] Breaks { get; init; } = [];

    /// <summary>Four floats for each reading. Rates are summed into the orientations that they lead to.</summary>
    public ReadOnlySpan<float> Orientations()
    {
        if (!AreRates)
        {
            return MemoryMarshal.Cast<Vector4, float>(Readings.Span);
        }

        float[] orientations = new float[4 * Readings.Length],
            current = [0, 0, 0, 1];
        float elapsed = 0;
        for (int reading = 0; reading < Readings.Length; reading++)
        {
            Vector4 rates = Readings.Span[reading];
            elapsed += Step(reading);
            if (float.IsFinite(rates.LengthSquared()))
            {
                Rotations.Turn(current, 0, rates.X, rates.Y, rates.Z, elapsed > LongestStep ? 0 : elapsed);
                current.CopyTo(orientations, 4 * reading);
                elapsed = 0;
            }
        }

        return orientations;
    }

    public float Step(int reading) => Steps?[reading] ?? 1f / AssumedRate;

    /// <summary>The readings from one up to another.</summary>
    public Recording Part(int start, int end) =>
        this with
        {
            Readings = Readings[start..end],
            Steps = Steps?[start..end],
            Accelerations = Accelerations?[start..end],
            Breaks = [],
        };

    public Reading At(int index) => new(Readings.Span[index], AreRates, Accelerations?[index], Step(index));

    /// <summary>The readings of an accelerometer, as the slots of a spotter.</summary>
    public float[] Slots()
    {
        float[] slots = new float[AccelerationEncoding.SlotLength * Readings.Length];
        for (int index = 0, at = 0; index < Readings.Length; index++, at += AccelerationEncoding.SlotLength)
        {
            Accelerations![index].CopyTo(slots, at);
            Readings.Span[index].AsVector3().CopyTo(slots, at + AccelerationEncoding.RateAt);
            slots[at + AccelerationEncoding.SecondsAt] = Math.Min(Step(index), LongestStep);
        }

        return slots;
    }

    /// <summary>Plays the recording to a spotter, as a device would.</summary>
    public List<SpottedGesture> Spot(
        QrpnnModel model,
        SpotMode mode,
        float minSimilarity = float.NaN,
        Action<RejectedMotion>? onRejection = null
    )
    {
        List<SpottedGesture> found = [];
        var player = new Player(model, mode, minSimilarity, found.Add, onRejection);
        for (int index = 0; index < Readings.Length; index++)
        {
            player.Push(At(index));
        }

        player.Finish();
        return found;
    }
}
