namespace EmbeddedQrpnn;

/// <summary>The kind of number that a neuron holds. Each value is the count of floats in one neuron.</summary>
public enum Algebra
{
    /// <summary>+1 or -1: one float.</summary>
    Bipolar = 1,

    /// <summary>A unit complex number: real part, then imaginary part.</summary>
    Complex = 2,

    /// <summary>A unit quaternion: x, y, z, w, as in System.Numerics.</summary>
    Quaternion = 4,
}
