namespace EmbeddedQrpnn;

/// <summary>How a network's weights come from its memories.</summary>
public enum Rule
{
    /// <summary>The recurrent projection network, QRPNN: V = U C⁻¹. Every memory is a fixed point.</summary>
    Projection,

    /// <summary>The recurrent correlation network, QRCNN: V = U.</summary>
    Correlation,

    /// <summary>The recurrent kernel associative memory, RKAM. Bipolar patterns only.</summary>
    Kernel,

    /// <summary>The Hopfield network with Hebbian weights. A float64 baseline that cannot be compiled in.</summary>
    HopfieldCorrelation,

    /// <summary>The Hopfield network with the projection rule. A float64 baseline that cannot be compiled in.</summary>
    HopfieldProjection,
}

internal static class Rules
{
    public static bool IsHopfield(this Rule rule) => rule is Rule.HopfieldCorrelation or Rule.HopfieldProjection;
}
