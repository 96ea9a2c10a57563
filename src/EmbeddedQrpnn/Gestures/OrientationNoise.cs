using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Smooths orientations, but only those of a noisy sensor: one whose steps keep turning back, as no hand's do.
/// </summary>
internal static class OrientationNoise
{
    /// <summary>A step shorter than this on the unit sphere, about a third of a degree, is no trouble.</summary>
    private const double QuietStep = 0.003;

    /// <summary>
    /// Smoothing starts when the tally gets to this. It then counts down from twice as much, and ends at this again.
    /// </summary>
    private const float NoisyTally = 8;

    private const double SmoothingSeconds = 0.04;

    /// <summary>What is left of such noise stays under this speed, in radians a second.</summary>
    private const float NoiseSpeed = 0.35f;

    /// <summary>The speed under which the sensor is still, given the model's.</summary>
    public static float Level(ReadOnlyFloats spotter, float speed) =>
        IsNoisy(spotter) && speed < NoiseSpeed ? NoiseSpeed : speed;

    /// <summary>Moves the orientation to a usable reading, or towards it.</summary>
    public static void Follow(Floats spotter, double x, double y, double z, double w)
    {
        double length = Elementary.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        double along =
            (x * spotter[LastReading])
            + (y * spotter[LastReading + 1])
            + (z * spotter[LastReading + 2])
            + (w * spotter[LastReading + 3]);
        double factor = (along < 0 ? -1 : 1) / length;
        double agreement =
            Step(spotter, 0, x * factor)
            + Step(spotter, 1, y * factor)
            + Step(spotter, 2, z * factor)
            + Step(spotter, 3, w * factor);
        Tally(
            spotter,
            isQuiet: UnitNeurons.Square(spotter, LastStep, 4) < QuietStep * QuietStep,
            turnsBack: agreement < 0
        );

        double share =
            IsNoisy(spotter) && spotter[PointCount] > 0 ? spotter[Unread] / (spotter[Unread] + SmoothingSeconds) : 1;
        Rotations.Blend(spotter, Orientation, 1 - share, LastReading, share, spotter, Orientation);
    }

    private static bool IsNoisy(ReadOnlyFloats spotter) => spotter[NoiseTally] >= NoisyTally;

    /// <summary>Replaces one part of the last reading and of the last step. Returns the product of the two steps.</summary>
    private static double Step(Floats spotter, int part, double reading)
    {
        double step = reading - spotter[LastReading + part],
            product = step * spotter[LastStep + part];
        spotter[LastReading + part] = (float)reading;
        spotter[LastStep + part] = (float)step;
        return product;
    }

    /// <summary>A motion hides the noise, so it does not end the smoothing.</summary>
    private static void Tally(Floats spotter, bool isQuiet, bool turnsBack)
    {
        float tally = spotter[NoiseTally];
        if (!isQuiet && turnsBack)
        {
            spotter[NoiseTally] = tally + 1 >= NoisyTally ? 2 * NoisyTally : tally + 1;
        }
        else if (isQuiet || tally < NoisyTally)
        {
            spotter[NoiseTally] = tally == NoisyTally || tally < 1 ? 0 : tally - 1;
        }
    }
}
