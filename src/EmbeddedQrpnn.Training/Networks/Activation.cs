using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Training;

/// <summary>The activation function σ(a) = a / |a|, in float64 and at any scale.</summary>
internal static class Activation
{
    /// <summary>
    /// Applies σ to each neuron. Where the potential is zero or not finite, the state keeps its value.
    /// </summary>
    /// <returns>The number of neurons written.</returns>
    public static int Apply(ReadOnlySpan<double> potentials, Span<double> state, int components)
    {
        int written = 0;
        for (int at = 0; at < potentials.Length; at += components)
        {
            written += TryNormalize(potentials.Slice(at, components), state.Slice(at, components)) ? 1 : 0;
        }

        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryNormalize(ReadOnlySpan<double> potential, Span<double> neuron)
    {
        double scale = 1,
            square = Square(potential, scale);
        if (square is < 1e-200 or > 1e200)
        {
            scale = square < 1 ? 1e200 : 1e-200;
            square = Square(potential, scale);
        }

        if (square is not (> 0 and < double.PositiveInfinity))
        {
            return false;
        }

        double length = Math.Sqrt(square);
        for (int i = 0; i < potential.Length; i++)
        {
            neuron[i] = potential[i] * scale / length;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Square(ReadOnlySpan<double> potential, double scale)
    {
        double square = 0;
        foreach (double component in potential)
        {
            square += component * scale * (component * scale);
        }

        return square;
    }
}
