using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// One of the paper's networks, in float64 and without shortcuts: what the fast code is tested against.
/// Any number of threads may recall at once.
/// </summary>
public abstract class Network
{
    private protected Network(StoredMemories memories, NetworkOptions options) =>
        (Stored, Options) = (memories, options);

    /// <summary>The options it was trained with, including the sharpness that was chosen.</summary>
    public NetworkOptions Options { get; }

    /// <summary>The 1-norm condition number of C, or zero for the correlation rules, which do not invert it.</summary>
    public double Condition { get; private protected init; }

    internal StoredMemories Stored { get; }

    /// <summary>Trains a network.</summary>
    /// <exception cref="TrainingException">
    /// The options are out of range, or the memories are duplicated or dependent.
    /// </exception>
    public static Network Train(PatternSet patterns, NetworkOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(patterns);
        return TrainOn(StoredMemories.Exact(patterns), options ?? new());
    }

    /// <summary>
    /// Iterates from a cue until the state settles. Its neurons may have any scale, and a zero neuron is unknown.
    /// </summary>
    public NetworkResult Recall(ReadOnlySpan<double> cue, IterationOptions? options = null)
    {
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxIterations);
        if (cue.Length != Stored.Rows.Columns)
        {
            throw Misuse.WrongLength(nameof(cue), Stored.Rows.Columns, cue.Length);
        }

        double[] state = new double[cue.Length],
            previous = new double[cue.Length],
            potentials = new double[cue.Length];
        int known = Activation.Apply(cue, state, (int)Stored.Algebra),
            iterations = 0;
        if (known == 0 || !TensorPrimitives.IsFiniteAll(cue))
        {
            return new(cue.ToArray(), RecallStatus.InvalidCue, -1, 0, 0);
        }

        double[] cueOverlaps = Overlaps(state, known);
        double tolerance = options.Tolerance ?? (1e-6 * Math.Sqrt(Stored.Neurons)),
            step;
        do
        {
            state.CopyTo(previous, 0);
            Update(state, potentials, iterations == 0 ? known : Stored.Neurons, options.Asynchronous);
            step = TensorPrimitives.Distance<double>(state, previous);
            iterations++;
            options.Observer?.Invoke(iterations, state, step);
        } while (step >= tolerance && iterations < options.MaxIterations);

        int index = TensorPrimitives.IndexOfMax<double>(Stored.Rows.Dot(state));
        RecallStatus status =
            Tolerances.Rejects(options.MinSimilarity ?? -1, cueOverlaps[index], known, Stored.Neurons)
                ? RecallStatus.Rejected
            : TensorPrimitives.Distance<double>(state, Stored.Units[index]) <= 1e-3 * Math.Sqrt(Stored.Neurons)
                ? RecallStatus.Recalled
            : step < tolerance ? RecallStatus.Spurious
            : RecallStatus.IterationLimit;
        return new(state, status, index, iterations, cueOverlaps[index]) { Known = known };
    }

    /// <summary>The state after one synchronous update.</summary>
    public double[] Step(ReadOnlySpan<double> state) => Recall(state, new() { MaxIterations = 1 }).State;

    internal static Network TrainOn(StoredMemories memories, NetworkOptions options)
    {
        if (!Enum.IsDefined(options.Rule) || !Enum.IsDefined(options.Excitation))
        {
            throw new TrainingException($"The rule or the excitation is not one that is defined.");
        }

        if (options.Rule.IsHopfield())
        {
            return new HopfieldNetwork(memories, options with { Excitation = Excitation.Identity, Sharpness = 0 });
        }

        double sharpness =
            options.Excitation == Excitation.Identity
                ? 0
                : options.Sharpness ?? AutoSharpness.Choose(memories.Overlaps, options.Excitation);
        return Limits.IsValidSharpness(options.Excitation, sharpness)
            ? new TwoLayerNetwork(memories, options with { Sharpness = sharpness })
            : throw new TrainingException(
                $"The sharpness of {Format.Names.Of(options.Excitation)} excitation must be ",
                $"{Limits.SharpnessRange(options.Excitation)}, not {sharpness}."
            );
    }

    /// <summary>s = Re(U* x) / n, over the known neurons.</summary>
    private protected double[] Overlaps(ReadOnlySpan<double> state, int known)
    {
        double[] overlaps = Stored.Rows.Dot(state);
        TensorPrimitives.Divide(overlaps, known, overlaps);
        TensorPrimitives.Clamp(overlaps, -1, 1, overlaps);
        return overlaps;
    }

    /// <summary>The hidden layer's output, up to a positive factor.</summary>
    private protected abstract double[] Hidden(ReadOnlySpan<double> state, int known);

    /// <summary>The potentials of the neurons that begin at the float <paramref name="start"/>.</summary>
    private protected abstract void Potentials(double[] hidden, int start, Span<double> potentials);

    private void Update(double[] state, double[] potentials, int known, bool asynchronous)
    {
        int components = (int)Stored.Algebra,
            size = asynchronous ? components : state.Length;
        for (int at = 0; at < state.Length; at += size)
        {
            Span<double> neurons = state.AsSpan(at, size);
            bool wasUnknown = !neurons.ContainsAnyExcept(0);
            Potentials(Hidden(state, known), at, potentials.AsSpan(0, size));
            int written = Activation.Apply(potentials.AsSpan(0, size), neurons, components);
            known += wasUnknown && known < Stored.Neurons ? written : 0;
        }
    }
}
