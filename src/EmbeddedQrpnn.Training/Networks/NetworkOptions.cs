namespace EmbeddedQrpnn.Training;

/// <summary>Which network to train.</summary>
public sealed record NetworkOptions
{
    /// <summary>The rule; projection unless set.</summary>
    public Rule Rule { get; init; }

    /// <summary>The excitation; exponential unless set. Hopfield networks ignore it.</summary>
    public Excitation Excitation { get; init; }

    /// <summary>The excitation's α, q or L. Null chooses it from the memories.</summary>
    public double? Sharpness { get; init; }

    /// <summary>The upper bound ρ on the kernel rule's multipliers; 1,000 unless set.</summary>
    public double Rho { get; init; } = 1000;
}
