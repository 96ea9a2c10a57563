namespace EmbeddedQrpnn.Arithmetic;

/// <summary>
/// Scalar checks and normalisation of patterns. Squares are summed in float64, so any float32 scale works.
/// </summary>
internal static class UnitNeurons
{
    /// <summary>The count of non-zero neurons, or -1 if any value is NaN or infinite.</summary>
    public static int CountKnown(ReadOnlyFloats pattern, int components)
    {
        int known = 0;
        for (int at = 0; at < pattern.Length; at += components)
        {
            double square = Square(pattern, at, components);
            if (!ScalarMath.IsFinite(square))
            {
                return -1;
            }

            known += square > 0 ? 1 : 0;
        }

        return known;
    }

    /// <summary>Writes a finite pattern with each neuron at unit length. Zero neurons stay zero.</summary>
    public static void Normalize(ReadOnlyFloats pattern, Floats target, int targetAt, int components)
    {
        for (int at = 0; at < pattern.Length; at += components)
        {
            double square = Square(pattern, at, components);
            double factor = square > 0 ? 1 / Elementary.Sqrt(square) : 0;
            for (int i = at; i < at + components; i++)
            {
                target[targetAt + i] = Flush(pattern[i] * factor);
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
    public static bool IsUnit(double square) => ScalarMath.IsFinite(square) && ScalarMath.Abs(square - 1) < 1e-6;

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
