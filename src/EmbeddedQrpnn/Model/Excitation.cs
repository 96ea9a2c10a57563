namespace EmbeddedQrpnn;

/// <summary>The function f that turns the overlap s of the state and a memory into that memory's weight.</summary>
public enum Excitation
{
    /// <summary>f(s) = exp(α s). The sharpness is α &gt; 0.</summary>
    Exponential,

    /// <summary>f(s) = s. It has no sharpness.</summary>
    Identity,

    /// <summary>f(s) = (1 + s)^q. The sharpness is q &gt; 1.</summary>
    HighOrder,

    /// <summary>f(s) = (1 − s + ε)^−L. The sharpness is L ≥ 1.</summary>
    Potential,
}
