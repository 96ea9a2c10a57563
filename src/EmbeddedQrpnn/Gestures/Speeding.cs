using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Notices rates that no gyroscope measures, as degrees are when given for radians. Such a motion may never end, so it is
/// explained at its first such reading.
/// </summary>
internal static class Speeding
{
    /// <summary>In radians a second: about 2,300° a second.</summary>
    private const double FastestAxis = 40;

    /// <summary>The states: none in this motion; at the last reading; earlier; and in the motion that has just ended.</summary>
    private const float None = 0,
        Now = 1,
        Earlier = 2,
        Ended = 3;

    public static bool BeganNow(ReadOnlyFloats spotter) => spotter[Overspeed] == Now;

    public static bool WasExplained(ReadOnlyFloats spotter) => spotter[Overspeed] == Ended;

    public static void BeginReading(Floats spotter) =>
        spotter[Overspeed] = spotter[Overspeed] is Now or Earlier ? Earlier : None;

    public static void Check(Floats spotter, double x, double y, double z)
    {
        double fastest = ScalarMath.Max(ScalarMath.Abs(x), ScalarMath.Max(ScalarMath.Abs(y), ScalarMath.Abs(z)));
        if (spotter[Overspeed] == None && fastest > FastestAxis)
        {
            spotter[Overspeed] = Now;
        }
    }

    public static void EndMotion(Floats spotter) =>
        spotter[Overspeed] = spotter[Overspeed] == Earlier ? Ended : spotter[Overspeed];
}
