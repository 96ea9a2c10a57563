namespace EmbeddedQrpnn.Numerics;

/// <summary>
/// Scalar checks and normalisation of patterns. Squares are summed in float64, so any float32 scale works.
/// </summary>
internal static class UnitNeurons
{
    /// <summary>How far a stored neuron's squared length may be from 1.</summary>
    public const double UnitError = 1e-6;

    /// <summary>In float64 its last place is about <see cref="Tolerances.Negligible"/>.</summary>
    private const double Absorbing = 1.5 / 256;

    /// <summary>The count of non-zero neurons, or -1 if any value is NaN or infinite.</summary>
    public static int CountKnown(ReadOnlyFloats pattern, int components) => CountKnown(pattern, components, out _);

    /// <summary>The same, and whether each of them is of unit length already.</summary>
    public static int CountKnown(ReadOnlyFloats pattern, int components, out bool unit)
    {
        int known = 0;
        double total = 0;
        unit = true;
        for (int at = 0, length = pattern.Length; at < length; at += components)
        {
            double x = pattern[at],
                square = x * x;
            if (components > 1)
            {
                x = pattern[at + 1];
                square += x * x;
            }

            if (components > 2)
            {
                double z = pattern[at + 2],
                    w = pattern[at + 3];
                square += (z * z) + (w * w);
            }

            total += square;
            if (square > 0)
            {
                known++;
                unit = unit && square > 1.0 - Allowances.UnitSquare && square < 1.0 + Allowances.UnitSquare;
            }
        }

        return ScalarMath.IsFinite(total) ? known : -1;
    }

    /// <summary>Writes a finite pattern with each neuron at unit length, given whether it has that already.</summary>
    public static void CopyAsUnit(ReadOnlyFloats pattern, bool unit, Floats target, int targetAt, int components)
    {
        if (unit)
        {
            Buffers.Copy(pattern, 0, target, targetAt, pattern.Length);
        }
        else
        {
            Normalize(pattern, 0, target, targetAt, pattern.Length, components);
        }
    }

    /// <summary>Writes a finite pattern with each neuron at unit length. Zero neurons stay zero.</summary>
    public static void Normalize(
        ReadOnlyFloats pattern,
        int at,
        Floats target,
        int targetAt,
        int length,
        int components
    )
    {
        for (int end = at + length; at < end; at += components, targetAt += components)
        {
            double x = pattern[at],
                y = components > 1 ? pattern[at + 1] : 0;
            double z = components > 2 ? pattern[at + 2] : 0,
                w = components > 2 ? pattern[at + 3] : 0;
            double square = (x * x) + (y * y) + (z * z) + (w * w),
                factor = square > 0 ? 1 / Elementary.Sqrt(square) : 0;

            // Adding and taking away a small number rounds whatever is negligible beside it to zero.
            target[targetAt] = (float)((x * factor) + Absorbing - Absorbing);
            if (components > 1)
            {
                target[targetAt + 1] = (float)((y * factor) + Absorbing - Absorbing);
            }

            if (components > 2)
            {
                target[targetAt + 2] = (float)((z * factor) + Absorbing - Absorbing);
                target[targetAt + 3] = (float)((w * factor) + Absorbing - Absorbing);
            }
        }
    }

    /// <summary>
    /// Normalises potentials into the state, where a zero or non-finite one changes nothing. Returns the squared
    /// change.
    /// </summary>
    public static double Activate(
        ReadOnlyFloats potentials,
        int at,
        Floats state,
        int stateAt,
        int length,
        int components
    )
    {
        double change = 0;
        for (int end = at + length; at < end; at += components, stateAt += components)
        {
            double square = Square(potentials, at, components);
            double factor = ScalarMath.IsFinite(square) && square > 0 ? 1 / Elementary.Sqrt(square) : 0;
            for (int i = 0; i < components && factor > 0; i++)
            {
                float value = (float)(potentials[at + i] * factor);
                double difference = value - state[stateAt + i];
                change += difference * difference;
                state[stateAt + i] = value;
            }
        }

        return change;
    }

    /// <summary>Whether a neuron of this squared length is of unit length to within float32's rounding.</summary>
    public static bool IsUnit(double square) => ScalarMath.IsFinite(square) && ScalarMath.Abs(square - 1) < UnitError;

    public static double Square(ReadOnlyFloats values, int at, int components)
    {
        double square = 0;
        for (int i = at; i < at + components; i++)
        {
            double value = values[i];
            square += value * value;
        }

        return square;
    }

    /// <summary>Rounds to float32, with negligible values set to zero.</summary>
    public static float Flush(double value) =>
        value < Tolerances.Negligible && value > -Tolerances.Negligible ? 0 : (float)value;

    public static void RequireLength(ReadOnlyFloats values, int length, string name)
    {
        if (values.Length != length)
        {
            throw Misuse.WrongLength(name, length, values.Length);
        }
    }
}
