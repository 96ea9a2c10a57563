using System.Numerics;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Three turns, each about an axis of the body as the turns before it left it.</summary>
internal static partial class EulerAngles
{
    /// <summary>Yaw, then pitch, then roll.</summary>
    public const string DefaultOrder = "zyx";

    /// <summary>
    /// Angles that pass the first are not radians, and those that pass the second are not degrees either.
    /// </summary>
    private const float ThreeTurns = 20,
        TwoTurnsInDegrees = 720;

    public static bool IsOrder(string order) =>
        order is [>= 'x' and <= 'z', >= 'x' and <= 'z', >= 'x' and <= 'z']
        && order[0] != order[1]
        && order[1] != order[2];

    /// <summary>Replaces the three angles at the start of each reading with their orientation.</summary>
    public static void Convert(Span<Vector4> readings, string order, AngleUnit unit)
    {
        Vector3[] axes = [.. order.Select(axis => Vector3.Zero.WithElement(axis - 'x', 1))];
        foreach (ref Vector4 reading in readings)
        {
            Quaternion orientation = Quaternion.Identity;
            for (int turn = 0; turn < axes.Length; turn++)
            {
                orientation *= Quaternion.CreateFromAxisAngle(axes[turn], unit.InRadians * reading[turn]);
            }

            reading = orientation.AsVector4();
        }
    }

    /// <summary>
    /// The unit that the file states, or else the flag's, or else degrees if the angles can be nothing else.
    /// </summary>
    public static AngleUnit FindUnit(
        TextTable table,
        int[] columns,
        ReadOnlySpan<Vector4> readings,
        InputSettings settings,
        Terminal terminal
    )
    {
        string[] said =
        [
            .. table
                .UnitRows.Append(table.Header)
                .OfType<TextRow>()
                .SelectMany(row => columns.Select(column => row[column])),
        ];
        bool degrees = said.Any(Degrees().IsMatch),
            radians = said.Any(Radians().IsMatch);
        AngleUnit? stated =
            degrees == radians ? null
            : degrees ? AngleUnit.Deg
            : AngleUnit.Rad;
        if (stated != null && settings.Angles != null && stated != settings.Angles)
        {
            terminal.Warning($"{table.Path}: --angles contradicts the unit in the header, and is followed.");
        }

        if ((settings.Angles ?? stated) is AngleUnit unit)
        {
            return unit;
        }

        float largest = 0;
        foreach (float angle in System.Runtime.InteropServices.MemoryMarshal.Cast<Vector4, float>(readings))
        {
            largest = float.MaxNumber(largest, Math.Abs(angle));
        }

        if (largest is not (> ThreeTurns and <= TwoTurnsInDegrees))
        {
            throw table.Ask(
                "the file does not say whether its angles are degrees or radians",
                "--angles deg or --angles rad"
            );
        }

        terminal.Notice($"{table.Path}: reading the angles as degrees, since they reach {largest:F0}.");
        return AngleUnit.Deg;
    }

    [GeneratedRegex("deg|°|º", RegexOptions.IgnoreCase)]
    private static partial Regex Degrees();

    [GeneratedRegex("rad(?!os|i[^a])", RegexOptions.IgnoreCase)]
    private static partial Regex Radians();
}
