using System.ComponentModel;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// A vector of floats, of whichever width the CPU is best at. It is public for contract 1's generated code.
/// </summary>
/// <typeparam name="T">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<T>
    where T : struct, ILanes<T>
{
    /// <summary>Adds lane by lane.</summary>
    static abstract T operator +(T left, T right);

    /// <summary>Subtracts lane by lane.</summary>
    static abstract T operator -(T left, T right);

    /// <summary>Multiplies lane by lane.</summary>
    static abstract T operator *(T left, T right);

    /// <summary>Divides lane by lane.</summary>
    static abstract T operator /(T left, T right);

    /// <summary>The value in every lane.</summary>
    static abstract T Create(float value);

    /// <summary>left · right + addend, fused where the CPU can.</summary>
    internal static abstract T MultiplyAdd(T left, T right, T addend);

    /// <summary>The result for NaN depends on the CPU.</summary>
    internal static abstract T Min(T left, T right);

    /// <summary>The result for NaN depends on the CPU.</summary>
    internal static abstract T Max(T left, T right);

    internal static abstract T Log(T value);

    /// <summary>A mask for <see cref="Select"/>; false for NaN.</summary>
    internal static abstract T LessThan(T left, T right);

    internal static abstract T Select(T mask, T whenTrue, T whenFalse);

    /// <summary>
    /// Adds the integer in the low bits of <paramref name="exponent"/> to the value's binary exponent.
    /// </summary>
    internal static abstract T AddToExponent(T value, T exponent);
}
