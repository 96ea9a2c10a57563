using System.Numerics;
using System.Runtime.InteropServices;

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

    /// <summary>Plays the recording to a spotter, as a device would.</summary>
    public List<SpottedGesture> Spot(QrpnnModel model, SpotMode mode, float minSimilarity = float.NaN)
    {
        List<SpottedGesture> found = [];
        float[] spotter = new float[Spotter.Length];
        Spotter.Start(spotter, mode, minSimilarity);
        for (int index = 0; index < Readings.Length; index++)
        {
            Vector4 reading = Readings.Span[index];
            bool reports = AreRates
                ? model.Push(spotter, reading.AsVector3(), Step(index), out SpottedGesture gesture)
                : model.Push(spotter, reading.AsQuaternion(), Step(index), out gesture);
            if (reports)
            {
                found.Add(gesture);
            }
        }

        while (model.Flush(spotter, out SpottedGesture gesture))
        {
            found.Add(gesture);
        }

        return found;
    }
}
