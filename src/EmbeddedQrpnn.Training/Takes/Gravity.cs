using System.Numerics;

namespace EmbeddedQrpnn.Training;

/// <summary>The size of gravity in an accelerometer's readings, which shows their unit.</summary>
internal static class Gravity
{
    /// <summary>Readings hold gravity if their mean is this share of their typical length.</summary>
    private const double SteadyShare = 0.5;

    /// <summary>A vigorous gesture can be this many times its gravity, and units differ by more.</summary>
    private const double SameUnit = 2.5;

    /// <summary>To three digits; zero if they have none.</summary>
    public static float Of(IEnumerable<Recording> recordings) =>
        float.Parse(
            FormattableString.Invariant($"{Acceptance.Quantile(recordings.Select(Of), 0.5):G3}"),
            System.Globalization.CultureInfo.InvariantCulture
        );

    /// <summary>What is wrong with a recording's unit, given the takes'; or null.</summary>
    public static string? Doubt(Recording recording, AccelerationPatterns takes)
    {
        double own = Of(recording);
        bool isOtherUnit =
            recording.Unit != takes.Unit
            && recording.Unit != AccelerationUnit.Unknown
            && takes.Unit != AccelerationUnit.Unknown;
        bool isOtherSize = own > 0 && takes.Gravity > 0 && Math.Abs(Math.Log(own / takes.Gravity)) > Math.Log(SameUnit);
        string gravity = own > 0 ? FormattableString.Invariant($"gravity is about {own:0.##}") : "there is no gravity";
        return isOtherUnit || isOtherSize
            ? $"{gravity} here, but the takes were {takes.Scale}. Give the readings in the takes' unit."
            : null;
    }

    private static double Of(Recording recording)
    {
        Vector3[] readings = Array.FindAll(recording.Accelerations!, reading =>
            float.IsFinite(reading.LengthSquared())
        );
        double typical = Acceptance.Quantile(
            readings.Select(reading => (double)reading.Length()).DefaultIfEmpty(),
            0.5
        );
        return readings.Aggregate(Vector3.Zero, Vector3.Add).Length() > SteadyShare * typical * readings.Length
            ? typical
            : 0;
    }
}
