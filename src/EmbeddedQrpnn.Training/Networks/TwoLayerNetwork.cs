using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// x ← σ(V f(Re(U* x) / n)): the projection, correlation and kernel networks, which differ only in V.
/// </summary>
public sealed class TwoLayerNetwork : Network
{
    private readonly Matrix? _scaledMultipliers;

    internal TwoLayerNetwork(StoredMemories memories, NetworkOptions options)
        : base(memories, options)
    {
        if (options.Rule == Rule.Correlation)
        {
            Output = memories.Rows;
            return;
        }

        if (
            options.Rule == Rule.Kernel
            && (memories.Algebra != Algebra.Bipolar || options.Rho is not (> 0 and < double.PositiveInfinity))
        )
        {
            throw new TrainingException(
                $"The kernel rule needs bipolar patterns and a finite rho above 0. ",
                $"For other patterns use the projection rule."
            );
        }

        Gram = memories.Overlaps.Map(overlap => Excite(overlap, 1));
        Inverse = GramInverse.Of(Gram, memories, options);
        Condition = Gram.Norm() * Inverse.Norm();
        Output = Inverse.TimesTransposed(memories.Rows.Transposed());
        if (options.Rule == Rule.Kernel)
        {
            _scaledMultipliers = KernelProgram.Solve(Gram, memories.Rows, Output, options.Rho * Peak);
            TensorPrimitives.Multiply(_scaledMultipliers.Values, memories.Rows.Values, Output.Values);
        }
    }

    /// <summary>Row γ holds the excitations at memory γ, so this is Cᵀ / f(1).</summary>
    internal Matrix? Gram { get; }

    internal Matrix? Inverse { get; }

    /// <summary>The columns of V, a row each.</summary>
    internal Matrix Output { get; }

    /// <summary>f(1), which can be infinite.</summary>
    private double Peak =>
        Options.Excitation switch
        {
            Excitation.Exponential => Math.Exp(Sharpness),
            Excitation.HighOrder => Math.Pow(2, Sharpness),
            Excitation.Potential => Math.Pow(Tolerances.PotentialEpsilon, -Sharpness),
            _ => 1,
        };

    private double Sharpness => Options.Sharpness.GetValueOrDefault();

    /// <summary>The kernel rule's Lagrange multipliers β for one memory, one for each neuron.</summary>
    /// <exception cref="InvalidOperationException">The network has another rule.</exception>
    public double[] Multipliers(int memory) =>
        _scaledMultipliers is null
            ? throw new InvalidOperationException("Only the kernel rule has multipliers.")
            : [.. _scaledMultipliers[memory].ToArray().Select(scaled => scaled / Peak)];

    private protected override double[] Hidden(ReadOnlySpan<double> state, int known)
    {
        if (Options.Excitation == Excitation.Identity)
        {
            // Undivided, bipolar overlaps are whole numbers, so a tied neuron's potential is exactly zero.
            return Stored.Rows.Dot(state);
        }

        double[] overlaps = Overlaps(state, known);
        double peak = overlaps.Max();
        return Array.ConvertAll(overlaps, overlap => Excite(overlap, peak));
    }

    private protected override void Potentials(double[] hidden, int start, Span<double> potentials) =>
        Output.Combine(hidden, start, potentials);

    private double Excite(double overlap, double peak)
    {
        double ratio = ExcitationRatio.Of(Options.Excitation, Sharpness, overlap, peak);
        return Math.Abs(ratio) < 1e-100 ? 0 : ratio;
    }
}
