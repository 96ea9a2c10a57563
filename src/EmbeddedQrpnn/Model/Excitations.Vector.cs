using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// The parts of f(overlap) / f(peak), which stands in for f: normalising ignores a positive factor, and the ratio
/// cannot overflow. Negligible values are flushed to zero. It is public for contract 1's generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Excitations
{
    /// <summary>Up to here, squaring takes fewer instructions than a logarithm and an exponential.</summary>
    private const int LargestMultipliedPower = 4096;

    /// <summary>exp(α (overlap − peak)).</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Exponential<T>(T overlap, T peak, float alpha)
        where T : struct, ILanes<T> => Exp((overlap - peak) * T.Create(alpha));

    /// <summary>The ratio that high-order excitation raises to the power q.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T HighOrderBase<T>(T overlap, T peak)
        where T : struct, ILanes<T> => (T.Create(1) + overlap) / T.Max(T.Create(1) + peak, T.Create(1e-10f));

    /// <summary>The ratio that potential excitation raises to the power L.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T PotentialBase<T>(T overlap, T peak)
        where T : struct, ILanes<T>
    {
        T one = T.Create(1),
            epsilon = T.Create((float)Tolerances.PotentialEpsilon);
        return (one - peak + epsilon) / (one - overlap + epsilon);
    }

    /// <summary>
    /// Zeroes the lanes below <paramref name="floor"/>, before multiplications would make denormals of them.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T Flush<T>(T value, float floor)
        where T : struct, ILanes<T> => T.Select(T.LessThan(value, T.Create(floor)), default, value);

    /// <summary>Raises a value of zero or more to any positive power.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Power<T>(T value, float exponent)
        where T : struct, ILanes<T> =>
        exponent <= LargestMultipliedPower && exponent == (int)exponent
            ? WholePower(value, (int)exponent)
            : Exp(T.Log(value) * T.Create(exponent));

    /// <summary>Any excitation.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static T Of<T>(Excitation excitation, float sharpness, T overlap, T peak)
        where T : struct, ILanes<T> =>
        excitation == Excitation.Identity ? overlap
        : excitation == Excitation.Exponential ? Exponential(overlap, peak, sharpness)
        : Power(
            excitation == Excitation.HighOrder ? HighOrderBase(overlap, peak) : PotentialBase(overlap, peak),
            sharpness
        );

    /// <summary>Negligible factors are flushed as they arise, so that no product is a denormal.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T WholePower<T>(T value, int exponent)
        where T : struct, ILanes<T>
    {
        T power = T.Create(1);
        for (; exponent > 0; exponent >>= 1, value *= value)
        {
            value = Flush(value, Tolerances.Negligible);
            power = (exponent & 1) != 0 ? Flush(power * value, Tolerances.Negligible) : power;
        }

        return power;
    }

    /// <summary>
    /// Within 2e-7 of exp(x) from -41 to 80, zero below, and exp(80) above: large enough to fail any proof.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static T Exp<T>(T x)
        where T : struct, ILanes<T>
    {
        T lowest = T.Create(-41),
            bias = T.Create(Lanes.RoundingBias);
        T clamped = T.Min(T.Max(x, lowest), T.Create(80));
        T biased = T.MultiplyAdd(clamped, T.Create(1.44269504f), bias);
        T exponent = biased - bias;

        // ln 2 in two parts, the first short enough to multiply exactly; then Taylor's series on |r| ≤ 0.35.
        T r = T.MultiplyAdd(exponent, T.Create(-355f / 512), clamped);
        r = T.MultiplyAdd(exponent, T.Create((float)((355.0 / 512) - 0.6931471805599453)), r);
        T square = r * r;
        T series = T.MultiplyAdd(r, T.Create(1f / 5040), T.Create(1f / 720));
        series = T.MultiplyAdd(series, square, T.MultiplyAdd(r, T.Create(1f / 120), T.Create(1f / 24)));
        series = T.MultiplyAdd(series, square, T.MultiplyAdd(r, T.Create(1f / 6), T.Create(0.5f)));
        series = T.MultiplyAdd(series, square, r) + T.Create(1);
        return T.Select(T.LessThan(x, lowest), default, T.AddToExponent(series, biased));
    }
}
