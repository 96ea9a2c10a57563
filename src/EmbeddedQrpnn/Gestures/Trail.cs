using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// The recent path of a spotter's sensor. Its points are spaced by travel, so its size does not depend on the rate.
/// </summary>
internal static class Trail
{
    /// <summary>Above the encoding's jitter, so that it keeps every point.</summary>
    public const float FinestSpacing = (float)(1.2 * MotionEncoding.Jitter);

    /// <summary>When the trail is full and slides on, it keeps this many points.</summary>
    public const int KeptPoints = 3 * MostPoints / 4;

    public static int Last(ReadOnlyFloats spotter) => (int)spotter[PointCount] - 1;

    /// <summary>Starts again from the latest orientation. No gesture may be unsettled.</summary>
    public static void Restart(Floats spotter)
    {
        spotter[Spacing] = FinestSpacing;
        spotter[LastTried] = 0;
        spotter[SettledEnd] = 0;
        Write(spotter, 0, travel: 0);
    }

    /// <summary>
    /// Adds the latest orientation, if it is far enough from the last point. Returns whether the trail is then full.
    /// </summary>
    public static bool Extend(Floats spotter, float spacing)
    {
        int last = Last(spotter);
        float step = (float)Rotations.Distance(spotter, Points + (4 * last), Orientation);
        if (step > spacing)
        {
            Write(spotter, last + 1, spotter[Travels + last] + step);
        }

        return spotter[PointCount] == MostPoints;
    }

    /// <summary>Makes room by keeping every second point of the whole path.</summary>
    public static void Thin(Floats spotter)
    {
        for (int point = 1; point < MostPoints / 2; point++)
        {
            int at = Points + (4 * point);
            Buffers.Copy(spotter, Points + (8 * point), spotter, at, 4);
            spotter[Travels + point] = spotter[Travels + point - 1] + (float)Rotations.Distance(spotter, at - 4, at);
            spotter[Stamps + point] = spotter[Stamps + (2 * point)];
        }

        spotter[PointCount] = MostPoints / 2;
        spotter[MovedCount] = ((int)spotter[MovedCount] + 1) / 2;
        spotter[Spacing] = 2 * spotter[Spacing];
    }

    /// <summary>
    /// Makes room by dropping the oldest points. Travel is then measured from the new first; returns how much less it
    /// is.
    /// </summary>
    public static float Slide(Floats spotter)
    {
        const int Dropped = MostPoints - KeptPoints;
        float origin = spotter[Travels + Dropped];
        Buffers.Copy(spotter, Points + (4 * Dropped), spotter, Points, 4 * KeptPoints);
        Buffers.Copy(spotter, Stamps + Dropped, spotter, Stamps, KeptPoints);
        for (int point = 0; point < KeptPoints; point++)
        {
            spotter[Travels + point] = spotter[Travels + Dropped + point] - origin;
        }

        spotter[PointCount] = KeptPoints;
        spotter[LastTried] = spotter[LastTried] - origin;
        return origin;
    }

    /// <summary>Encodes the path between two points into the spotter's pattern, and makes that the cue.</summary>
    public static void Encode(Floats spotter, int first, int last)
    {
        float travel = spotter[Travels + last] - spotter[Travels + first];
        MotionEncoding.Encode(spotter, Points + (4 * first), Points + (4 * (last + 1)), travel, spotter, Pattern);
        Warping.SetCue(spotter, Pattern, spotter, WarpingScratch);
    }

    private static void Write(Floats spotter, int point, float travel)
    {
        Buffers.Copy(spotter, Orientation, spotter, Points + (4 * point), 4);
        spotter[Travels + point] = travel;
        spotter[Stamps + point] = spotter[Stamp];
        spotter[PointCount] = point + 1;
    }
}
